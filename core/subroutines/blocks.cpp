#include "core/subroutines/blocks.h"

#include "core/subroutines/boundaries.h"
#include "core/subroutines/pasc.h"
#include "core/subroutines/signals.h"

namespace amoeboscope {
namespace {

constexpr int rulerWire = 2;

void startChainPasc(Run& run) {
    run.then([](Amoebot& amoebot) {
        amoebot.memory<Pasc>() = Pasc::alongLinks(boundaryChains(amoebot), boundaryChains(amoebot).firsts());
    });
    run.notePascStart(false);
}

void readChainPasc(Run& run) {
    run.then([](Amoebot& amoebot) { amoebot.memory<Pasc>().read(amoebot, boundaryChains(amoebot)); });
    run.notePascBit();
}

void growRuler(Run& run) {
    startChainPasc(run);
    run.then([](Amoebot& amoebot) { amoebot.memory<Blocks>().ruler = boundaryChains(amoebot).firsts(); });
    for (bool more = true; more;) {
        more = run.round("PASC halves the active amoebots of each boundary, and the ruler grows by one amoebot.",
                         [](Amoebot& amoebot) {
                             const Members chains = boundaryChains(amoebot);
                             const auto& pasc = amoebot.memory<Pasc>();
                             pasc.send(amoebot, chains);
                             nudge(amoebot, chains, rulerWire, amoebot.memory<Blocks>().ruler, &Member::out);
                             amoebot.beepGloballyIf(pasc.active.any());
                         });
        readChainPasc(run);
        run.then([](Amoebot& amoebot) {
            amoebot.memory<Blocks>().ruler |= nudged(amoebot, boundaryChains(amoebot), rulerWire, &Member::in);
        });
    }
}

void spaceStartsByRuler(Run& run) {
    startChainPasc(run);
    while (run.round("PASC runs again, until no active amoebot is left on the ruler.", [](Amoebot& amoebot) {
        const auto& pasc = amoebot.memory<Pasc>();
        pasc.send(amoebot, boundaryChains(amoebot));
        amoebot.beepGloballyIf(pasc.active.meets(amoebot.memory<Blocks>().ruler));
    }))
        readChainPasc(run);
    run.then([](Amoebot& amoebot) {
        amoebot.memory<Blocks>() = {{}, amoebot.memory<Pasc>().active | boundaryChains(amoebot).firsts()};
    });
    run.forget<Pasc>();
    run.notePascEnd();
}

void mergeLastBlock(Run& run) {
    run.round("The active amoebots start blocks. The leader beeps backwards: the last block may be too short, so it "
              "joins the one before.",
              [](Amoebot& amoebot) {
                  const Members cycles = boundaryCycles(amoebot);
                  seekNearest(amoebot, cycles, 0, {}, amoebot.memory<Blocks>().start);
                  nudge(amoebot, cycles, 0, amoebot.memory<Boundaries>().head, &Member::in);
              });
    run.then([](Amoebot& amoebot) {
        amoebot.memory<Blocks>().start -=
            nudged(amoebot, boundaryCycles(amoebot), 0, &Member::out) - amoebot.memory<Boundaries>().head;
    });
}

} // namespace

void formBlocks(Run& run) {
    growRuler(run);
    spaceStartsByRuler(run);
    mergeLastBlock(run);
}

Members boundaryBlocks(Amoebot& amoebot) {
    return boundaryCycles(amoebot).openedAt(amoebot.memory<Blocks>().start);
}

} // namespace amoeboscope
