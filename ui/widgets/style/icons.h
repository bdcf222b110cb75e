#pragma once

#include <QIcon>

namespace amoeboscope {

/// The icon resources/icons/NAME.svg, sharp at any scale, with "currentColor" replaced by the palette's text colour at
/// the time of drawing. Icons are drawn on a 24 by 24 view box, with round strokes 1.7 wide.
QIcon themedIcon(const QString& name);

} // namespace amoeboscope
