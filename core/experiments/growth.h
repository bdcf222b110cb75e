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
    /// Whether a generated shape stood in, because the input was too large to enlarge.
    bool ofSample;
};

/// Not with lost beeps, nor if the algorithm needs more than the usual rounds: the larger run would take minutes.
inline bool canMeasureGrowth(const Algorithm& algorithm, const RunInput& input) {
    return !algorithm.roundLimit && !input.losses.any();
}

/// Simulates up to about a million amoebots, so it takes some seconds.
Growth measureGrowth(const Algorithm& algorithm, const RunInput& input, const Job& job = {});

} // namespace amoeboscope
