#pragma once

#include <QMainWindow>
#include <QPointer>

namespace amoeboscope {

/// Fills the screen with the canvas and one bar, and afterwards puts everything back. Escape ends it.
class Presentation : public QObject {
    Q_OBJECT

public:
    Presentation(QMainWindow& window, QWidget& captionBar);

    bool isOn() const { return m_on; }
    void setOn(bool on);

signals:
    void toggled(bool on);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void begin();
    void end();

    QMainWindow& m_window;
    QWidget& m_captionBar;
    bool m_on = false;
    QByteArray m_layout;
    Qt::WindowStates m_windowState;
    QList<QPointer<QWidget>> m_hidden;
};

} // namespace amoeboscope
