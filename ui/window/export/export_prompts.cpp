#include "ui/window/export/export_prompts.h"

#include "ui/widgets/work/busy.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QSettings>

namespace amoeboscope {

namespace {

bool mayReplace(QWidget* parent, const QString& path) {
    QMessageBox box(QMessageBox::Warning, "Export",
                    QString("%1 already exists. Replace it?").arg(QFileInfo(path).fileName()),
                    QMessageBox::Yes | QMessageBox::No, parent);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::No);
    return box.exec() == QMessageBox::Yes;
}

} // namespace

QString exportStem(const QString& document) {
    return document.isEmpty() ? "amoebots" : QFileInfo(document).completeBaseName();
}

QString askExportPath(QWidget* parent, const QString& document, const QString& name, const QString& suffix,
                      bool (*suffixDecides)(const QString& path)) {
    constexpr auto setting = "export/directory";
    const QFileInfo source(document);
    const QDir directory(
        QSettings().value(setting, document.isEmpty() ? QDir::currentPath() : source.path()).toString());
    const QString ending = suffix.isEmpty() ? QString() : '.' + suffix;

    QFileDialog dialog(parent, suffix.isEmpty() ? QString("Name a New Folder for the Frames") : QString("Export"),
                       directory.path());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    if (!suffix.isEmpty())
        dialog.setNameFilter(QString("%1 files (*.%2)").arg(suffix.toUpper(), suffix));
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile(exportStem(document) + name + ending);
    if (dialog.exec() != QDialog::Accepted)
        return {};

    QString path = dialog.selectedFiles().value(0);
    if (!path.endsWith(ending, Qt::CaseInsensitive) && !(suffixDecides && suffixDecides(path))) {
        path += ending;
        if (QFileInfo::exists(path) && !mayReplace(parent, path))
            return {};
    }
    QSettings().setValue(setting, QFileInfo(path).path());
    return path;
}

bool runWithProgress(QWidget* parent, const QString& label, const std::function<void(const Job&)>& work) {
    // A Cancel that comes after the file is in place changes nothing, so what counts is whether the work ended.
    bool done = false;
    try {
        runBusy(parent, label, [&](const Job& job) {
            work(job);
            done = true;
        });
    } catch (const std::bad_alloc&) {
        explainRefusal(parent, "There is not enough memory.");
    } catch (const std::exception& error) {
        explainRefusal(parent, QString::fromUtf8(error.what()));
    }
    return done;
}

void explainRefusal(QWidget* parent, const QString& text) {
    QMessageBox box(QMessageBox::Warning, "Export", text, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

} // namespace amoeboscope
