#include "ui/window/export/command_copier.h"

#include "core/formats/file_names.h"
#include "core/formats/structure_file.h"
#include "ui/window/export/export_prompts.h"
#include "ui/window/export/shell_words.h"

#include <QClipboard>
#include <QDialog>
#include <QDialogButtonBox>
#include <QGuiApplication>
#include <QMessageBox>
#include <QPushButton>

namespace amoeboscope {

namespace {

/// A selection can be too long for a command line, so it travels in the file's setup.
bool needsSavedSelection(const std::optional<RunSetup>& run) {
    return run && !run->selection.empty() && !run->algorithm->selectionName.empty();
}

bool servesCommand(const QString& path, const Structure& structure, const std::optional<RunSetup>& run,
                   const Job& job) {
    // Reading a pipe again would wait for ever.
    if (std::error_code unknown; !std::filesystem::is_regular_file(nativePath(path), unknown))
        return false;
    try {
        const StructureFile file = loadStructure(path, job);
        return file.structure.cells() == structure.cells() &&
               (!needsSavedSelection(run) ||
                (file.setup && file.setup->selection == run->selection && runWords(*file.setup) == runWords(*run)));
    } catch (const FileError&) {
        return false;
    }
}

QString askForDrawingCopy(QWidget* parent, const QString& document) {
    QMessageBox box(QMessageBox::Question, "Copy as Command",
                    "The command reads the drawing from a file, and no file holds it as it is now.",
                    QMessageBox::Cancel, parent);
    QPushButton* save = box.addButton("&Save a Copy…", QMessageBox::AcceptRole);
    box.setDefaultButton(save);
    box.exec();
    return box.clickedButton() == save ? askExportPath(parent, document, "-drawing", "amoebots") : QString();
}

} // namespace

QPushButton* addCopyCommandButton(QDialog& dialog) {
    QPushButton* button =
        dialog.findChild<QDialogButtonBox*>()->addButton("&Copy as Command", QDialogButtonBox::ResetRole);
    button->setObjectName("copyCommand");
    button->setAutoDefault(false);
    button->setToolTip("Copy the command line that makes the same file, quoted for a POSIX shell such as bash");
    return button;
}

QString CommandCopier::copy(QWidget* parent, const ExportSource& source, const ExportRecipe& recipe,
                            const QString& ending) {
    const Structure& structure = *source.scene.structure;
    QString input = m_savedCopy.isEmpty() ? source.path : m_savedCopy;
    bool serves = false;
    if (!runWithProgress(parent, "Reading the drawing's file…",
                         [&](const Job& job) { serves = servesCommand(input, structure, recipe.run, job); }))
        return {};
    if (!serves) {
        input = askForDrawingCopy(parent, source.path);
        if (input.isEmpty() || !runWithProgress(parent, "Saving the drawing…", [&](const Job&) {
                saveStructure(input, structure.cells(), source.setup);
            }))
            return {};
        m_savedCopy = input;
    }

    QStringList words{recipe.command, input};
    if (!needsSavedSelection(recipe.run))
        words << "--no-setup";
    else if (!recipe.options.contains("--view") && recipe.command != "publish")
        words << "--whole";
    if (recipe.run)
        words << runWords(*recipe.run);
    const QString output = exportStem(source.path) + ending;
    QGuiApplication::clipboard()->setText(shellCommand(words << recipe.options << "-o" << output));
    if (recipe.lacks.empty())
        return QString("Copied the command for a POSIX shell. It writes %1.").arg(output);
    return QString("Copied the command for a POSIX shell, but its picture will lack %1.")
        .arg(recipe.lacks.join(" and "));
}

} // namespace amoeboscope
