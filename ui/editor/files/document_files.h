#pragma once

#include "core/formats/grid_layout.h"
#include "ui/drawing/document/document.h"
#include "ui/editor/files/recovery.h"

#include <optional>

class QWidget;

namespace amoeboscope {

class LayoutNeeded;
class Notices;

/// Opens, imports and saves a document's drawing, and asks before any work would be lost.
class DocumentFiles : public QObject {
    Q_OBJECT

public:
    DocumentFiles(Document& document, Notices& notices, QWidget& window);

    /// Gives what is saved with the drawing.
    void setSetupSource(const std::function<RunSetup()>& source);
    /// Call when the setup source would return something else.
    void setupChanged();

    void startNew();
    void chooseFile();
    void choosePicture();
    void chooseExample();
    void generate();
    /// Opens a structure file or imports a picture. On failure it says why, and the drawing stays.
    bool open(const QString& path);

    bool save();
    bool saveAs();
    /// Asks about unsaved work. If the window may close, its recovery copy is dropped.
    bool mayClose();

    /// Posts a notice for each unsaved drawing that a crashed instance left.
    void offerRecovery();
    bool restore(const Recovery::Copy& orphan);

signals:
    /// An orphan is to be restored, but this window holds unsaved work.
    void windowWanted(const amoeboscope::Recovery::Copy& orphan);
    /// The drawing that has just been opened or restored came with a setup.
    void setupOpened(const amoeboscope::RunSetup& setup);
    /// A line for the status bar.
    void done(const QString& message);

private:
    bool openStructure(const QString& path);
    std::optional<GridLayout> askLayout(const LayoutNeeded& question, const QString& fileName);
    bool importPicture(const QString& path);
    bool mayDiscard();
    void replace(DrawingSnapshot snapshot, Origin origin, const QStringList& notices = {},
                 const std::optional<RunSetup>& setup = {});
    QString chooseToOpen(const QString& title, const QStringList& filters);
    bool write(const QString& path);
    /// Runs file work by runBusy(). Returns false if it was cancelled, or failed and the user has been told.
    bool attempt(const QString& text, const QString& failure, const std::function<void(const Job&)>& work,
                 bool cancellable = true);

    Document& m_document;
    Notices& m_notices;
    QWidget& m_window;
    std::function<RunSetup()> m_setupSource = [] { return RunSetup(); };
    Recovery m_recovery;
    bool m_closed = false;
    /// When the document's file was last changed, as of opening or saving it.
    QDateTime m_fileTime;
};

} // namespace amoeboscope
