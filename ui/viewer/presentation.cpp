#include "ui/viewer/presentation.h"

#include <QDockWidget>
#include <QKeyEvent>
#include <QMenuBar>
#include <QStatusBar>
#include <QToolBar>

namespace amoeboscope {

Presentation::Presentation(QMainWindow& window, QWidget& captionBar) : m_window(window), m_captionBar(captionBar) {}

void Presentation::setOn(bool on) {
    if (std::exchange(m_on, on) == on)
        return;
    if (on)
        begin();
    else
        end();
    emit toggled(on);
}

void Presentation::begin() {
    m_layout = m_window.saveState();
    m_windowState = m_window.windowState();
    for (QWidget* child : m_window.findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        const bool furniture = qobject_cast<QDockWidget*>(child) || qobject_cast<QToolBar*>(child) ||
                               qobject_cast<QMenuBar*>(child) || qobject_cast<QStatusBar*>(child);
        if (furniture && !child->isHidden() && child != &m_captionBar) {
            m_hidden << child;
            child->hide();
        }
    }
    m_captionBar.show();
    m_window.installEventFilter(this);
    m_window.setWindowState(m_windowState | Qt::WindowFullScreen);
}

void Presentation::end() {
    m_window.removeEventFilter(this);
    m_window.setWindowState(m_windowState);
    for (QWidget* widget : std::exchange(m_hidden, {})) {
        if (widget)
            widget->show();
    }
    m_window.restoreState(m_layout);
}

bool Presentation::eventFilter(QObject* /*watched*/, QEvent* event) {
    const bool escape = (event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress) &&
                        static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape;
    // A closing window saves its layout, which must be the usual one.
    if (escape || event->type() == QEvent::Close)
        setOn(false);
    if (escape)
        event->accept();
    return escape;
}

} // namespace amoeboscope
