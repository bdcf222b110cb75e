#pragma once

#include <QList>
#include <QString>
#include <QVariant>

class QWidget;

namespace amoeboscope {

/// Keeps what a dialog's controls are set to in the settings, each under its object name. It takes check boxes, spin
/// boxes, and combo boxes whose items have a name as their data.
class KeptChoices {
public:
    explicit KeptChoices(QString group) : m_group(std::move(group)) {}

    /// Sets the control as it was saved, unless that makes no sense for it.
    void keep(QWidget* control);
    /// Like keep(), for a control whose default comes from the window: it is saved only once the user changes it.
    void keepOnceChanged(QWidget* control);
    void save() const;

private:
    struct Kept {
        QWidget* control;
        /// The default value, which is not saved. Invalid if there is none.
        QVariant unchanged;
    };

    QString keyOf(const QWidget& control) const;

    QString m_group;
    QList<Kept> m_kept;
};

} // namespace amoeboscope
