#pragma once

#include <QStringList>

class QWidget;

namespace amoeboscope::testing {

/// What cannot be seen in full of a shown window: it is off the screen, a widget sticks out where no scroll bar reaches
/// it, or a text has too little room.
QStringList clippingIn(const QWidget& window);

} // namespace amoeboscope::testing
