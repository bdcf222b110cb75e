#pragma once

class QWidget;

namespace amoeboscope {

/// For a numeric field in the main window, whose shortcuts are mostly single keys. The field takes only digits and
/// editing keys. Any other character triggers its shortcut and, like Return, Escape or a click on a spin box's arrows,
/// returns the focus to the window's central widget.
void takeOnlyNumberKeys(QWidget& field);

} // namespace amoeboscope
