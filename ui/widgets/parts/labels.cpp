#include "ui/widgets/parts/labels.h"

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
