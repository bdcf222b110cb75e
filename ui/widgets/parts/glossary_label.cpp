#include "ui/widgets/parts/glossary_label.h"

#include <QAccessible>
#include <QCursor>
#include <QEvent>
#include <QTextDocumentFragment>
#include <QToolTip>

#include <utility>

namespace amoeboscope {

GlossaryLabel::GlossaryLabel(const QString& objectName) {
    setObjectName(objectName);
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    setFocusPolicy(Qt::TabFocus);
    setContextMenuPolicy(Qt::NoContextMenu);
    connect(this, &QLabel::linkHovered, this,
            [this](const QString& link) { pointAt(termOfLink(link), QCursor::pos()); });
    connect(this, &QLabel::linkActivated, this, [this](const QString& link) {
        pointAt(termOfLink(link), underMouse() ? QCursor::pos() : mapToGlobal(rect().bottomLeft()));
    });
}

void GlossaryLabel::setHtml(const QString& html) {
    if (std::exchange(m_html, html) == html)
        return;
    pointAt(nullptr);
    restyle();
}

void GlossaryLabel::announce() {
    const QString words = QTextDocumentFragment::fromHtml(m_html).toPlainText().trimmed();
    if (std::exchange(m_announced, words) == words || words.isEmpty())
        return;
#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0)
    QAccessibleAnnouncementEvent event(this, words);
#else
    QAccessibleEvent event(this, QAccessible::Alert);
#endif
    QAccessible::updateAccessibility(&event);
}

/// Links have the colour of the text: there are so many that blue would distract.
void GlossaryLabel::restyle() {
    setText(QString("<style>a { color: %1 }</style>").arg(palette().color(QPalette::WindowText).name()) +
            withGlossaryLinks(m_html));
}

bool GlossaryLabel::event(QEvent* event) {
    switch (event->type()) {
    case QEvent::Leave:
    case QEvent::FocusOut:
    case QEvent::Hide:
        pointAt(nullptr);
        break;
    case QEvent::PaletteChange:
        restyle();
        break;
    default:
        break;
    }
    return QLabel::event(event);
}

void GlossaryLabel::pointAt(const Term* term, QPoint place) {
    if (term != nullptr) {
        constexpr int readingMilliseconds = 60'000;
        QToolTip::showText(place, QString("<p><b>%1</b>: %2</p>").arg(term->name(), term->meaning.toHtmlEscaped()),
                           this, {}, readingMilliseconds);
    } else if (m_term != nullptr) {
        QToolTip::hideText();
    }
    if (std::exchange(m_term, term) != term)
        emit pointedAt(term);
}

} // namespace amoeboscope
