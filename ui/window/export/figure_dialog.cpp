#include "ui/window/export/figure_dialog.h"

#include "core/direct/direct_engine.h"
#include "ui/pictures/figures/figure_export.h"
#include "ui/window/export/export_prompts.h"

#include <QComboBox>

namespace amoeboscope {

namespace {
enum FigureContent { WholeStructure, CurrentView, PhaseSheet };
} // namespace

FigureDialog::FigureDialog(QWidget* parent, ExportSource source)
    : ExportDialog(parent, tr("Export Figure"), "figure", std::move(source), Figure().width),
      m_format(addChoice(
          tr("&Format"), "format",
          {{"png", tr("PNG picture")}, {"svg", tr("SVG drawing")}, {"pdf", tr("PDF")}, {"tex", tr("TikZ for LaTeX")}})),
      m_content(addChoice(tr("&Show"), "content",
                          {{"structure", tr("The whole structure")},
                           {"view", tr("The current view")},
                           {"phases", tr("The structure and its phases")}})) {
    kept().keep(m_format);
    kept().keep(m_content);
    addSharedRows();
    // Only a single round has a caption.
    const auto enableCaption = [this] {
        allowCaption(this->source().scene.frame && m_content->currentIndex() != PhaseSheet);
    };
    connect(m_content, &QComboBox::currentIndexChanged, this, enableCaption);
    enableCaption();
}

bool FigureDialog::makeSheet() {
    const ExportSource& from = source();
    const auto work = [&](const Job& job) {
        // The run's own cuts where there are any, since the amoebots may have elected other gates.
        std::vector<Cuts> phases;
        if (from.result && from.recording && &from.recording->algorithm() == &decompositionAlgorithm()) {
            for (const PhaseResult& phase : from.result->phases)
                phases.push_back(phase.cuts);
        }
        if (phases.size() != 3)
            phases = decomposeDirectly(*from.scene.structure, Phase::Convex, job.part(0, 0.5));
        m_sheet = phasePanels(from.scene.structure, phases, job.part(0.5, 1));
        if (from.scene.regions && from.scene.regions->unmerged) {
            Scene merged = m_sheet.back().scene;
            merged.regions = from.scene.regions;
            m_sheet.push_back(mergedPanel(merged, true));
        }
    };
    return !m_sheet.empty() || runWithProgress(this, tr("Working out the phases…"), work);
}

ExportDialog::Plan FigureDialog::plan() {
    if (m_content->currentIndex() == PhaseSheet && !makeSheet())
        m_content->setCurrentIndex(WholeStructure);
    Figure figure = look(m_content->currentIndex() != CurrentView);
    const Scene shown = scene();
    QString name;
    if (m_content->currentIndex() == PhaseSheet) {
        figure.panels = m_sheet;
        for (FigurePanel& panel : figure.panels)
            panel.scene.overlays = shown.overlays & Overlay::Grid;
        name = "-phases";
    } else if (shown.regions && shown.regions->unmerged) {
        figure.panels = {mergedPanel(shown, false)};
        name = "-merged";
    } else {
        figure.panels = {{shown}};
        if (shown.frame) {
            name = QString("-round-%1").arg(shown.frame->round());
            figure.caption = wantsCaption() ? roundCaption(*shown.frame) : QString();
        }
    }

    const auto format = static_cast<FigureFormat>(m_format->currentIndex());
    const auto summary = [=] {
        const QSize size = figureSize(figure);
        return (format == FigureFormat::Png ? tr("%1 × %2 pixels") : tr("Vectors, laid out as for %1 × %2 pixels"))
            .arg(size.width())
            .arg(size.height());
    };
    return {figure,
            summary,
            [=] { return whyNotExportable(figure, format); },
            [=](const QString& path, const Job& job) { exportFigure(figure, format, path, job); },
            name,
            figureSuffixes[m_format->currentIndex()]};
}

} // namespace amoeboscope
