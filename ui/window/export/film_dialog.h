#pragma once

#include "ui/window/export/export_dialog.h"

namespace amoeboscope {

/// Exports the tour or a range of rounds of the source's recording.
class FilmDialog : public ExportDialog {
    Q_OBJECT

public:
    FilmDialog(QWidget* parent, ExportSource source);

private:
    Plan plan() override;

    QComboBox* m_format = nullptr;
    QComboBox* m_content = nullptr;
    QComboBox* m_rounds = nullptr;
    QSpinBox* m_from = nullptr;
    QSpinBox* m_to = nullptr;
    QSpinBox* m_rate = nullptr;
};

} // namespace amoeboscope
