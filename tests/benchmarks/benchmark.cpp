#include "tests/benchmarks/benchmark.h"

#include "core/generators/generators.h"

#include <charconv>
#include <cstdio>
#include <map>

namespace amoeboscope::benchmarks {
namespace {

std::map<std::string, Benchmark>& registry() {
    static std::map<std::string, Benchmark> all;
    return all;
}

int refuseArgument(const std::string& argument) {
    std::fprintf(stderr,
                 "Unknown argument: %s\nUsage: benchmarks [NAME...] [KIND...] [COUNT...]\nNames:", argument.c_str());
    for (const auto& [name, benchmark] : registry())
        std::fprintf(stderr, " %s", name.c_str());
    std::fprintf(stderr, "\n");
    return 2;
}

} // namespace

bool registerBenchmark(const char* name, Benchmark benchmark) {
    return registry().emplace(name, benchmark).second;
}

int runBenchmarks(std::span<char* const> arguments) {
    std::map<std::string, Benchmark> chosen;
    Workload workload{{}, {}};
    for (const std::string argument : arguments) {
        int count = 0;
        const char* const end = argument.data() + argument.size();
        if (const auto named = registry().find(argument); named != registry().end())
            chosen.insert(*named);
        else if (findGenerator(argument) != nullptr)
            workload.kinds.push_back(argument);
        else if (std::from_chars(argument.data(), end, count).ptr == end && count > 0 && count <= amoebotLimit)
            workload.counts.push_back(count);
        else
            return refuseArgument(argument);
    }
    if (workload.kinds.empty())
        workload.kinds = Workload().kinds;
    if (workload.counts.empty())
        workload.counts = Workload().counts;
    std::setvbuf(stdout, nullptr, _IONBF, 0);
    for (const auto& [name, benchmark] : chosen.empty() ? registry() : chosen) {
        std::printf("\n== %s\n", name.c_str());
        benchmark(workload);
    }
    return 0;
}

} // namespace amoeboscope::benchmarks
