#pragma once

#include "ui/window/export/export_actions.h"

class QDialog;
class QPushButton;

namespace amoeboscope {

/// How the command line makes what a dialog would export.
struct ExportRecipe {
    /// Such as "render".
    QString command;
    /// Absent if nothing is simulated.
    std::optional<RunSetup> run = {};
    /// All but those of the run and the output.
    QStringList options = {};
    /// What the export shows and no option can ask for, such as "the focus".
    QStringList lacks = {};
};

/// Adds Copy as Command to the dialog's button box.
QPushButton* addCopyCommandButton(QDialog& dialog);

/// Puts commands for one drawing on the clipboard.
class CommandCopier {
public:
    /// If the document's file does not hold the drawing as it is, offers to save a copy for the command to read. The
    /// output is named after the document, with `ending` added. Returns a line for the user; empty if they declined.
    QString copy(QWidget* parent, const ExportSource& source, const ExportRecipe& recipe, const QString& ending);

private:
    QString m_savedCopy;
};

} // namespace amoeboscope
