#pragma once

#include <QSpinBox>

namespace amoeboscope {

// Qt's spin boxes drop a separator that their locale does not expect, so that "8,5" becomes 85. Use these instead.

/// Takes a comma or a point as the decimal mark.
class DecimalBox : public QDoubleSpinBox {
public:
    QValidator::State validate(QString& text, int& position) const override;
};

/// Takes a comma or a point between thousands. Any other mark begins a fraction, which is rounded.
class WholeNumberBox : public QSpinBox {
public:
    QValidator::State validate(QString& text, int& position) const override;
    int valueFromText(const QString& text) const override;
    void fixup(QString& /*text*/) const override {}

private:
    QString withoutMarks(const QString& text) const;
};

/// Turns the decimal commas of a number or a list into points: "0,1, 0,25" becomes "0.1, 0.25". The commas of
/// "0,0.1,1" only separate, and stay.
QString withDecimalPoints(QString text);

} // namespace amoeboscope
