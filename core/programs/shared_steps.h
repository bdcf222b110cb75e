#pragma once

#include "core/subroutines/boundary_maxima.h"

namespace amoeboscope {

// The captions of the steps that several programs have.

constexpr Step boundaryElectionStep(const Chapter& phase) {
    return {&phase,
            "election",
            "Elect a leader on each boundary",
            "Each boundary wires itself into one circuit, and its amoebots toss coins until one candidate is left. "
            "A boundary is a cycle with no beginning; the leader gives it one. Nobody knows n, so a clock of coin "
            "tosses on the global circuit decides when enough rounds have passed.",
            "4.2",
            markSet({Mark::Selected, Mark::Candidate, Mark::Leader, Mark::Clock})};
}

constexpr Step boundaryTestStep(const Chapter& phase) {
    return {&phase,
            "boundary-test",
            "Tell holes from the outside",
            "From close up, the rim of a hole looks just like the outer rim. But walked with the gaps on the left, a "
            "hole turns once to the left and the outer boundary once to the right. Three wires that twist at every "
            "turn through east add this up, and the wire on which the leader's beep comes back gives the answer.",
            "4.2",
            markSet({Mark::Selected, Mark::Leader, Mark::HoleBoundary, Mark::OuterBoundary})};
}

constexpr BoundaryMaximaSteps boundaryMaximaSteps(const Chapter& phase) {
    constexpr MarkSet contest =
        markSet({Mark::Selected, Mark::BlockStart, Mark::MaximumCandidate, Mark::MinimumCandidate});
    return {
        {&phase, "blocks", "Split the boundary into blocks",
         "No amoebot can store a coordinate, but a block of about log n amoebots can, one bit each. PASC needs log n "
         "iterations to count a chain, so a ruler that grows by one member per iteration ends up that long. A second "
         "PASC thins out the active members until they stand at least a ruler apart; they start the blocks.",
         "4.3", markSet({Mark::Selected, Mark::Ruler, Mark::Leader, Mark::Active, Mark::BlockStart})},
        {&phase, "block-maxima", "Find the extremes of each block",
         "PASC streams each member's offset from its block's start, lowest bit first, but a comparison must begin "
         "at the highest bit. So PASC is run again for every bit, and candidates with the worse bit retire. That is "
         "slow in general, but a block is so short that its offsets have only a few bits.",
         "4.3", contest},
        {&phase, "store", "Store each block's best offset",
         "One PASC along the whole chain gives each block's winners their offset from the leader. They pass each bit "
         "to their block, where a cursor moves along and leaves one bit with each member. If no chain has a second "
         "block, there is nothing to store.",
         "4.3", contest | markSet({Mark::Cursor})},
        {&phase, "compare", "Compare the blocks",
         "The stored offsets can be read from the highest bit down, one round per bit and with no PASC. Blocks with "
         "the worse bit drop out, and the winners of the blocks that remain are the extremes of the whole boundary. "
         "This is what turns log² n rounds into log n.",
         "4.3", contest | markSet({Mark::Cursor})},
    };
}

} // namespace amoeboscope
