#include "ui/export/export_prompts.h"

#include <QEventLoop>
#include <QFileDialog>
#include <QFutureWatcher>
#include <QMessageBox>
#include <QProgressDialog>
#include <QSettings>
#include <QTimer>
#include <QtConcurrentRun>

namespace amoeboscope {

namespace {

bool mayReplace(QWidget* parent, const QString& path) {
    QMessageBox box(QMessageBox::Warning, QObject::tr("Export"),
                    QObject::tr("%1 already exists. Replace it?").arg(QFileInfo(path).fileName()),
                    QMessageBox::Yes | QMessageBox::No, parent);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::No);
    return box.exec() == QMessageBox::Yes;
}

} // namespace

QString askExportPath(QWidget* parent, const QString& document, const QString& name, const QString& suffix) {
    constexpr auto setting = "export/directory";
    const QFileInfo source(document);
    const QDir directory(
        QSettings().value(setting, document.isEmpty() ? QDir::currentPath() : source.path()).toString());
    const QString base = document.isEmpty() ? "amoebots" : source.completeBaseName();
    const QString ending = suffix.isEmpty() ? QString() : '.' + suffix;

    QFileDialog dialog(parent,
                       suffix.isEmpty() ? QObject::tr("Name a New Folder for the Frames") : QObject::tr("Export"),
                       directory.path());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    if (!suffix.isEmpty())
        dialog.setNameFilter(QObject::tr("%1 files (*.%2)").arg(suffix.toUpper(), suffix));
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile(base + name + ending);
    if (dialog.exec() != QDialog::Accepted)
        return {};

    QString path = dialog.selectedFiles().value(0);
    if (!path.endsWith(ending, Qt::CaseInsensitive)) {
        path += ending;
        if (QFileInfo::exists(path) && !mayReplace(parent, path))
            return {};
    }
    QSettings().setValue(setting, QFileInfo(path).path());
    return path;
}

bool runWithProgress(QWidget* parent, const QString& label, const std::function<void(const Job&)>& work) {
    constexpr int steps = 1000;
    std::atomic<bool> cancelled = false;
    std::atomic<double> fraction = 0;
    bool done = false;
    QString failure;
    const QFuture<void> future = QtConcurrent::run([&] {
        try {
            work({[&] { return cancelled.load(); }, [&](double value) { fraction = value; }});
            done = true;
        } catch (const Cancelled&) {
            done = false;
        } catch (const std::exception& error) {
            failure = QString::fromUtf8(error.what());
        }
    });

    QFutureWatcher<void> watcher;
    QEventLoop loop;
    QObject::connect(&watcher, &QFutureWatcherBase::finished, &loop, &QEventLoop::quit);
    watcher.setFuture(future);
    // Quick work needs no dialog, but until one is up the user must not start anything else.
    QTimer tick;
    QObject::connect(&tick, &QTimer::timeout, &loop, &QEventLoop::quit);
    tick.start(200);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    if (!future.isFinished()) {
        QProgressDialog progress(label, QObject::tr("Cancel"), 0, steps, parent);
        progress.setWindowTitle(QObject::tr("Export"));
        progress.setWindowModality(Qt::ApplicationModal);
        progress.setAutoReset(false);
        progress.show();
        tick.start(50);
        while (!future.isFinished() && !cancelled) {
            progress.setValue(static_cast<int>(fraction * steps));
            cancelled = loop.exec() != 0 || progress.wasCanceled();
        }
    }
    watcher.waitForFinished();
    if (!failure.isEmpty())
        explainRefusal(parent, failure);
    return done;
}

void explainRefusal(QWidget* parent, const QString& text) {
    QMessageBox box(QMessageBox::Warning, QObject::tr("Export"), text, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

} // namespace amoeboscope
