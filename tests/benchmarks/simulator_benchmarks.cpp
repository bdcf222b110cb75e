#include "core/generators/generators.h"
#include "core/programs/programs.h"
#include "core/programs/simulation.h"
#include "core/recording/recording.h"
#include "tests/benchmarks/yardstick.h"

#include <cstdio>

namespace amoeboscope::benchmarks {
namespace {

RunInput generatedInput(const std::string& kind, int count) {
    return {std::make_shared<const Structure>(generate(kind, {count}))};
}

void costOfARound(const Workload& workload) {
    std::printf("%-13s %9s %7s %10s %9s %8s %9s\n", "kind", "amoebots", "rounds", "search ms", "round ms", "run s",
                "searches");
    for (const std::string& kind : workload.kinds) {
        for (const int count : workload.counts) {
            const RunInput input = generatedInput(kind, count);
            int rounds = 0;
            const auto [search, run] = searchAndRunSeconds(
                *input.structure, [&] { rounds = simulate(decompositionAlgorithm(), input).last.round(); });
            std::printf("%-13s %9d %7d %10.2f %9.2f %8.2f %9.2f\n", kind.c_str(), input.structure->size(), rounds,
                        search * 1e3, run / rounds * 1e3, run, run / rounds / search);
        }
    }
}
AMOEBOSCOPE_BENCHMARK("rounds", costOfARound);

void costOfEachStep(const Workload& workload) {
    struct Cost {
        const Step* step;
        int rounds;
        double seconds;
    };
    for (const std::string& kind : workload.kinds) {
        for (const int count : workload.counts) {
            const RunInput input = generatedInput(kind, count);
            std::vector<Cost> costs;
            auto before = std::chrono::steady_clock::now();
            simulateWithHook(
                decompositionAlgorithm(), input, {}, [&](const Machine&, const Activation&, const RoundInfo& info) {
                    if (costs.empty() || costs.back().step != info.step)
                        costs.push_back({info.step, 0, 0});
                    const auto now = std::chrono::steady_clock::now();
                    ++costs.back().rounds;
                    costs.back().seconds += std::chrono::duration<double>(now - std::exchange(before, now)).count();
                });
            std::printf("%s, %d amoebots\n%-24s %7s %9s %22s\n", kind.c_str(), input.structure->size(), "step",
                        "rounds", "ms", "ns per amoebot-round");
            for (const Cost& cost : costs)
                std::printf("%-24s %7d %9.1f %22.1f\n",
                            std::string(cost.step->phase->id).append("/").append(cost.step->id).c_str(), cost.rounds,
                            cost.seconds * 1e3, cost.seconds * 1e9 / cost.rounds / input.structure->size());
        }
    }
}
AMOEBOSCOPE_BENCHMARK("steps", costOfEachStep);

void costOfSeeking(const Workload& workload) {
    std::printf("%-13s %9s %9s %10s %9s\n", "kind", "amoebots", "record s", "median ms", "worst ms");
    for (const std::string& kind : workload.kinds) {
        for (const int count : workload.counts) {
            const auto recording = std::make_shared<Recording>(decompositionAlgorithm(), generatedInput(kind, count));
            const double recordSeconds = secondsOf([&] { recording->record(); });
            Player player(recording);
            std::vector<double> seeks;
            // Backwards, no seek can go on from the one before.
            for (int round = recording->lastRound(); round >= 0; round -= count > 200'000 ? 13 : 1)
                seeks.push_back(secondsOf([&] { player.seek(round); }));
            std::ranges::sort(seeks);
            std::printf("%-13s %9d %9.2f %10.1f %9.1f\n", kind.c_str(), recording->input().structure->size(),
                        recordSeconds, seeks[seeks.size() / 2] * 1e3, seeks.back() * 1e3);
        }
    }
}
AMOEBOSCOPE_BENCHMARK("seek", costOfSeeking);

} // namespace
} // namespace amoeboscope::benchmarks
