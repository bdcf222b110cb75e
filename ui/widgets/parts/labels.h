#pragma once

#include <QColor>

class QLabel;
class QScrollArea;
class QString;
class QWidget;

namespace amoeboscope {

/// A label that wraps rich text.
QLabel* richLabel(const QString& objectName);
/// Plain text as rich text, line breaks kept.
QString asHtml(const QString& text);
QString inColour(const QString& html, const QColor& colour);
/// For what matters less than the text beside it.
QColor quietColour(const QWidget& widget);

/// Makes an area scroll up and down only, over a new widget, which it returns.
QWidget* scrollingContent(QScrollArea& area, const QString& accessibleName);

} // namespace amoeboscope
