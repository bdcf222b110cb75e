#pragma once

#include "core/grid/structure.h"
#include "tests/benchmarks/benchmark.h"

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

} // namespace amoeboscope::benchmarks
