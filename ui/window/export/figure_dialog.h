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
    /// Whether the sheet shows the run's own cuts rather than the direct engine's.
    bool hasPhases() const;
    ExportRecipe recipeOf(const Figure& figure) const;

    QComboBox* m_format;
    QComboBox* m_content;
    std::vector<FigurePanel> m_sheet;
};

} // namespace amoeboscope
