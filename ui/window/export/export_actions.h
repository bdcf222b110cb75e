#pragma once

#include "core/formats/saved_setup.h"
#include "ui/pictures/figures/figure.h"

#include <QObject>

class QAction;
class QIODevice;
class QWidget;

namespace amoeboscope {

/// What the window shows at the moment of an export.
struct ExportSource {
    Scene scene;
    Viewport viewport;
    Theme theme = Theme::light();
    /// Null outside a run, and in one that was too large to record.
    std::shared_ptr<const Recording> recording = {};
    /// Null until the amoebots have finished.
    std::shared_ptr<const RunResult> result = {};
    /// Empty until the amoebots or the direct engine have finished.
    std::function<void(QIODevice&)> writeResult = {};
    /// The document's file, if it has one; exports are named after it.
    QString path = {};
    /// The setup of the current run, or of the next one.
    RunSetup setup = {};
};

/// The window's export commands. One that cannot work yet says why, so they are always enabled.
class ExportActions : public QObject {
    Q_OBJECT

public:
    ExportActions(QWidget* window, std::function<ExportSource()> source);

    /// For the File menu, in order. Their object names are exportFigure, exportFilm, exportResult, publishWebPage,
    /// publishSlides, saveScreenshot and copyPicture.
    QList<QAction*> actions() const { return m_actions; }

signals:
    /// A line for the status bar, such as "Saved ring.png".
    void done(const QString& message);

private:
    void exportFigure();
    void exportFilm();
    void exportResult();
    void publishWebPage() { publish(true); }
    void publishSlides() { publish(false); }
    void publish(bool asWebPage);
    void saveScreenshot();
    void copyPicture();

    QWidget* m_window;
    std::function<ExportSource()> m_source;
    QList<QAction*> m_actions;
};

} // namespace amoeboscope
