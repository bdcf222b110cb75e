#include "ui/playback/ending.h"

#include "core/direct/direct_engine.h"
#include "core/verifier/verifier.h"
#include "ui/document/worker.h"
#include "ui/playback/words.h"

namespace amoeboscope {
namespace {

constexpr std::array<Chapter, 3> directPhases{
    {{"simple", "Simple regions"}, {"tunnels", "Tunnel regions"}, {"convex", "Convex regions"}}};

constexpr std::array<Step, 3> directSteps{{
    {&directPhases[0], "simple", "Cut at every hole",
     "Two y-portals are cut at each hole, one on either side of it. No region has a hole any more.", "3.1", MarkSet()},
    {&directPhases[1], "tunnels", "Cut where regions branch",
     "Regions are cut where they branch between their gates. What remains are tunnels, with at most two gates each.",
     "3.2", MarkSet()},
    {&directPhases[2], "convex", "Cut the tunnels",
     "A shortest path could still leave a tunnel by one gate and return by the other. A few cuts per tunnel separate "
     "all such pairs of amoebots.",
     "3.3", MarkSet()},
}};

Ending directEnding(const RunInput& input, const Job& job) {

    std::vector<Cuts> phases = decomposeDirectly(*input.structure, Phase::Convex, job.part(0, 0.5));
    std::vector<Moment> stills;
    std::shared_ptr<const RegionView> view;
    for (int phase = 0; phase < std::ssize(phases); ++phase) {
        job.checkpoint(0.5 + phase / 6.0);
        view = makeRegionView(*input.structure, std::move(phases[phase]), view.get());
        Moment& still = stills.emplace_back();
        still.info = {&directSteps[phase], "Worked out by the direct engine, without rounds.", false, true};
        still.scene.regions = view;
        still.facts = howMany(view->regions.count(), "region").toStdString() + ".";
    }
    return {.summary = howMany(view->regions.count(), "region") + ", by the direct engine",
            .verifier = [structure = input.structure, view](const Job& checking) -> std::optional<std::string> {
                const auto fault = verifyRegions(*structure, view->regions.amoebots, Phase::Convex, checking);
                return fault ? std::optional(fault->sentence) : std::nullopt;
            },
            .stills = freedInBackground(std::make_shared<StillsReel>(std::move(stills)))};
}

} // namespace

bool isDecomposition(const Algorithm& algorithm) {
    return &algorithm == &decompositionAlgorithm();
}

Ending endingOf(const Algorithm& algorithm, const RunInput& input, RunResult result) {
    const auto shared = freedInBackground(std::make_shared<const RunResult>(std::move(result)));
    const QString answer = fromCore(algorithm.answer(shared->last).summary);
    return {
        .summary = answer.left(1).toUpper() + answer.mid(1) + ", " + howMany(shared->last.round(), "round"),
        .result = shared,
        .verifier = [&algorithm, input, shared](const Job& job) { return algorithm.verify(input, shared->last, job); }};
}

Ending runUnrecorded(const Algorithm& algorithm, const RunInput& input, const Job& job) {
    if (isDecomposition(algorithm))
        return directEnding(input, job);
    Ending ending = endingOf(algorithm, input, simulate(algorithm, input, job));
    Moment last{.info = ending.result->last.info()};
    last.scene.frame = ending.result->last;
    ending.stills = freedInBackground(std::make_shared<StillsReel>(std::vector{last}));
    return ending;
}

} // namespace amoeboscope
