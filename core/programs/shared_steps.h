#pragma once

#include "core/subroutines/boundary_maxima.h"

namespace amoeboscope {

// The captions of the steps that several programs have.

inline constexpr std::string_view electionMechanism =
    "Nobody can tell when one candidate is left, so a clock decides when to stop. It runs three times, for about log n "
    "rounds each, and 16 more tosses follow. That leaves one leader with high probability: a tie has a chance below 1 "
    "in 100,000 n².";

constexpr Step boundaryElectionStep(const PhaseInfo& phase, std::string_view purpose = {}) {
    return {
        .phase = &phase,
        .id = "election",
        .title = "Elect a leader on each boundary",
        .purpose = purpose,
        .words = {.line = "Each boundary elects a leader.",
                  .goal = "A boundary is a cycle of identical amoebots, with no beginning. To count or measure "
                          "anything along it, one of them must be first: a leader.",
                  .idea = "Each boundary wires itself into one circuit, and all its amoebots start as candidates. In "
                          "every round each candidate tosses a coin, and heads beep. Tails that hear a beep retire. So "
                          "about half are left each time, and never none. Nobody can tell when one is left, so a clock "
                          "times it: all n amoebots toss a second coin, and each drops out at its first tails. That "
                          "takes about log n rounds. To be safe it is done three times, and 16 more tosses follow.",
                  .mechanism = "Those still in the clock beep on the global circuit, so silence ends it. One leader is "
                               "left with high probability: a tie has a chance below 1 in 100,000 n².",
                  .outcome = "Each boundary has one leader. Whatever is measured along a boundary will start there."},
        .section = "4.2",
        .marks = markSet({Mark::Selected, Mark::Candidate, Mark::Leader}),
        .outcomeMarks = markSet({Mark::Selected, Mark::Leader}),
        .tourRound = 1};
}

constexpr Step boundaryTestStep(const PhaseInfo& phase, std::string_view purpose = {}) {
    return {
        .phase = &phase,
        .id = "boundary-test",
        .title = "Tell holes from the outside",
        .purpose = purpose,
        .words = {.line = "Each boundary learns: hole or outside?",
                  .goal = "From close up, the rim of a hole looks just like the outer rim. Each boundary must find out "
                          "which of the two it is.",
                  .idea =
                      "Walk once along a boundary with the empty side on your left. Around a hole you make one full "
                      "turn to the left, around the outside one to the right. No amoebot sees a full turn, but each "
                      "sees if the walk swings past east at its own place, and which way. So the leader sends a beep "
                      "on that walk, over three wires side by side. Each left swing past east moves it one wire over, "
                      "and each right swing one back. The wire on which it returns gives the answer.",
                  .mechanism =
                      "The three wires are shifted in a circle, so they add up the swings modulo 3, which tells +1 "
                      "from -1. The paper takes this test as given; the three wires are this program's way.",
                  .outcome = "The leaders have told their boundaries. Every amoebot on a rim knows whether it faces a "
                             "hole or the outside."},
        .marks = markSet({Mark::Selected, Mark::Leader, Mark::HoleBoundary, Mark::OuterBoundary}),
        .outcomeMarks = markSet({Mark::HoleBoundary, Mark::OuterBoundary})};
}

constexpr BoundaryMaximaSteps boundaryMaximaSteps(const PhaseInfo& phase, std::string_view purpose = {}) {
    constexpr MarkSet contest = markSet({Mark::BlockStart, Mark::MaximumCandidate, Mark::MinimumCandidate});
    return {
        {.phase = &phase,
         .id = "blocks",
         .title = "Split the boundary into blocks",
         .purpose = purpose,
         .words = {.line = "Neighbours team up in blocks.",
                   .goal = "To find who lies furthest out, the amoebots must compare positions. But on a boundary of m "
                           "amoebots a position has about log m bits, too many for one amoebot. So neighbours team up: "
                           "a block of a few times log m amoebots can hold one position, with one bit each.",
                   .idea = "Nobody can count to log m, but PASC takes just that many rounds. So while it runs, a ruler "
                           "grows from the leader by one amoebot per round. Then PASC runs again. Each round doubles "
                           "the distance between its active amoebots, and it is stopped when that outgrows the ruler. "
                           "Those still active start the blocks.",
                   .mechanism = "All boundaries keep step through the global circuit, so m is the length of the "
                                "longest one that takes part. A boundary shorter than a block is one block.",
                   .outcome = "The boundary is divided into blocks, counted from its leader. Each is long enough to "
                              "store a position; a short rest at the end has joined the block before it."},
         .section = "4.3",
         .marks = markSet({Mark::Ruler, Mark::Leader, Mark::Active, Mark::BlockStart}),
         .outcomeMarks = markSet({Mark::BlockStart}),
         .tourRound = -2},
        {.phase = &phase,
         .id = "block-maxima",
         .title = "Find each block's winners",
         .purpose = purpose,
         .words =
             {.line = "Each block finds who lies furthest.",
              .goal = "The search has two stages, like heats and a final. In the heats, each block finds its own "
                      "winners: the amoebots that lie furthest in the direction sought.",
              .idea = "PASC tells each amoebot its offset from the block's start in that direction. Offsets are "
                      "compared from the highest bit down: candidates with the better bit beep, and the others retire "
                      "when they hear it. But PASC gives the lowest bit first and nobody can keep them all, so it is "
                      "run again for every bit. Within a block that is quick, since offsets there have very few bits.",
              .mechanism = "An offset within a block has about log log m bits, so the repeated runs take (log log m)² "
                           "rounds. Offsets can be negative, so the sign is compared first. If both a direction and "
                           "its opposite are sought, each has a voting wire of its own.",
              .outcome =
                  "In each block only the winners are still candidates. Amoebots that lie equally far win together."},
         .section = "4.3",
         .marks = contest,
         .tourRound = Step::withMostBits},
        {.phase = &phase,
         .id = "store",
         .title = "Store each block's best offset",
         .purpose = purpose,
         .words = {.line = "Each block notes its winner's position.",
                   .goal = "For the final, the blocks must compare their winners. Their offsets from the leader are "
                           "long, so running PASC again for every bit would be slow. Instead each block writes its "
                           "winners' offset down, once.",
                   .idea = "One PASC along the whole boundary gives the winners their offset from the leader, bit by "
                           "bit. They beep each bit to their block. There a cursor moves on by one amoebot per bit, "
                           "and whoever holds it keeps that bit.",
                   .mechanism = "The lowest bit is stored at the block's start. The sign comes last and is stored "
                                "flipped, so that the greater stored number always wins. For the opposite direction "
                                "all bits are stored inverted, for the same reason.",
                   .outcome = "Each block holds one number per direction sought, with one bit in each amoebot and the "
                              "highest bit at the cursor. The further out its winners lie, the greater the number.",
                   .idle = "No boundary has a second block, so the winners of the heats have won already."},
         .section = "4.3",
         .marks = contest | markSet({Mark::Cursor, Mark::StoresBits}),
         .evidence = markSet({Mark::Cursor}),
         .tourRound = 4},
        {.phase = &phase,
         .id = "compare",
         .title = "Compare the blocks",
         .purpose = purpose,
         .words = {.line = "The blocks compare their positions.",
                   .goal = "This is the final: the block with the greatest stored number holds the amoebots that lie "
                           "furthest out on the whole boundary.",
                   .idea = "The cursors walk back through the blocks, from the highest bit to the lowest, one per "
                           "round. A block with a 1 beeps along the boundary. A block with a 0 that hears it has lost, "
                           "and its winners retire.",
                   .mechanism = "Reading stored bits takes log m rounds in all, where running PASC again for every bit "
                                "would take log² m. This is what makes the whole algorithm logarithmic.",
                   .outcome = "Only the winners of the best blocks are still candidates. They lie furthest out on "
                              "their whole boundary, and they know it."},
         .section = "4.3",
         .marks = contest | markSet({Mark::Cursor, Mark::StoresBits}),
         .outcomeMarks = contest}};
}

} // namespace amoeboscope
