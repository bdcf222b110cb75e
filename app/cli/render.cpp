#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/look.h"
#include "app/cli/merge_option.h"
#include "app/cli/paths.h"
#include "app/cli/running.h"
#include "app/cli/setup.h"
#include "core/formats/file_names.h"
#include "ui/pictures/figures/figure_export.h"
#include "ui/pictures/scene/round_scenes.h"

namespace amoeboscope::cli {
namespace {

std::vector<FigurePanel> directPanels(const RunInput& input, const Arguments& arguments) {
    std::vector<FigurePanel> panels = phasePanels(input.structure, runDirectly(input, arguments).phases);
    if (!arguments.has("sheet"))
        panels = {{panels.back().scene}};
    return panels;
}

std::vector<FigurePanel> simulatedPanels(const ChosenRun& chosen, const RecordedRun& run, const Arguments& arguments) {
    if (arguments.has("sheet")) {
        std::vector<Cuts> phases;
        phases.reserve(run.result.phases.size());
        for (const PhaseResult& phase : run.result.phases)
            phases.push_back(phase.cuts);
        if (phases.empty())
            reportLosses(run.result.lossOutcome);
        std::vector<FigurePanel> panels = phasePanels(chosen.input.structure, phases);
        panels.back().scene.lossNote = lossNoteOf(*run.recording);
        return panels;
    }
    const int last = run.recording->lastRound();
    if (chosen.round > last)
        say(QString("The run ends before the saved round, so this is its last, round %1.").arg(last));
    const int round =
        arguments.has("round") ? arguments.integer("round", 0, last) : std::min(last, chosen.round.value_or(last));
    return {{RoundScenes(run.recording).at(round)}};
}

/// Shows the merged regions in place of the result or, in a sheet, after it.
void showMerged(Figure& figure, const RunInput& input, const Arguments& arguments) {
    Scene scene = figure.panels.back().scene;
    scene.regions =
        makeMergedView(*input.structure, scene.regions, mergedRegions(input, scene.regions->regions, arguments));
    if (!arguments.has("sheet"))
        figure.panels.clear();
    figure.panels.push_back(mergedPanel(scene, arguments.has("sheet")));
}

void writeFigure(const Figure& figure, FigureFormat format, const QString& path) {
    exportFigure(figure, format, path, Progress("Drawing").job());
    const QSize size = figureSize(figure);
    const QString extent = figure.paperWidth
                               ? figure.paperWidth->sizeText(1.0 * size.height() / size.width()).replace(u'×', u'x')
                               : QString("%1 x %2 pixels").arg(size.width()).arg(size.height());
    say(QString("Wrote %1 to %2.").arg(extent, shownPath(path)));
}

/// Nothing runs, so the structure may be in several parts.
Figure bareFigure(const Arguments& arguments) {
    arguments.refuse(runKeys() + QStringList{"algorithm", "round", "result", "merge", "sheet", "caption", "engine"},
                     "does not go with --bare");
    refuseToReplace(arguments.operand(0), arguments.text("output"));
    StructureFile file = readInput(arguments.operand(0), arguments);
    keepWantedParts(file, arguments);
    const RunSetup saved{.view = file.setup ? file.setup->view : std::nullopt};
    const std::optional<SavedView> view = usableSetup(saved, nullptr, arguments, {.view = true}).view;
    Scene scene;
    scene.structure = std::make_shared<Structure>(std::move(file.structure));
    scene.overlays = readOverlays(arguments, view);
    Figure figure = readLook(arguments, view);
    figure.panels = {{scene}};
    return figure;
}

ExitStatus renderFigure(const Arguments& arguments) {
    const QString path = arguments.text("output");
    const std::optional<FigureFormat> format = figureFormatOf(path);
    if (!format)
        throw UsageError("Name the picture with -o, ending in .png, .svg, .pdf or .tex.");
    if (arguments.has("bare")) {
        writeFigure(bareFigure(arguments), *format, path);
        return ExitStatus::Done;
    }
    const bool direct = wantsDirectEngine(arguments);
    if (arguments.has("round"))
        arguments.refuse({"sheet", "result"}, "does not go with --round");
    if (arguments.has("sheet"))
        arguments.refuse({"caption"}, "does not go with --sheet");
    if (arguments.has("merge"))
        arguments.refuse({"round", "caption"}, "does not go with --merge, which has no rounds");
    if (direct)
        arguments.refuse({"round", "caption"}, "needs --engine circuits: the direct engine has no rounds");
    const bool finished =
        arguments.has("result") || arguments.has("sheet") || arguments.has("until") || arguments.has("merge") || direct;
    const ChosenRun run =
        readRun(nullptr, arguments.operand(0), arguments, {.round = !finished, .view = !arguments.has("sheet")});
    if (!run.algorithm.hasDirectEngine)
        arguments.refuse({"sheet", "engine"}, "is for the decomposition only");

    const bool merges = wantsMerging(run.algorithm, run.input, arguments) || run.merged;
    Figure figure = readLook(arguments, run.view);
    checkPaperWidth(figure.paperWidth, *format);
    const Overlays overlays = readOverlays(arguments, run.view);
    const auto recorded = direct ? std::nullopt : std::optional(recordRun(run.algorithm, run.input, arguments));
    // Only valid regions can be merged.
    if (merges && recorded && recorded->result.lossOutcome && !recorded->result.lossOutcome->isValid())
        reportLosses(recorded->result.lossOutcome);
    figure.panels = recorded ? simulatedPanels(run, *recorded, arguments) : directPanels(run.input, arguments);
    for (FigurePanel& panel : figure.panels) {
        panel.scene.overlays = overlays;
        if (arguments.has("caption"))
            figure.caption = roundCaption(*panel.scene.frame);
        // The regions alone, without the last round's wires and marks.
        if (!arguments.has("round") && !run.round && run.algorithm.result == Algorithm::Result::Regions) {
            panel.scene.frame.reset();
            panel.scene.readings.reset();
        }
    }
    if (merges)
        showMerged(figure, run.input, arguments);
    writeFigure(figure, *format, path);
    if (recorded)
        reportLosses(recorded->result.lossOutcome);
    return ExitStatus::Done;
}

} // namespace

Command renderCommand() {
    return {"render",
            "Draw the result, one round, or all phases side by side.",
            {structureOperand()},
            Options{outputOption("Ends in .png, .svg, .pdf or .tex."),
                    {"round", "Draw this round with its circuits; 0 is the start.", "N"},
                    {"result", "Draw the result, even if a round is saved with the structure."},
                    {"bare", "Draw the structure alone, without running anything."},
                    untilOption(),
                    mergeOption(),
                    {"sheet", "Draw the structure and each phase side by side."},
                    {"caption", "Say below the picture what happens in the round."},
                    engineOption()}
                << lookOptions(),
            renderFigure,
            true};
}

} // namespace amoeboscope::cli
