#pragma once

#include "ui/window/export/export_dialog.h"

namespace amoeboscope {

/// Exports the view, the whole structure, or the sheet of its phases.
class FigureDialog : public ExportDialog {
    Q_OBJECT

public:
    FigureDialog(QWidget* parent, ExportSource source);

private:
    Plan plan() override;
    /// False if the user cancels the wait.
    bool makeSheet();

    QComboBox* m_format;
    QComboBox* m_content;
    std::vector<FigurePanel> m_sheet;
};

} // namespace amoeboscope
