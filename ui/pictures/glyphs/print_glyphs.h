#pragma once

#include "ui/pictures/glyphs/glyph.h"

#include <optional>

namespace amoeboscope {

/// The glyphs that the print theme draws in another shape, where neighbours are 1 apart. Nothing for the others.
std::optional<InkedPaths> printShapes(const Glyph& glyph, const Theme& theme, double spacing);

} // namespace amoeboscope
