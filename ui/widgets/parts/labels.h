#pragma once

#include <QColor>

class QFont;
class QLabel;
class QScrollArea;
class QString;
class QWidget;

namespace amoeboscope {

struct Passage;

/// A label that wraps rich text.
QLabel* richLabel(const QString& objectName);
/// Plain text as rich text, line breaks kept.
QString asHtml(const QString& text);
QString inColour(const QString& html, const QColor& colour);
/// The link that folds and unfolds a passage's detail.
inline constexpr const char* detailLink = "detail";
/// In the colours of the widget that is to show it.
QString htmlOf(const Passage& passage, const QWidget& widget, bool withDetail = false);
QFont scaledFont(QFont font, double factor);
/// For what matters less than the text beside it.
QColor quietColour(const QWidget& widget);

/// Makes an area scroll up and down only, over a new widget, which it returns.
QWidget* scrollingContent(QScrollArea& area, const QString& accessibleName);

} // namespace amoeboscope
