#include "ui/drawing/canvas/notices.h"

#include "ui/drawing/canvas/canvas.h"
#include "ui/widgets/style/icons.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QPushButton>
#include <QTimer>
#include <QToolButton>

namespace amoeboscope {

Notices::Notices(Canvas& canvas) : QWidget(&canvas), m_canvas(canvas), m_layout(new QVBoxLayout(this)) {
    // Otherwise a click on a notice would paint underneath it.
    setAttribute(Qt::WA_NoMousePropagation);
    setCursor(Qt::ArrowCursor);
    m_layout->setContentsMargins({});
    m_layout->setSizeConstraint(QLayout::SetNoConstraint);
    canvas.installEventFilter(this);
    hide();
}

void Notices::post(const QString& topic, const QString& text, const QList<Choice>& choices) {
    withdraw(topic);
    auto* notice = new QFrame;
    notice->setObjectName("notice");
    notice->setAccessibleName(text);
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    auto* row = new QHBoxLayout(notice);
    row->setContentsMargins(14, 7, 7, 7);
    row->addWidget(label, 1);

    for (const Choice& choice : choices) {
        auto* button = new QPushButton(choice.text);
        button->setObjectName(row->count() == 1 ? "primary" : "");
        button->setFocusPolicy(Qt::TabFocus);
        // Queued, since the choice may open a dialog and the button be deleted meanwhile.
        connect(button, &QPushButton::clicked, this, [this, topic, act = choice.act] {
            withdraw(topic);
            QTimer::singleShot(0, this, act);
        });
        row->addWidget(button);
    }
    auto* dismiss = new QToolButton;
    dismiss->setIcon(themedIcon("dismiss"));
    dismiss->setAccessibleName("Dismiss");
    dismiss->setToolTip(dismiss->accessibleName());
    connect(dismiss, &QToolButton::clicked, this, [this, topic] { withdraw(topic); });
    row->addWidget(dismiss);

    m_notices.insert(topic, notice);
    m_layout->addWidget(notice);
    notice->show();
    place();
    QAccessibleEvent alert(notice, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void Notices::remark(const QString& text) {
    const QString topic = "remark";
    if (this->text(topic) == text)
        return;
    post(topic, text);
    QWidget* notice = m_notices.value(topic);
    QTimer::singleShot(6000, notice, [this, topic, notice] {
        if (m_notices.value(topic) == notice)
            withdraw(topic);
    });
}

void Notices::withdraw(const QString& topic) {
    QWidget* notice = m_notices.take(topic);
    if (!notice)
        return;
    if (notice->isAncestorOf(window()->focusWidget()))
        m_canvas.setFocus();
    m_layout->removeWidget(notice);
    notice->hide();
    notice->deleteLater();
    place();
}

QString Notices::text(const QString& topic) const {
    const QWidget* notice = m_notices.value(topic);
    return notice ? notice->accessibleName() : QString();
}

bool Notices::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize)
        place();
    return false;
}

void Notices::place() {
    setVisible(!m_notices.empty());
    const int room = m_canvas.width();
    const int width = std::min(room - 24, 680);
    setGeometry((room - width) / 2, 12, width, std::max(0, m_layout->totalHeightForWidth(width)));
    raise();
    // A temporary remark must not move the drawing under the pointer.
    if (!m_notices.contains("remark"))
        m_canvas.setCovered(m_notices.empty() ? 0 : height());
}

} // namespace amoeboscope
