#include "core/direct/direct_engine.h"
#include "core/generators/generators.h"
#include "core/grid/regions.h"
#include "core/verifier/verifier.h"
#include "tests/benchmarks/yardstick.h"

#include <cstdio>

namespace amoeboscope::benchmarks {
namespace {

void directEngineAndVerifier(const Workload& workload) {
    constexpr int runs = 3;
    std::printf("%-13s %9s %9s %10s %10s %9s %12s\n", "kind", "amoebots", "regions", "search ms", "engine ms",
                "searches", "verifier ms");
    for (const std::string& kind : workload.kinds) {
        for (const int count : workload.counts) {
            const Structure structure = generate(kind, {count});
            Regions regions;
            const auto [search, engine] = searchAndRunSeconds(
                structure, [&] { regions = findRegions(structure, decomposeDirectly(structure).back()); });
            const auto verify = [&] {
                if (const auto fault = verifyRegions(structure, regions.amoebots, Phase::Convex))
                    throw std::logic_error(fault->sentence);
            };
            std::printf("%-13s %9d %9d %10.2f %10.1f %9.1f %12.1f\n", kind.c_str(), structure.size(), regions.count(),
                        search * 1e3, engine * 1e3, engine / search, secondsOf(verify, runs) * 1e3);
        }
    }
}
AMOEBOSCOPE_BENCHMARK("direct", directEngineAndVerifier);

void everyGenerator(const Workload& workload) {
    std::printf("%-13s %9s %9s %8s\n", "kind", "asked for", "amoebots", "ms");
    for (const Generator& generator : generators()) {
        for (const int count : workload.counts) {
            int size = 0;
            const double seconds = secondsOf([&] { size = generate(generator, {count}).size(); });
            std::printf("%-13s %9d %9d %8.1f\n", std::string(generator.id).c_str(), count, size, seconds * 1e3);
        }
    }
}
AMOEBOSCOPE_BENCHMARK("generators", everyGenerator);

} // namespace
} // namespace amoeboscope::benchmarks
