#include "ui/viewer/running/ending.h"

#include "core/direct/direct_engine.h"
#include "core/formats/count_of.h"
#include "core/formats/result_file.h"
#include "core/grid/topology.h"
#include "core/programs/decomposition/captions.h"
#include "core/programs/loss_outcome.h"
#include "core/verifier/verifier.h"
#include "ui/pictures/scene/detour_view.h"
#include "ui/widgets/work/worker.h"

namespace amoeboscope {
namespace {

constexpr std::array<Step, 3> directSteps{
    {{.phase = &decomposition::steps::simple,
      .id = "simple",
      .title = "Cut at every hole",
      .words = {.line = "Two y-portals are cut at each hole, so no region surrounds one."},
      .section = "3.1"},
     {.phase = &decomposition::steps::tunnels,
      .id = "tunnels",
      .title = "Cut where regions branch",
      .words = {.line = "Regions are cut where the ways between their gates fork."},
      .section = "3.2"},
     {.phase = &decomposition::steps::convex,
      .id = "convex",
      .title = "Cut the tunnels",
      .words = {.line = "A few cuts per tunnel leave no path that escapes."},
      .section = "3.3"}}};

Ending directEnding(const RunInput& input, const Job& job) {
    const auto views = phaseViews(
        *input.structure, decomposeDirectly(*input.structure, Phase::Convex, job.part(0, 0.5)), job.part(0.5, 1));
    std::vector<Moment> stills;
    stills.reserve(views.size());
    for (std::size_t phase = 0; phase < views.size(); ++phase) {
        stills.push_back(momentOfRegions(
            {.step = &directSteps[phase], .sentence = "Worked out by the direct engine, without rounds.", .cuts = true},
            views[phase], countOf(views[phase]->regions.count(), "region").toStdString() + "."));
    }
    const std::shared_ptr<const RegionView>& view = views.back();
    return {.summary = countOf(view->regions.count(), "region") + ", by the direct engine",
            .writeResult =
                [input, view](QIODevice& device) {
                    writeDirectResult(
                        device, {input.structure, Phase::Convex, countHoles(*input.structure), view->regions.amoebots},
                        input.seed);
                },
            .verifier = [structure = input.structure, view](const Job& checking) -> std::optional<std::string> {
                const auto fault = verifyRegions(*structure, view->regions.amoebots, Phase::Convex, checking);
                return fault ? std::optional(fault->sentence) : std::nullopt;
            },
            .stills = freedInBackground(std::make_shared<ResultStills>(std::move(stills)))};
}

} // namespace

Ending endingOf(const Algorithm& algorithm, const RunInput& input, RunResult result) {
    const auto shared = freedInBackground(std::make_shared<const RunResult>(std::move(result)));
    const bool broken = shared->lossOutcome && !shared->lossOutcome->isValid();
    const QString answer = QString::fromUtf8(algorithm.answer(shared->last).summary);
    const AlgorithmRef kept = &algorithm;
    Ending ending{
        .summary = answer.left(1).toUpper() + answer.mid(1) + ", " + countOf(shared->last.round(), "round"),
        .remark = broken || !algorithm.remark ? QString() : QString::fromUtf8(algorithm.remark(input, shared->last)),
        .result = shared,
        .writeResult = [kept, input, shared](QIODevice& device) { writeRunResult(device, *kept, input, *shared); }};
    if (algorithm.verify)
        ending.verifier = [kept, input, shared](const Job& job) { return kept->verify(input, shared->last, job); };
    return ending;
}

Ending runUnrecorded(const Algorithm& algorithm, const RunInput& input, const Job& job) {
    const bool lossy = input.losses.any();
    if (algorithm.hasDirectEngine && !lossy)
        return directEnding(input, job);
    RunResult result = simulate(algorithm, input, job.part(0, lossy ? 0.5 : 1));
    if (lossy)
        result.lossOutcome = lossOutcomeOf(algorithm, input, result.last, job.part(0.5, 1));
    Ending ending = endingOf(algorithm, input, std::move(result));
    Scene last;
    last.lossNote = QString::fromUtf8(lossNote(input, ending.result->lossOutcome));
    last.frame = ending.result->last;
    if (algorithm.decomposes)
        last.regions = makeRegionView(*input.structure, ending.result->last.cuts(), nullptr);
    showWorstDetour(last, algorithm, input);
    ending.stills = freedInBackground(std::make_shared<ResultStills>(std::vector{Moment(0, last.frame->info(), last)}));
    return ending;
}

} // namespace amoeboscope
