#include "ui/widgets/parts/labels.h"

#include "ui/narration/words/passage.h"
#include "ui/pictures/scene/theme.h"

#include <QLabel>
#include <QScrollArea>

namespace amoeboscope {

QLabel* richLabel(const QString& objectName) {
    auto* label = new QLabel;
    label->setObjectName(objectName);
    label->setTextFormat(Qt::RichText);
    label->setWordWrap(true);
    return label;
}

QString asHtml(const QString& text) {
    return text.toHtmlEscaped().replace('\n', "<br>");
}

QString inColour(const QString& html, const QColor& colour) {
    return QString("<span style='color:%1'>%2</span>").arg(colour.name(), html);
}

QString htmlOf(const Passage& passage, const QWidget& widget, bool withDetail) {
    QString html = "<style>p { margin: 8px 0 0 0; line-height: 110% } h3, h6 { margin: 0 } "
                   "h6 { font-size: medium; font-weight: normal }</style>";
    if (!passage.trail.isEmpty())
        html += "<h6>" + inColour(asHtml(passage.trail), quietColour(widget)) + "</h6>";
    html += "<h3>" + asHtml(passage.title) + "</h3>";
    for (const auto& [heading, text] : passage.paragraphs) {
        const QString lead = heading.isEmpty() || heading.back().isPunct() ? heading : heading + ':';
        html += QString("<p><b>%1</b> %2</p>").arg(asHtml(lead), asHtml(text));
    }
    if (!passage.detail.isEmpty()) {
        html += QString("<p><a href='%1' style='text-decoration: none'>%2</a> %3</p>")
                    .arg(detailLink,
                         inColour(withDetail ? "▾ Details:" : "▸ Details", widget.palette().color(QPalette::Link)),
                         withDetail ? asHtml(passage.detail) : QString());
    }
    return html;
}

QFont scaledFont(QFont font, double factor) {
    font.setPointSizeF(QFontInfo(font).pointSizeF() * factor);
    return font;
}

QColor quietColour(const QWidget& widget) {
    return mixed(widget.palette().color(QPalette::WindowText), widget.palette().color(QPalette::Window), 0.35);
}

QWidget* scrollingContent(QScrollArea& area, const QString& accessibleName) {
    area.setAccessibleName(accessibleName);
    area.setFrameShape(QFrame::NoFrame);
    area.setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area.setWidgetResizable(true);
    area.setWidget(new QWidget);
    return area.widget();
}

} // namespace amoeboscope
