#pragma once

#include "core/programs/algorithm.h"

namespace amoeboscope {

// Tiny programs for the introduction. They have no result, so algorithms() does not list them.

enum class Demonstration : std::uint8_t {
    /// One round in which the reference beeps on its x-portal, on its boundaries, or on a circuit through everyone.
    BeepOnPortal,
    BeepOnBoundary,
    BeepToEveryone,
    /// The western end of each x-portal has a message. Selected portals pass it from neighbour to neighbour, and the
    /// others beep it on a circuit. Whoever has it carries Mark::Marked.
    Race,
    /// PASC along each x-portal, from its western end.
    PascOnChain,
};

const Algorithm& demonstrationAlgorithm(Demonstration which);

} // namespace amoeboscope
