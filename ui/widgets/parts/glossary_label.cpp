#include "ui/widgets/parts/glossary_label.h"

#include <QCursor>
#include <QEvent>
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

/// In the colour of the text: half the nouns are links, and blue would shout.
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
