#include "core/generators/generators.h"
#include "core/programs/loss_outcome.h"
#include "tests/benchmarks/benchmark.h"

#include <cstdio>
#include <map>

namespace amoeboscope::benchmarks {
namespace {

constexpr int fragilitySeeds = 20;
constexpr int mutesPerStep = 10;

struct Fragility {
    std::int64_t beeps = 0;
    /// By LossOutcome::Kind, each weighted by the beeps that it stands for.
    std::array<double, 4> endings = {};

    double share(LossOutcome::Kind kind) const { return endings[static_cast<int>(kind)] / static_cast<double>(beeps); }
    double fatal() const { return share(LossOutcome::Kind::Invalid) + share(LossOutcome::Kind::Stopped); }
};

/// By "phase/step", as traces name them.
using Fragilities = std::map<std::string, Fragility>;

void muteSomeBeepsOfEachStep(RunInput input, Fragilities& steps) {
    const Algorithm& algorithm = decompositionAlgorithm();
    std::map<std::string, std::vector<Mute>> beepsOfStep;
    const RunResult undisturbed = simulate(algorithm, input, {}, [&](const Frame& frame) {
        const Step& step = *frame.info().step;
        std::vector<Mute>& beeps = beepsOfStep[std::string(step.phase->id).append("/").append(step.id)];
        for (int amoebot = 0; amoebot < frame.structure().size(); ++amoebot)
            if ((frame.sent(amoebot) - globalPins).any())
                beeps.push_back({frame.round(), amoebot});
    });
    Random random(input.seed);
    for (const auto& [name, beeps] : beepsOfStep) {
        for (int trial = 0; trial < mutesPerStep && !beeps.empty(); ++trial) {
            input.losses.mutes = {beeps[random.below(static_cast<int>(beeps.size()))]};
            LossOutcome lossOutcome;
            try {
                lossOutcome = lossOutcomeOf(algorithm, input, simulate(algorithm, input).last, {}, undisturbed.last);
            } catch (const RunFailed& failure) {
                lossOutcome = lossOutcomeOf(failure);
            }
            steps[name].endings[static_cast<int>(lossOutcome.kind)] += static_cast<double>(beeps.size()) / mutesPerStep;
            steps[name].beeps += trial == 0 ? std::ssize(beeps) : 0;
        }
    }
}

/// What the loss of one beep does to the decomposition, by the step that sends it.
void fragilityOfEachStep(const Workload& workload) {
    // Thousands of runs, so not at the sizes that the other benchmarks default to.
    const std::vector<int> counts = workload.counts == Workload().counts ? std::vector{300} : workload.counts;
    Fragilities steps;
    int structures = 0;
    for (const std::string& kind : workload.kinds)
        for (const int count : counts)
            for (std::uint64_t seed = 1; seed <= fragilitySeeds; ++seed, ++structures)
                muteSomeBeepsOfEachStep({std::make_shared<const Structure>(generate(kind, {count, seed})), seed},
                                        steps);

    std::vector<std::pair<std::string, Fragility>> ranking(steps.begin(), steps.end());
    std::ranges::stable_sort(ranking, std::greater(), [](const auto& entry) { return entry.second.fatal(); });
    std::printf("%-28s %9s %7s %7s %9s %9s\n", "step", "beeps/run", "same %", "other %", "invalid %", "stopped %");
    for (const auto& [name, step] : ranking) {
        using enum LossOutcome::Kind;
        std::printf("%-28s %9.1f %7.1f %7.1f %9.1f %9.1f\n", name.c_str(), static_cast<double>(step.beeps) / structures,
                    100 * step.share(SameResult), 100 * step.share(OtherResult), 100 * step.share(Invalid),
                    100 * step.share(Stopped));
    }
}
AMOEBOSCOPE_BENCHMARK("losses", fragilityOfEachStep);

} // namespace
} // namespace amoeboscope::benchmarks
