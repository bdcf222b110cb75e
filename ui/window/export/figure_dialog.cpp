#include "ui/window/export/figure_dialog.h"

#include "core/direct/direct_engine.h"
#include "ui/pictures/figures/figure_export.h"
#include "ui/window/export/export_prompts.h"
#include "ui/window/export/shell_words.h"

#include <QComboBox>

namespace amoeboscope {

namespace {
enum FigureContent { WholeStructure, CurrentView, PhaseSheet };
} // namespace

FigureDialog::FigureDialog(QWidget* parent, ExportSource source)
    : ExportDialog(parent, "Export Figure", "figure", std::move(source), Figure().width),
      m_format(addChoice("&Format", "format",
                         {{"png", "PNG picture"}, {"svg", "SVG drawing"}, {"pdf", "PDF"}, {"tex", "TikZ for LaTeX"}})),
      m_content(addChoice("&Show", "content",
                          {{"structure", "The whole structure"},
                           {"view", "The current view"},
                           {"phases", "The structure and its phases"}})) {
    kept().keep(m_format);
    kept().keep(m_content);
    addSharedRows();
    // Only a single round has a caption.
    const auto enableCaption = [this] {
        allowCaption(this->source().scene.frame && m_content->currentIndex() != PhaseSheet);
    };
    connect(m_content, &QComboBox::currentIndexChanged, this, enableCaption);
    enableCaption();
    const auto enableUnits = [this] {
        allowPaperWidth(m_format->currentIndex() != static_cast<int>(FigureFormat::Png));
    };
    connect(m_format, &QComboBox::currentIndexChanged, this, enableUnits);
    enableUnits();
}

bool FigureDialog::hasPhases() const {
    const ExportSource& from = source();
    return from.result && from.recording && from.recording->algorithm().hasDirectEngine &&
           from.result->phases.size() == 3;
}

ExportRecipe FigureDialog::recipeOf(const Figure& figure) const {
    const Scene& shown = figure.panels.front().scene;
    ExportRecipe recipe{"render"};
    const QStringList direct{"--engine", "direct"};
    const bool sheet = figure.panels.size() > 1;
    const std::shared_ptr<const RegionView>& last = figure.panels.back().scene.regions;
    const bool merged = last && last->unmerged;
    if (sheet || merged) {
        // Merging takes the seed too.
        if (hasPhases() || merged)
            recipe.run = source().setup;
        if (!hasPhases())
            recipe.options << direct;
        if (sheet)
            recipe.options << "--sheet";
        if (merged)
            recipe.options << "--merge";
    } else if (shown.frame) {
        recipe.run = source().setup;
        recipe.options << "--round" << QString::number(shown.frame->round());
        if (!figure.caption.isEmpty())
            recipe.options << "--caption";
        if (shown.frame->info().outcome)
            recipe.lacks << "the tour's view of the step's outcome";
    } else if (shown.regions) {
        recipe.options << direct;
        recipe.lacks << "these colours of regions and cuts";
    } else {
        recipe.options << "--bare";
    }
    recipe.options << lookWords(figure, shown.overlays);
    if (shown.focus)
        recipe.lacks << "the focus";
    // The command line draws a detour, and the witness of an invalid run with losses, with their round.
    const auto& recording = source().recording;
    const bool witness = shown.frame && recording && recording->lossOutcome() && !shown.focus &&
                         recording->lossOutcome()->kind == LossOutcome::Kind::Invalid &&
                         shown.frame->round() == recording->lastRound();
    if (shown.paths && shown.paths->detour.empty() && !(witness && shown.paths->escapes))
        recipe.lacks << "the paths";
    if (shown.stray)
        recipe.lacks << "the marks on loose parts";
    return recipe;
}

bool FigureDialog::makeSheet() {
    const ExportSource& from = source();
    const auto work = [&](const Job& job) {
        // The run's own cuts where there are any, since the amoebots may have elected other gates.
        std::vector<Cuts> phases;
        if (hasPhases()) {
            for (const PhaseResult& phase : from.result->phases)
                phases.push_back(phase.cuts);
        } else {
            phases = decomposeDirectly(*from.scene.structure, Phase::Convex, job.part(0, 0.5));
        }
        m_sheet = phasePanels(from.scene.structure, phases, job.part(0.5, 1));
        if (from.scene.regions && from.scene.regions->unmerged) {
            Scene merged = m_sheet.back().scene;
            merged.regions = from.scene.regions;
            m_sheet.push_back(mergedPanel(merged, true));
        }
        if (hasPhases())
            m_sheet.back().scene.lossNote = from.scene.lossNote;
    };
    return !m_sheet.empty() || runWithProgress(this, "Working out the phases…", work);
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
        if (figure.paperWidth)
            return QString("%1 on paper").arg(figure.paperWidth->sizeText(1.0 * size.height() / size.width()));
        return (format == FigureFormat::Png ? QString("%1 × %2 pixels")
                                            : QString("Vectors, laid out as for %1 × %2 pixels"))
            .arg(size.width())
            .arg(size.height());
    };
    return {figure,
            summary,
            [=] { return whyNotExportable(figure, format); },
            [=](const QString& path, const Job& job) { exportFigure(figure, format, path, job); },
            name,
            figureSuffixes[m_format->currentIndex()],
            recipeOf(figure)};
}

} // namespace amoeboscope
