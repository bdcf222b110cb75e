#include "ui/widgets/parts/kept_choices.h"

#include <QComboBox>
#include <QSettings>
#include <QSpinBox>

namespace amoeboscope {
namespace {

QVariant choiceOf(const QWidget* control) {
    if (const auto* combo = qobject_cast<const QComboBox*>(control))
        return combo->currentData();
    if (const auto* spin = qobject_cast<const QSpinBox*>(control))
        return spin->value();
    if (const auto* spin = qobject_cast<const QDoubleSpinBox*>(control))
        return spin->value();
    return control->property("checked");
}

void setChoice(QWidget* control, const QString& saved) {
    if (auto* combo = qobject_cast<QComboBox*>(control)) {
        if (const int index = combo->findData(saved); index >= 0)
            combo->setCurrentIndex(index);
    } else if (auto* spin = qobject_cast<QSpinBox*>(control)) {
        bool isNumber = false;
        if (const int value = saved.toInt(&isNumber); isNumber)
            spin->setValue(value);
    } else if (auto* decimals = qobject_cast<QDoubleSpinBox*>(control)) {
        bool isNumber = false;
        if (const double value = saved.toDouble(&isNumber); isNumber && qIsFinite(value))
            decimals->setValue(value);
    } else if (saved == "true" || saved == "false") {
        control->setProperty("checked", saved == "true");
    }
}

} // namespace

QString KeptChoices::keyOf(const QWidget& control) const {
    return m_group + u'/' + control.objectName();
}

void KeptChoices::keep(QWidget* control) {
    setChoice(control, QSettings().value(keyOf(*control)).toString());
    m_kept << Kept{control, {}};
}

void KeptChoices::keepOnceChanged(QWidget* control) {
    keep(control);
    m_kept.back().unchanged = choiceOf(control);
}

void KeptChoices::save() const {
    QSettings settings;
    for (const auto& [control, unchanged] : m_kept)
        if (const QVariant choice = choiceOf(control); choice != unchanged)
            settings.setValue(keyOf(*control), choice);
}

} // namespace amoeboscope
