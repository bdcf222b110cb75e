#pragma once

#include "core/subroutines/members.h"

namespace amoeboscope {

struct Election {
    Sectors candidate;
    Sectors heads;
    Sectors leader;
    bool aliveInClock;

    static constexpr std::string_view name = "election";
    static std::vector<Field> fields() {
        return {{"candidate", &Election::candidate, Mark::Candidate},
                {"tossed heads", &Election::heads},
                {"leader", &Election::leader, Mark::Leader},
                {"alive in the clock", &Election::aliveInClock, Mark::Clock}};
    }
};

/// Turns one Election::candidate of every group into its leader, in all groups at once. Needs Echo.
void elect(Run& run, Scope scope);

} // namespace amoeboscope
