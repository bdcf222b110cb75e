#include "ui/editor/files/document_files.h"

#include "core/formats/count_of.h"
#include "core/formats/file_names.h"
#include "core/formats/structure_file.h"
#include "ui/drawing/canvas/notices.h"
#include "ui/editor/dialogs/gallery_dialog.h"
#include "ui/editor/dialogs/generator_dialog.h"
#include "ui/editor/dialogs/layout_dialog.h"
#include "ui/editor/dialogs/silhouette_dialog.h"
#include "ui/editor/files/recent_files.h"
#include "ui/pictures/scene/theme.h"
#include "ui/pictures/silhouettes/picture_file.h"
#include "ui/widgets/work/busy.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

namespace amoeboscope {
namespace {

QString nameFilter(const QString& title, const QStringList& suffixes) {
    return title + " (*." + suffixes.join(" *.") + ')';
}

/// A message box that never interprets file names or contents as HTML.
class PlainMessage : public QMessageBox {
public:
    PlainMessage(QWidget& parent, Icon icon, const QString& text, StandardButtons buttons)
        : QMessageBox(icon, QCoreApplication::applicationName(), {}, buttons, &parent) {
        setTextFormat(Qt::PlainText);
        setText(text);
    }
};

} // namespace

DocumentFiles::DocumentFiles(Document& document, Notices& notices, QWidget& window)
    : m_document(document), m_notices(notices), m_window(window), m_recovery(document) {
    connect(&m_recovery, &Recovery::failed, this, [this](const QString& reason) {
        m_notices.post("autosave", QString("Unsaved work would not survive a crash, so save often. %1").arg(reason));
    });
}

void DocumentFiles::setSetupSource(const std::function<RunSetup()>& source) {
    m_setupSource = source;
    m_recovery.setSetupSource(source);
}

void DocumentFiles::setupChanged() {
    // A closed window's run may go on, but must not bring back the work that the user dropped.
    if (!m_closed)
        m_recovery.setupChanged();
}

void DocumentFiles::startNew() {
    if (mayDiscard())
        replace({}, {});
}

void DocumentFiles::chooseFile() {
    const QString path =
        chooseToOpen("Open a Structure", {nameFilter("Structures", readableSuffixes()), "All files (*)"});
    if (!path.isEmpty())
        open(path);
}

void DocumentFiles::choosePicture() {
    const QString path = chooseToOpen("Import a Picture", {nameFilter("Pictures", pictureSuffixes())});
    if (!path.isEmpty())
        importPicture(path);
}

QString DocumentFiles::chooseToOpen(const QString& title, const QStringList& filters) {
    return QFileDialog::getOpenFileName(&m_window, title, recentFolder(), filters.join(";;"));
}

void DocumentFiles::chooseExample() {
    GalleryDialog dialog(&m_window);
    if (dialog.exec() == QDialog::Accepted && mayDiscard())
        replace(takeSnapshot(loadExample(dialog.chosen().name)), {dialog.chosen().name});
}

void DocumentFiles::generate() {
    GeneratorDialog dialog(&m_window);
    if (dialog.exec() == QDialog::Accepted && mayDiscard())
        replace(dialog.snapshot(), {dialog.name()});
}

bool DocumentFiles::open(const QString& path) {
    const QString file = diskPath(path);
    return isPicture(file) ? importPicture(file) : openStructure(file);
}

bool DocumentFiles::openStructure(const QString& path) {
    // Asking comes first, since the answer may be to save to this very file.
    if (!mayDiscard())
        return false;
    const QFileInfo info(path);
    const QDateTime time = info.lastModified();
    StructureFile file;
    DrawingSnapshot snapshot;
    std::optional<LayoutNeeded> question;
    const auto read = [&](const std::function<StructureFile(const Job&)>& source) {
        return attempt(QString("Opening %1…").arg(info.fileName()), "The file was not opened.", [&](const Job& job) {
            try {
                file = source(job);
                snapshot = takeSnapshot(std::move(file.structure));
            } catch (const LayoutNeeded& needed) {
                question = needed;
            }
        });
    };
    if (!read([&](const Job& job) { return loadStructure(path, job); })) {
        if (!info.exists())
            forgetFile(info.absoluteFilePath());
        return false;
    }
    if (question) {
        const std::optional<GridLayout> layout = askLayout(*question, info.fileName());
        if (!layout || !read([&](const Job&) { return question->in(*layout); }))
            return false;
    }
    m_fileTime = time;
    replace(std::move(snapshot), {info.completeBaseName(), info.absoluteFilePath(), !file.heldMore}, file.notices,
            file.setup);
    rememberFile(info.absoluteFilePath());
    return true;
}

std::optional<GridLayout> DocumentFiles::askLayout(const LayoutNeeded& question, const QString& fileName) {
    const Theme& theme = Theme::of(m_window.palette());
    const double pixelRatio = m_window.devicePixelRatioF();
    QList<LayoutPreview> previews;
    if (!attempt(QString("Opening %1…").arg(fileName), "The file was not opened.",
                 [&](const Job& job) { previews = previewLayouts(question, theme, pixelRatio, job); }))
        return std::nullopt;
    LayoutDialog dialog(fileName, previews, &m_window);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.chosen()) : std::nullopt;
}

