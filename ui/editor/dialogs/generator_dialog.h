#pragma once

#include "ui/editor/dialogs/preview_dialog.h"

class QComboBox;
class QDoubleSpinBox;
class QSpinBox;

namespace amoeboscope {

/// Chooses a generator and its recipe, and remembers them.
class GeneratorDialog : public PreviewDialog {
    Q_OBJECT

public:
    explicit GeneratorDialog(QWidget* parent = nullptr);

    /// Such as "porous-1000-1", for the drawing.
    QString name() const;

private:
    void regenerate();
    void remember() const;

    QComboBox* m_kind;
    QLabel* m_about;
    QSpinBox* m_count;
    QDoubleSpinBox* m_density;
    QSpinBox* m_seed;
};

} // namespace amoeboscope
