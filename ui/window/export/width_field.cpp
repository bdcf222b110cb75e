#include "ui/window/export/width_field.h"

#include "ui/widgets/parts/kept_choices.h"
#include "ui/widgets/parts/number_boxes.h"

#include <QBoxLayout>
#include <QComboBox>

namespace amoeboscope {

WidthField::WidthField(std::optional<int> pixels, KeptChoices& kept)
    : m_pixels(new WholeNumberBox), m_length(new DecimalBox), m_unit(new QComboBox), m_hasPixels(pixels.has_value()) {
    m_pixels->setObjectName("width");
    m_pixels->setAccessibleName("Width in pixels");
    m_pixels->setRange(16, 99'999);
    m_pixels->setSingleStep(100);
    m_pixels->setValue(pixels.value_or(0));
    m_length->setObjectName("paperWidth");
    m_length->setAccessibleName("Width on paper");
    m_length->setRange(0, 9999);
    m_length->setSingleStep(0.5);
    m_length->setValue(PaperWidth().value);
    m_unit->setObjectName("unit");
    m_unit->setAccessibleName("Unit of the width");
    m_unit->setToolTip("With a width on paper, the text of an SVG, PDF or TikZ figure is about 8 pt high.");
    m_unit->addItem(pixels ? QString("pixels") : QString("Usual"), "pixels");
    for (const PaperWidth::Unit& unit : PaperWidth::units)
        m_unit->addItem(unit.name, unit.name);

    // Otherwise its label's shortcut would skip this widget.
    setFocusPolicy(Qt::TabFocus);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_pixels, 1);
    row->addWidget(m_length, 1);
    row->addWidget(m_unit);
    connect(m_pixels, &QSpinBox::valueChanged, this, &WidthField::changed);
    connect(m_length, &QDoubleSpinBox::valueChanged, this, &WidthField::changed);
    connect(m_unit, &QComboBox::currentIndexChanged, this, &WidthField::followUnit);
    // Restore the length after its unit, since changing the unit converts the length.
    for (QWidget* control : QList<QWidget*>{m_pixels, m_unit, m_length})
        kept.keep(control);
    followUnit();
}

int WidthField::pixels() const {
    return m_pixels->value();
}

std::optional<PaperWidth> WidthField::paperWidth() const {
    if (!m_paperAllowed || m_unit->currentIndex() == 0)
        return {};
    return PaperWidth{m_length->value(), m_lengthUnit};
}

void WidthField::allowPaper(bool allowed) {
    m_paperAllowed = allowed;
    followUnit();
}

void WidthField::followUnit() {
    if (const int unit = m_unit->currentIndex() - 1; unit >= 0) {
        const PaperWidth before{m_length->value(), std::exchange(m_lengthUnit, unit)};
        m_length->setValue(before.inches() * PaperWidth::units[unit].perInch);
    }
    const bool onPaper = paperWidth().has_value();
    m_pixels->setSuffix(m_paperAllowed ? QString() : QString(" pixels"));
    m_pixels->setVisible(m_hasPixels && !onPaper);
    m_length->setVisible(onPaper);
    m_unit->setVisible(m_paperAllowed);
    setFocusProxy(onPaper ? m_length : m_hasPixels ? static_cast<QWidget*>(m_pixels) : m_unit);
    emit changed();
}

} // namespace amoeboscope