bool DocumentFiles::importPicture(const QString& path) {
    const QFileInfo info(path);
    PictureFile picture;
    if (!attempt(QString("Opening %1…").arg(info.fileName()), "The picture was not opened.",
                 [&](const Job&) { picture = loadPicture(path); }))
        return false;
    SilhouetteDialog dialog(picture.image, &m_window, picture.notices);
    if (dialog.exec() != QDialog::Accepted || !mayDiscard())
        return false;
    replace(dialog.snapshot(), {info.completeBaseName()}, picture.notices);
    // Mark it as unsaved: unlike an example or a generated structure, it cannot be recreated from saved settings.
    m_document.undoStack().resetClean();
    rememberFile(info.absoluteFilePath());
    return true;
}

void DocumentFiles::replace(DrawingSnapshot snapshot, Origin origin, const QStringList& notices,
                            const std::optional<RunSetup>& setup) {
    m_notices.withdraw("opened");
    m_notices.withdraw("saved");
    m_document.reset(std::move(snapshot), std::move(origin));
    if (!notices.empty())
        m_notices.post("opened", notices.join(u' '));
    if (setup)
        emit setupOpened(*setup);
}

bool DocumentFiles::save() {
    const QString path = m_document.origin().path;
    return path.isEmpty() || !findStructureFormat(path) ? saveAs() : write(path);
}

bool DocumentFiles::saveAs() {
    const Origin& origin = m_document.origin();
    const QDir folder(origin.path.isEmpty() ? recentFolder() : QFileInfo(origin.path).path());
    QFileDialog dialog(&m_window, "Save the Structure", folder.path());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    QStringList filters;
    for (const StructureFormat& format : structureFormats())
        filters << nameFilter(QString::fromUtf8(format.title), {QString::fromUtf8(format.suffix)});
    dialog.setNameFilters(filters);
    const auto useSuffixOf = [&](const QString& filter) {
        dialog.setDefaultSuffix(QString::fromUtf8(structureFormats()[std::max(0LL, filters.indexOf(filter))].suffix));
    };
    connect(&dialog, &QFileDialog::filterSelected, this, useSuffixOf);
    useSuffixOf(filters.front());
    dialog.selectFile(folder.absolutePath() + u'/' + origin.name + u'.' + dialog.defaultSuffix());
    if (dialog.exec() != QDialog::Accepted)
        return false;
    QString path = dialog.selectedFiles().front();
    // Qt's own dialog takes a name with a leading colon for a resource, so it neither adds the folder nor asks.
    if (path.startsWith(u':')) {
        path.prepend(dialog.directory().absolutePath() + u'/');
        const QString text = QString("%1 already exists. Replace it?").arg(QFileInfo(path).fileName());
        if (QFileInfo::exists(path) &&
            PlainMessage(m_window, QMessageBox::Warning, text, QMessageBox::Yes | QMessageBox::Cancel).exec() !=
                QMessageBox::Yes)
            return false;
    }
    return write(path);
}

