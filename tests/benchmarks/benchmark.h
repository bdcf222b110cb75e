#pragma once

#include <algorithm>
#include <chrono>
#include <limits>
#include <span>
#include <string>
#include <vector>

namespace amoeboscope::benchmarks {

/// What to measure on. A benchmark prints its own table.
struct Workload {
    /// Ids of generators.
    std::vector<std::string> kinds{"porous", "solid", "ring", "maze", "sieve", "spiral"};
    std::vector<int> counts{100'000, 1'000'000};
};

using Benchmark = void (*)(const Workload&);

bool registerBenchmark(const char* name, Benchmark benchmark);

/// Each argument is a benchmark's name, a kind of structure or a number of amoebots. Returns the exit status.
int runBenchmarks(std::span<char* const> arguments);

/// The least wall-clock time of some runs.
template <class Work>
double secondsOf(Work work, int runs = 1) {
    double best = std::numeric_limits<double>::infinity();
    for (int run = 0; run < runs; ++run) {
        const auto start = std::chrono::steady_clock::now();
        work();
        best = std::min(best, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    return best;
}

} // namespace amoeboscope::benchmarks

/// Write this after a function `void function(const Workload&)`.
#define AMOEBOSCOPE_BENCHMARK(name, function)                                                                          \
    [[maybe_unused]] const bool registered##function = amoeboscope::benchmarks::registerBenchmark(name, function)
