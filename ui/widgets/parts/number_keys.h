#pragma once

class QWidget;

namespace amoeboscope {

/// For a field of digits in the main window, whose commands are mostly single keys. The field keeps digits and the keys
/// that edit. Any other character works its command, and like Return, Escape or a click on a spin box's arrows, it
/// gives the keyboard back to the window's central widget.
void takeOnlyNumberKeys(QWidget& field);

} // namespace amoeboscope