bool DocumentFiles::write(const QString& path) {
    const QFileInfo info(path);
    const Origin& origin = m_document.origin();
    const bool changed = info.lastModified() != m_fileTime;
    if (info.exists() && info == QFileInfo(origin.path) && (changed || !origin.saveable)) {
        const QString danger = changed ? QString("%1 has changed on disk since it was opened.")
                                       : QString("%1 holds more than its amoebots, such as comments or other data.");
        PlainMessage question(m_window, QMessageBox::Warning,
                              danger.arg(info.fileName()) + QString("\n\nReplacing it would lose that."),
                              QMessageBox::Cancel);
        QPushButton* elsewhere = question.addButton("Save &As…", QMessageBox::AcceptRole);
        const QPushButton* anyway = question.addButton("&Replace", QMessageBox::DestructiveRole);
        question.setDefaultButton(elsewhere);
        question.exec();
        if (question.clickedButton() != anyway)
            return question.clickedButton() == elsewhere && saveAs();
    }

    m_document.endGesture();
    const Draft draft = m_document.draft();
    const RunSetup setup = m_setupSource();
    const auto work = [&](const Job&) { saveStructure(path, draft.cells(), setup); };
    if (!attempt(QString("Saving %1…").arg(info.fileName()), "The drawing was not saved. It is still open.", work,
                 false))
        return false;
    m_fileTime = QFileInfo(path).lastModified();
    m_document.setOrigin({info.completeBaseName(), info.absoluteFilePath(), true});
    m_document.undoStack().setClean();
    rememberFile(info.absoluteFilePath());
    m_notices.withdraw("saved");
    if (const std::string_view caveat = findStructureFormat(path)->caveat; !caveat.empty())
        m_notices.post("saved", QString::fromUtf8(caveat));
    emit done((keepsSetup(path) ? QString("Saved %1")
                                : QString("Saved %1 without the run's setup, which only .amoebots keeps"))
                  .arg(info.fileName()));
    return true;
}

bool DocumentFiles::mayDiscard() {
    if (!m_document.isModified())
        return true;
    PlainMessage question(m_window, QMessageBox::Question,
                          QString("Save the changes to “%1”?").arg(m_document.origin().name),
                          QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    question.button(QMessageBox::Discard)->setText("&Discard");
    question.setDefaultButton(QMessageBox::Save);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool DocumentFiles::mayClose() {
    if (!mayDiscard())
        return false;
    m_closed = true;
    m_recovery.discard();
    return true;
}

void DocumentFiles::offerRecovery() {
    for (const Recovery::Copy& orphan : Recovery::claimOrphans()) {
        const QString count = countOf(orphan.amoebots, "amoebot");
        const QString time = QLocale().toString(orphan.written, "d MMM, HH:mm");
        const QString text =
            orphan.otherHost.isEmpty()
                ? QString("“%1” (%2) was unsaved when the program stopped on %3.").arg(orphan.name, count, time)
                : QString("“%1” (%2) was unsaved on %3, on the computer %4. It may still be open there.")
                      .arg(orphan.name, count, time, orphan.otherHost);
        const auto bringBack = [this, orphan] {
            if (m_document.isModified())
                emit windowWanted(orphan);
            else
                restore(orphan);
        };
        m_notices.post(orphan.path, text,
                       {{"Restore", bringBack}, {"Discard", [orphan] { QFile::remove(orphan.path); }}});
    }
}

bool DocumentFiles::restore(const Recovery::Copy& orphan) {
    StructureFile file;
    DrawingSnapshot snapshot;
    if (!attempt(QString("Restoring %1…").arg(orphan.name), "The drawing was not restored.", [&](const Job& job) {
            file = loadStructure(orphan.path, job);
            snapshot = takeSnapshot(std::move(file.structure));
        }))
        return false;
    replace(std::move(snapshot), {orphan.name}, file.notices, file.setup);
    m_document.undoStack().resetClean();
    m_recovery.takeOver(orphan);
    return true;
}

bool DocumentFiles::attempt(const QString& text, const QString& failure, const std::function<void(const Job&)>& work,
                            bool cancellable) {
    QString cause;
    try {
        return runBusy(&m_window, text, work, cancellable);
    } catch (const FileError& error) {
        cause = error.message();
    } catch (const std::bad_alloc&) {
        cause = QString("There is not enough memory.");
    }
    PlainMessage(m_window, QMessageBox::Warning, failure + "\n\n" + cause, QMessageBox::Ok).exec();
    return false;
}

} // namespace amoeboscope
