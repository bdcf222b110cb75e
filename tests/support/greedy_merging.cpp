#include "tests/support/greedy_merging.h"

#include "core/merging/union_judge.h"
#include "core/support/random.h"

#include <algorithm>
#include <iterator>
#include <numeric>
#include <set>

namespace amoeboscope::testing {
namespace {

int greedyCount(const merging::PortalGraph& portals, RegionLists regions, std::vector<std::pair<int, int>> pairs,
                Random random) {
    merging::UnionJudge judge(portals, [] {});
    std::vector<int> joinedTo(regions.size());
    std::iota(joinedTo.begin(), joinedTo.end(), 0);
    const auto headOf = [&](int region) {
        while (joinedTo[region] != region)
            region = joinedTo[region];
        return region;
    };
    int count = static_cast<int>(regions.size());
    for (int before = 0; std::exchange(before, count) != count;) {
        for (auto left = static_cast<int>(pairs.size()); left > 1; --left)
            std::swap(pairs[left - 1], pairs[random.below(left)]);
        for (const auto& pair : pairs) {
            const int one = headOf(pair.first);
            const int other = headOf(pair.second);
            if (one == other)
                continue;
            std::vector<int> both = unionOf(regions[one], regions[other]);
            if (judge.judge(portals.stretchesOf(both), portals.stretchesOf(regions[one])).kind ==
                merging::Verdict::Kind::Fits) {
                regions[one] = std::move(both);
                joinedTo[other] = one;
                --count;
            }
        }
    }
    return count;
}

} // namespace

std::vector<std::pair<int, int>> touchingPairs(const Structure& structure, const RegionLists& regions) {
    RegionLists holders(structure.size());
    for (int region = 0; region < std::ssize(regions); ++region)
        for (const int amoebot : regions[region])
            holders[amoebot].push_back(region);
    std::set<std::pair<int, int>> pairs;
    const auto addPairs = [&](int amoebot, int near) {
        for (const int one : holders[amoebot])
            for (const int other : holders[near])
                if (one < other)
                    pairs.emplace(one, other);
    };
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot) {
        addPairs(amoebot, amoebot);
        for (const Direction direction : structure.neighbours(amoebot))
            addPairs(amoebot, structure.neighbour(amoebot, direction));
    }
    return {pairs.begin(), pairs.end()};
}

std::vector<int> unionOf(const std::vector<int>& one, const std::vector<int>& other) {
    std::vector<int> both;
    std::ranges::set_union(one, other, std::back_inserter(both));
    return both;
}

std::vector<int> greedyCounts(const Structure& structure, const RegionLists& regions, int passes) {
    const merging::PortalGraph portals(structure);
    const std::vector<std::pair<int, int>> pairs = touchingPairs(structure, regions);
    std::vector<int> counts(passes);
    for (int pass = 0; pass < passes; ++pass)
        counts[pass] = greedyCount(portals, regions, pairs, Random(pass));
    return counts;
}

} // namespace amoeboscope::testing
