#include "ui/pictures/figures/graphic.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QTextLayout>

namespace amoeboscope {

QFont TextLine::font() const {
    QFont font;
    font.setPixelSize(size);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    // Setting any letter spacing turns off ligatures, which would keep a search in a PDF from finding words.
    font.setLetterSpacing(QFont::PercentageSpacing, 100);
    return font;
}

double TextLine::width() const {
    return QFontMetricsF(font()).horizontalAdvance(text);
}

QTransform TextLine::placement() const {
    const double before = anchor == Anchor::Start ? 0 : anchor == Anchor::Middle ? width() / 2 : width();
    return QTransform::fromTranslate(origin.x(), origin.y()).rotate(upwards ? -90 : 0).translate(-before, 0);
}

QString printable(QString text) {
    for (QChar& letter : text) {
        if (letter != '\n' && (letter.category() == QChar::Other_Control || letter.isNonCharacter()))
            letter = ' ';
    }
    return text;
}

QStringList wrapped(const QString& text, const QFont& font, double width) {
    QStringList lines;
    for (const QString& paragraph : text.split('\n', Qt::SkipEmptyParts)) {
        QTextLayout layout(paragraph, font);
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width);
            lines << paragraph.mid(line.textStart(), line.textLength()).trimmed();
        }
        layout.endLayout();
    }
    return lines;
}

void TextLine::paint(QPainter& painter) const {
    QFont letters = font();
    letters.setStyleStrategy(QFont::NoSubpixelAntialias);
    painter.save();
    painter.setFont(letters);
    painter.setPen(colour);
    painter.setTransform(placement(), true);
    painter.drawText(QPointF(), text);
    painter.restore();
}

void Graphic::paintText(QPainter& painter) const {
    for (const TextLine& line : text())
        line.paint(painter);
}

} // namespace amoeboscope
