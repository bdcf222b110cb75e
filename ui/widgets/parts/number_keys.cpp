#include "ui/widgets/parts/number_keys.h"

#include <QAbstractSpinBox>
#include <QKeyEvent>
#include <QMainWindow>

namespace amoeboscope {
namespace {

class NumberKeyFilter : public QObject {
public:
    explicit NumberKeyFilter(QWidget& field) : QObject(&field), m_field(field) {}

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        switch (event->type()) {
        case QEvent::ShortcutOverride:
            // Filter the event out, or the field would override every single-key shortcut.
            return isCommand(*static_cast<QKeyEvent*>(event)) && leave();
        case QEvent::KeyPress:
            return endsEditing(*static_cast<QKeyEvent*>(event)) && leave();
        case QEvent::MouseButtonRelease:
            // A click on the digits goes to the spin box's own line edit, so this one was on an arrow.
            if (qobject_cast<QAbstractSpinBox*>(&m_field))
                leave();
            return false;
        default:
            return false;
        }
    }

private:
    static bool isCommand(const QKeyEvent& event) {
        const QString text = event.text();
        return !text.isEmpty() && text.front().isPrint() && !text.front().isDigit() &&
               !event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::MetaModifier);
    }

    static bool endsEditing(const QKeyEvent& event) {
        return event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter || event.key() == Qt::Key_Escape;
    }

    /// Moves the focus away. Returns whether the field had it.
    bool leave() const {
        if (!m_field.hasFocus())
            return false;
        if (const auto* window = qobject_cast<QMainWindow*>(m_field.window()); window && window->centralWidget())
            window->centralWidget()->setFocus();
        return true;
    }

    QWidget& m_field;
};

} // namespace

void takeOnlyNumberKeys(QWidget& field) {
    field.installEventFilter(new NumberKeyFilter(field));
}

} // namespace amoeboscope
