#pragma once

#include <QScrollArea>

namespace amoeboscope {

/// The most that a window can measure on its screen, leaving room for its frame.
QSize roomOnScreen(const QWidget& window);

/// Scales a length meant for a 9-point font to the widget's font.
int grownWithFont(const QWidget& widget, int pixels);

/// Makes a dialog open at `wanted` grown with its font, or without one at its size hint, as far as the screen allows.
void openWithinScreen(QWidget& dialog, QSize wanted = {});

/// A column of settings, always wide enough for them, that scrolls if the window is too low.
class SettingsColumn : public QScrollArea {
public:
    /// `leastWidth` grows with the font.
    SettingsColumn(QWidget* settings, int leastWidth);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

private:
    int m_leastWidth;
};

} // namespace amoeboscope
