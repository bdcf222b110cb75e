#pragma once

#include "core/programs/algorithm.h"

namespace amoeboscope {

/// Each amoebot becomes a patch of `scale` squared, so the shape and its holes stay.
RunInput enlarged(const RunInput& input, int scale);

/// How many rounds two real runs on one shape took, the second with 1,024 times the amoebots.
struct Growth {
    struct Size {
        int amoebots;
        int rounds;
    };
    Size smaller;
    Size larger;
    /// Whether a generated shape was used, because the input was too large to enlarge.
    bool ofSample;
};

/// False with losses or a custom round limit: the larger run would take minutes.
inline bool canMeasureGrowth(const Algorithm& algorithm, const RunInput& input) {
    return !algorithm.roundLimit && !input.losses.any();
}

/// Simulates up to about a million amoebots, so it takes some seconds.
Growth measureGrowth(const Algorithm& algorithm, const RunInput& input, const Job& job = {});

} // namespace amoeboscope
