#pragma once

#include "ui/pictures/glyphs/glyph.h"

namespace amoeboscope {

/// From the compass's centre to the corner of the picture.
inline constexpr QPointF compassMargin(76, 62);

/// The three axes and the directions that the captions name, in pixels whatever the zoom.
InkedPaths compassShapes(const Theme& theme);

} // namespace amoeboscope
