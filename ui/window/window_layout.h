#pragma once

#include <QMainWindow>

namespace amoeboscope {

/// Gives the window's docks their title bars, offers docks and bars in `menu`, and brings back the saved layout.
/// The arrangement at the time of the call is the one that Reset returns to.
void setUpLayout(QMainWindow& window, QMenu& menu);
void saveLayout(const QMainWindow& window);

} // namespace amoeboscope
