#pragma once

#include "core/subroutines/members.h"

namespace amoeboscope {

/// The members that may still lie furthest towards the heading, and furthest against it. Either may be empty.
struct Extremes {
    Sectors highest;
    Sectors lowest;

    static constexpr std::string_view name = "extremes";
    static std::vector<Field> fields() {
        return {{"may be highest", &Extremes::highest, Mark::MaximumCandidate},
                {"may be lowest", &Extremes::lowest, Mark::MinimumCandidate}};
    }
};

/// Marks the bit to compare next, since no amoebot can store its index: the grid lines that turn passive on that bit.
struct BitMarker {
    Sectors own;
    Sectors skipped;
    Sectors nextOwn;
    Sectors nextSkipped;

    static constexpr std::string_view name = "bit marker";
    static std::vector<Field> fields() {
        return {{"own line", &BitMarker::own},
                {"skipped line", &BitMarker::skipped},
                {"own line next", &BitMarker::nextOwn},
                {"skipped line next", &BitMarker::nextSkipped}};
    }
};

enum class Sought : std::uint8_t { Highest, HighestAndLowest };

/// The earlier global maxima algorithm: a consensus from the highest bit down, with PASC run again for every bit.
/// Narrows Extremes in every group, each of which has one Pasc::reference, in O(log² extent) rounds. Needs Echo.
void findExtremesBitByBit(Run& run, Scope scope, Heading heading, Sought sought);

} // namespace amoeboscope
