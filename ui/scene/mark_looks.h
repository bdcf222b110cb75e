#pragma once

#include "ui/scene/glyph.h"

namespace amoeboscope {

// Every mark has a pattern or an emblem of its own as well as a colour.

/// Whether a mark is drawn as a patterned patch rather than an emblem.
bool isPatch(Mark mark);
QColor markColour(Mark mark, const Theme& theme);

/// Where neighbours are 1 apart.
InkedPaths patchShapes(Mark mark, Sectors run, const Theme& theme);
/// With radius 1.
InkedPaths emblemShapes(Mark mark, const Theme& theme);
/// A round plate of radius 1 with a short text on it.
InkedPaths badgeShapes(const QString& text, const QColor& colour, const Theme& theme);
/// The paper's symbol, with a proper prime.
QString markSymbol(Mark mark);

} // namespace amoeboscope
