#include "core/programs/decomposition/captions.h"
#include "core/programs/decomposition/phases.h"
#include "core/subroutines/boundaries.h"
#include "core/subroutines/signals.h"

namespace amoeboscope::decomposition {
namespace {

/// Counter-clockwise round a hole, its western extremes come from north to south and its eastern ones from south to
/// north. So the ties need no second search: the first one met from the other side wins.
void sendRoundTheNorth(Amoebot& amoebot) {
    const auto& extremes = amoebot.memory<Extremes>();
    const Members cycles = boundaryCycles(amoebot);
    seekNearest(amoebot, cycles, 0, extremes.highest, extremes.lowest);
    seekNearest(amoebot, cycles, 1, extremes.lowest, extremes.highest);
}

void tellPortalsOfExtremes(Amoebot& amoebot) {
    const Extremes tied = std::exchange(amoebot.memory<Extremes>(), {});
    const Members cycles = boundaryCycles(amoebot);
    auto& extremes = amoebot.memory<HoleExtremes>();
    extremes.westmost = tied.lowest & nudged(amoebot, cycles, 0, &Member::in);
    extremes.eastmost = tied.highest & nudged(amoebot, cycles, 1, &Member::out);
    tell(amoebot, portals(amoebot, Axis::Y), 0, extremes.westmost | extremes.eastmost);
}

void planCutsAtExtremes(Amoebot& amoebot) {
    planPortalCut(amoebot, told(amoebot, portals(amoebot, Axis::Y), 0), Axis::Y);
    const auto& extremes = amoebot.memory<HoleExtremes>();
    if (extremes.westmost.any())
        amoebot.memory<Division>().planned.add(sse);
    if (extremes.eastmost.any())
        amoebot.memory<Division>().planned.add(west);
}

} // namespace

bool splitIntoSimpleRegions(Run& run) {
    run.beginStep(steps::boundaryElection);
    run.then([](Amoebot& amoebot) { amoebot.memory<Boundaries>().takingPart = Sectors::all(); });
    electBoundaryHeads(run);

    run.beginStep(steps::boundaryTest);
    const bool anyHole = testBoundaries(run);
    if (anyHole) {
        run.then([](Amoebot& amoebot) { keepOnly(amoebot, &Boundaries::hole); });
        findBoundaryExtremes(run, steps::holeMaxima, Heading::ESE, Sought::HighestAndLowest);

        run.beginStep(steps::openHoles);
        run.round("The candidates at each end beep around the hole. At the other end, the one that hears it from the "
                  "north wins the tie.",
                  sendRoundTheNorth);
        run.round("The two ends of each hole beep along their y-portals.", tellPortalsOfExtremes);
        run.then(planCutsAtExtremes);
        makeCuts(run, "The portals that heard a beep are cut, and the ends make node cuts towards their holes.");
    }
    run.forget<Boundaries, HoleExtremes, Echo>();
    return anyHole;
}

} // namespace amoeboscope::decomposition
