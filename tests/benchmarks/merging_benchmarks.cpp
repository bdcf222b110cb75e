#include "core/direct/direct_engine.h"
#include "core/generators/generators.h"
#include "core/grid/topology.h"
#include "core/merging/merging.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/greedy_merging.h"

#include <cstdio>
#include <ctime>
#include <numeric>

namespace amoeboscope::benchmarks {
namespace {

void mergingSpeed(const Workload& workload) {
    std::printf("%-13s %9s %8s %9s %8s %14s\n", "kind", "amoebots", "holes", "regions", "merged", "processor s");
    for (const std::string& kind : workload.kinds) {
        for (const int count : workload.counts) {
            const Structure structure = generate(kind, {count});
            const Regions regions = findRegions(structure, decomposeDirectly(structure).back());
            const std::clock_t start = std::clock();
            const int merged = mergeAndVerify(structure, regions, 1).count();
            std::printf("%-13s %9d %8d %9d %8d %14.2f\n", kind.c_str(), structure.size(), countHoles(structure),
                        regions.count(), merged, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
        }
    }
}
AMOEBOSCOPE_BENCHMARK("merge", mergingSpeed);

/// On structures of its own, since twenty greedy passes over a large one would take hours.
void mergingAgainstGreedy(const Workload& /*workload*/) {
    constexpr int passes = 20;
    std::printf("%-13s %10s %8s %11s %11s %8s %7s %6s\n", "kind", "structures", "regions", "greedy mean", "greedy best",
                "merged", "better", "worse");
    for (const Generator& generator : generators()) {
        struct {
            int structures = 0, regions = 0, allPasses = 0, best = 0, merged = 0, better = 0, worse = 0;
        } sums;
        for (const auto& [count, seeds] : {std::pair{100, 40}, {300, 20}, {1000, 4}, {3000, 1}}) {
            for (int seed = 1; seed <= seeds; ++seed) {
                const Structure structure = generate(generator, {count, static_cast<std::uint64_t>(seed)});
                const Regions regions = findRegions(structure, decomposeDirectly(structure).back());
                const std::vector<int> greedy = testing::greedyCounts(structure, regions.amoebots, passes);
                const int best = std::ranges::min(greedy);
                const int merged = mergeAndVerify(structure, regions, seed).count();
                ++sums.structures;
                sums.regions += regions.count();
                sums.allPasses += std::accumulate(greedy.begin(), greedy.end(), 0);
                sums.best += best;
                sums.merged += merged;
                sums.better += int{merged < best};
                sums.worse += int{merged > best};
            }
        }
        std::printf("%-13s %10d %8d %11d %11d %8d %7d %6d\n", std::string(generator.id).c_str(), sums.structures,
                    sums.regions, sums.allPasses / passes, sums.best, sums.merged, sums.better, sums.worse);
    }
}
AMOEBOSCOPE_BENCHMARK("merge-quality", mergingAgainstGreedy);

} // namespace
} // namespace amoeboscope::benchmarks
