#include "ui/window/export/export_actions.h"

#include "core/formats/atomic_file.h"
#include "ui/pictures/figures/figure_export.h"
#include "ui/widgets/style/icons.h"
#include "ui/window/export/export_prompts.h"
#include "ui/window/export/figure_dialog.h"
#include "ui/window/export/film_dialog.h"
#include "ui/window/export/publish_dialog.h"

#include <QAction>
#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>

namespace amoeboscope {

namespace {

/// The canvas as it is, pixel for pixel, without the effects of hovering.
Figure screenshotOf(ExportSource source, const QWidget& window) {
    source.scene.litCircuit = nullptr;
    source.scene.pulse = 1;
    return {.panels = {{source.scene}},
            .view = source.viewport,
            .theme = source.theme,
            .width = qRound(source.viewport.size.width() * window.devicePixelRatioF())};
}

QString savedNote(const QString& path) {
    return QString("Saved %1").arg(QFileInfo(path).fileName());
}

} // namespace

ExportActions::ExportActions(QWidget* window, std::function<ExportSource()> source)
    : QObject(window), m_window(window), m_source(std::move(source)) {
    const auto add = [this](const char* name, const QString& text, const QString& keys, const QString& tip,
                            void (ExportActions::*command)()) {
        auto* action = new QAction(text, this);
        action->setObjectName(name);
        action->setShortcut(keys);
        action->setStatusTip(tip);
        connect(action, &QAction::triggered, this, command);
        m_actions << action;
        return action;
    };
    QAction* figure = add("exportFigure", "Export &Figure…", "Ctrl+E", "Save the picture as PNG, SVG, PDF or TikZ",
                          &ExportActions::exportFigure);
    figure->setIcon(themedIcon("export-figure"));
    figure->setIconText("Export");
    add("exportFilm", "Export Ani&mation…", "Ctrl+Shift+E",
        "Save the highlights or some rounds as MP4, WebM, GIF or PNG frames", &ExportActions::exportFilm)
        ->setIcon(themedIcon("export-film"));
    add("exportResult", "Export Resu&lt…", {}, "Save the run's result as JSON", &ExportActions::exportResult);
    add("publishWebPage", "Publish We&b Page…", {}, "Save the run as one web page that works offline",
        &ExportActions::publishWebPage);
    add("publishSlides", "&Publish Slides…", {}, "Save the guided tour as slides in a PDF",
        &ExportActions::publishSlides);
    add("saveScreenshot", "Save Screens&hot…", "F12", "Save the view as a PNG", &ExportActions::saveScreenshot)
        ->setIcon(themedIcon("screenshot"));
    add("copyPicture", "Cop&y Picture", "Ctrl+Shift+C", "Copy the view to the clipboard", &ExportActions::copyPicture);
}

void ExportActions::exportFigure() {
    ExportSource source = m_source();
    if (!source.scene.structure || source.scene.structure->empty()) {
        explainRefusal(m_window, "There is nothing to export yet. Paint some amoebots first.");
        return;
    }
    FigureDialog dialog(m_window, std::move(source));
    if (dialog.exec() == QDialog::Accepted)
        emit done(savedNote(dialog.path()));
}

void ExportActions::exportFilm() {
    ExportSource source = m_source();
    if (!source.recording) {
        explainRefusal(m_window, source.writeResult
                                     ? QString("This run was too large to record, so it has no rounds to animate.")
                                     : QString("An animation shows the rounds of a run. Press Play first."));
        return;
    }
    FilmDialog dialog(m_window, std::move(source));
    if (dialog.exec() == QDialog::Accepted)
        emit done(savedNote(dialog.path()));
}

void ExportActions::exportResult() {
    const ExportSource source = m_source();
    if (!source.writeResult) {
        explainRefusal(m_window, source.recording ? QString("The run has not reached its result.")
                                                  : QString("There is no result yet. Press Play first."));
        return;
    }
    const QString path = askExportPath(m_window, source.path, "-result", "json");
    const auto write = [&](const Job& job) {
        AtomicFile file(path);
        source.writeResult(file.device());
        job.checkpoint(1);
        file.commit();
    };
    if (!path.isEmpty() && runWithProgress(m_window, "Writing the result…", write))
        emit done(savedNote(path));
}

void ExportActions::publish(bool asWebPage) {
    ExportSource source = m_source();
    const std::shared_ptr<const Recording> recording = source.recording;
    std::optional<QString> refusal;
    if (!recording) {
        refusal = source.writeResult ? QString("This run was too large to record, so it has no rounds to publish.")
                                     : QString("There is no run to publish yet. Press Play first.");
    } else if (!source.result && !recording->lossOutcome()) {
        refusal = QString("The run has not reached its result.");
    } else {
        refusal = whyNotPublishable(recording->input().structure->size(),
                                    asWebPage ? PublicationFormat::WebPage : PublicationFormat::Slides);
    }
    if (refusal) {
        explainRefusal(m_window, *refusal);
        return;
    }
    std::shared_ptr<const NarratedRun> run;
    std::optional<WebPageSizes> sizes;
    const auto prepare = [&](const Job& job) {
        run = narrateRun(recording, true, job.part(0, asWebPage ? 0.2 : 1));
        if (source.scene.regions && source.scene.regions->unmerged)
            run = withMergedPage(*run, source.scene.regions);
        if (asWebPage)
            sizes = estimateWebPage({run}, job.part(0.2, 1));
    };
    if (!runWithProgress(m_window, asWebPage ? QString("Working out the size…") : QString("Writing the tour…"),
                         prepare))
        return;
    PublishDialog dialog(m_window, std::move(source), run, sizes);
    if (dialog.exec() == QDialog::Accepted)
        emit done(savedNote(dialog.path()));
}

void ExportActions::saveScreenshot() {
    const ExportSource source = m_source();
    const Figure figure = screenshotOf(source, *m_window);
    const QString path = askExportPath(m_window, source.path, {}, "png");
    const auto write = [&](const Job& job) { amoeboscope::exportFigure(figure, FigureFormat::Png, path, job); };
    if (!path.isEmpty() && runWithProgress(m_window, "Saving the screenshot…", write))
        emit done(savedNote(path));
}

void ExportActions::copyPicture() {
    try {
        QGuiApplication::clipboard()->setImage(figureImage(screenshotOf(m_source(), *m_window)));
        emit done("Copied the picture");
    } catch (const ExportError& error) {
        explainRefusal(m_window, QString::fromUtf8(error.what()));
    }
}

} // namespace amoeboscope
