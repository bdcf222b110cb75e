#include "core/subroutines/boundary_maxima.h"

#include "core/subroutines/blocks.h"
#include "core/subroutines/boundaries.h"
#include "core/subroutines/pasc.h"
#include "core/subroutines/signals.h"

namespace amoeboscope {
namespace {

/// The fields and wires of the search for one of the two extremes.
struct Contest {
    Sectors Extremes::*candidate;
    Sectors StoredOffsets::*bit;
    Sectors StoredOffsets::*bitAbove;
    Sectors StoredOffsets::*token;
    bool inverted;
    int bitWire;
    int tokenWire;
};

constexpr int cursorWire = 2;

std::span<const Contest> contests(Sought sought) {
    using S = StoredOffsets;
    static constexpr std::array<Contest, 2> both{
        {{&Extremes::highest, &S::highestBit, &S::highestBitAbove, &S::highestToken, false, 0, 2},
         {&Extremes::lowest, &S::lowestBit, &S::lowestBitAbove, &S::lowestToken, true, 1, 3}}};
    return {both.data(), sought == Sought::Highest ? 1U : 2U};
}

Members longChains(Amoebot& amoebot) {
    return boundaryChains(amoebot).within(amoebot.memory<StoredOffsets>().severalBlocks);
}

Members blocksOfLongChains(Amoebot& amoebot) {
    return boundaryBlocks(amoebot).within(amoebot.memory<StoredOffsets>().severalBlocks);
}

bool findLongChains(Run& run) {
    const bool any = run.round("Does any boundary have a second block? Its start beeps.", [](Amoebot& amoebot) {
        const Sectors laterStarts = amoebot.memory<Blocks>().start - amoebot.memory<Boundaries>().head;
        tell(amoebot, boundaryChains(amoebot), 0, laterStarts);
        amoebot.beepGloballyIf(laterStarts.any());
    });
    run.then([](Amoebot& amoebot) {
        auto& stored = amoebot.memory<StoredOffsets>();
        stored.severalBlocks = told(amoebot, boundaryChains(amoebot), 0);
        stored.cursor = amoebot.memory<Blocks>().start & stored.severalBlocks;
    });
    return any;
}

void tellBlockTheBit(Amoebot& amoebot, Sought sought) {
    const auto& pasc = amoebot.memory<Pasc>();
    for (const Contest& contest : contests(sought))
        tell(amoebot, blocksOfLongChains(amoebot), contest.bitWire,
             amoebot.memory<Extremes>().*contest.candidate & (contest.inverted ? ~pasc.bit : pasc.bit));
    amoebot.beepGloballyIf(pasc.anyTurnedPassive());
}

/// The sign is stored flipped: then the bits compare like those of a number without sign.
void storeBit(Amoebot& amoebot, Sought sought, bool isSign) {
    auto& stored = amoebot.memory<StoredOffsets>();
    for (const Contest& contest : contests(sought)) {
        const Sectors heard = told(amoebot, blocksOfLongChains(amoebot), contest.bitWire);
        const Sectors ones = isSign ? ~heard : heard;
        stored.*contest.bit |= ones & stored.cursor;
        stored.*contest.bitAbove |= ones & stored.behindCursor;
    }
}

void storeOffsets(Run& run, Heading heading, Sought sought) {
    run.then([](Amoebot& amoebot) { amoebot.memory<Pasc>().reference = longChains(amoebot).firsts(); });
    startLinePasc(run, longChains, heading, "PASC streams the lowest bit of each amoebot's offset from the leader.");
    for (;;) {
        const bool more = run.round("Each block's winners beep that bit to the block, and the cursor stores it.",
                                    tellBlockTheBit, sought);
        run.then(storeBit, sought, !more);
        if (!more)
            break;
        run.then(sendLinePasc, Scope(longChains), heading);
        run.round("PASC streams the next bit, and the cursor moves on by one amoebot.", [](Amoebot& amoebot) {
            nudge(amoebot, longChains(amoebot), cursorWire, amoebot.memory<StoredOffsets>().cursor, &Member::out);
        });
        readLinePasc(run, longChains, heading);
        run.then([](Amoebot& amoebot) {
            auto& stored = amoebot.memory<StoredOffsets>();
            stored.behindCursor = stored.cursor;
            stored.cursor = nudged(amoebot, longChains(amoebot), cursorWire, &Member::in);
        });
    }
    run.forget<Pasc>();
}

void turnCursorIntoTokens(Amoebot& amoebot, Sought sought) {
    auto& stored = amoebot.memory<StoredOffsets>();
    for (const Contest& contest : contests(sought))
        stored.*contest.token = stored.cursor;
    stored.cursor = stored.behindCursor = {};
}

void beepStoredBit(Amoebot& amoebot, Sought sought) {
    const auto& stored = amoebot.memory<StoredOffsets>();
    const Members chains = longChains(amoebot);
    for (const Contest& contest : contests(sought)) {
        const Sectors passing = stored.*contest.token - amoebot.memory<Blocks>().start;
        tell(amoebot, chains, contest.bitWire, stored.*contest.token & stored.*contest.bit, WireRole::Vote);
        nudge(amoebot, chains, contest.tokenWire, passing, &Member::in);
        amoebot.beepGloballyIf(passing.any());
    }
}

/// The receiver knows the sender's bit too, so it can tell by itself whether its block has just lost.
void takeTokenUnlessBeaten(Amoebot& amoebot, Sought sought) {
    auto& stored = amoebot.memory<StoredOffsets>();
    const Members chains = longChains(amoebot);
    for (const Contest& contest : contests(sought))
        stored.*contest.token = nudged(amoebot, chains, contest.tokenWire, &Member::out) -
                                (told(amoebot, chains, contest.bitWire) - stored.*contest.bitAbove);
}

void announceWinningBlocks(Amoebot& amoebot, Sought sought) {
    auto& stored = amoebot.memory<StoredOffsets>();
    for (const Contest& contest : contests(sought)) {
        stored.*contest.token -= told(amoebot, longChains(amoebot), contest.bitWire) - stored.*contest.bit;
        tell(amoebot, blocksOfLongChains(amoebot), contest.bitWire, stored.*contest.token);
    }
}

void retireLosingBlocks(Amoebot& amoebot, Sought sought) {
    for (const Contest& contest : contests(sought))
        amoebot.memory<Extremes>().*contest.candidate -=
            amoebot.memory<StoredOffsets>().severalBlocks - told(amoebot, blocksOfLongChains(amoebot), contest.bitWire);
}

void compareOffsets(Run& run, Sought sought) {
    run.then(turnCursorIntoTokens, sought);
    while (run.round("Blocks whose current bit is 1 beep. Those with a 0 that hear it drop out; the rest move one bit "
                     "down.",
                     beepStoredBit, sought))
        run.then(takeTokenUnlessBeaten, sought);
    run.round("The blocks that never lost tell their winners.", announceWinningBlocks, sought);
    run.then(retireLosingBlocks, sought);
}

} // namespace

void findBoundaryExtremes(Run& run, const BoundaryMaximaSteps& steps, Heading heading, Sought sought) {
    run.beginStep(steps.blocks);
    formBlocks(run);

    run.beginStep(steps.blockMaxima);
    run.then(
        [](Amoebot& amoebot, Sought wanted) {
            for (const Contest& contest : contests(wanted))
                amoebot.memory<Extremes>().*contest.candidate = boundaryCycles(amoebot).sectors();
            amoebot.memory<Pasc>().reference = amoebot.memory<Blocks>().start;
        },
        sought);
    findExtremesBitByBit(run, boundaryBlocks, heading, sought);

    run.beginStep(steps.store);
    if (findLongChains(run)) {
        storeOffsets(run, heading, sought);
        run.beginStep(steps.compare);
        compareOffsets(run, sought);
    }
    run.forget<Blocks, StoredOffsets, Echo>();
}

} // namespace amoeboscope
