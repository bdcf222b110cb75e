#include "ui/widgets/parts/number_boxes.h"

#include <QRegularExpression>

namespace amoeboscope {

QValidator::State DecimalBox::validate(QString& text, int& position) const {
    text.replace(u',', u'.');
    return QDoubleSpinBox::validate(text, position);
}

QValidator::State WholeNumberBox::validate(QString& text, int& position) const {
    QString plain = withoutMarks(text);
    if (plain == text)
        return text.contains(u',') ? QValidator::Invalid : QSpinBox::validate(text, position);
    // The text stays as it is typed: with more digits, "1.5" may still become "1.500".
    int end = 0;
    return QSpinBox::validate(plain, end);
}

int WholeNumberBox::valueFromText(const QString& text) const {
    return QSpinBox::valueFromText(withoutMarks(text));
}

QString WholeNumberBox::withoutMarks(const QString& text) const {
    // The last group may be unfinished while it is typed.
    static const QRegularExpression thousands(R"(^[1-9]\d{0,2}(\.\d{3})+(\.\d{0,2})?$)");
    static const QRegularExpression fraction(R"(^\d{1,10}\.\d*$)");
    QString number = text.endsWith(suffix()) ? text.chopped(suffix().size()) : text;
    number.replace(u',', u'.');
    if (thousands.match(number).hasMatch())
        return number.remove(u'.');
    return fraction.match(number).hasMatch() ? QString::number(qRound64(number.toDouble())) : text;
}

QString withDecimalPoints(QString text) {
    static const QRegularExpression comma(R"((?<![^\s;])(\d*),(\d+(?:[eE]-?\d+)?)(?=,?(?:[\s;]|$)))");
    return text.replace(comma, R"(\1.\2)");
}

} // namespace amoeboscope
