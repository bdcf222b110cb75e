#pragma once

#include "core/grid/structure.h"
#include "tests/benchmarks/benchmark.h"

#include <algorithm>
#include <stdexcept>

namespace amoeboscope::benchmarks {

/// The yardstick: the time of one plain breadth-first search of a connected structure over its flat neighbour table.
inline double searchSeconds(const Structure& structure) {
    constexpr int runs = 9;
    std::vector<int> distance;
    std::vector<int> queue(structure.size());
    const auto search = [&] {
        distance.assign(structure.size(), -1);
        distance[0] = 0;
        int end = 1;
        for (int next = 0; next < end; ++next) {
            const int amoebot = queue[next];
            for (Direction direction = 0; direction < 6; ++direction) {
                const int other = structure.neighbour(amoebot, direction);
                if (other != Structure::none && distance[other] < 0) {
                    distance[other] = distance[amoebot] + 1;
                    queue[end++] = other;
                }
            }
        }
        if (end != structure.size())
            throw std::logic_error("The yardstick needs a connected structure.");
    };
    return secondsOf(search, runs);
}

/// The best times of the yardstick and of `run`. They take turns, so that a busy spell of the machine hits both alike.
template <class Run>
std::pair<double, double> searchAndRunSeconds(const Structure& structure, Run run) {
    double search = searchSeconds(structure);
    double best = secondsOf(run);
    for (int turn = structure.size() > 200'000 ? 2 : 6; turn > 0; --turn) {
        search = std::min(search, searchSeconds(structure));
        best = std::min(best, secondsOf(run));
    }
    return {search, best};
}

} // namespace amoeboscope::benchmarks
