#include "core/subroutines/maxima.h"

#include "core/subroutines/pasc.h"
#include "core/subroutines/signals.h"

namespace amoeboscope {
namespace {

constexpr int highestWire = 2;
constexpr int lowestWire = 3;

enum class Bit : std::uint8_t { Sign, Digit };

Sectors higherByBit(Amoebot& amoebot, Bit kind) {
    const Sectors ones = amoebot.memory<Pasc>().bit;
    return kind == Bit::Sign ? ~ones : ones;
}

/// Only the next round shows whether the last bit is the one to compare, so the candidates vote on every bit, beside
/// the next iteration.
void vote(Amoebot& amoebot, Scope scope, Sought sought, Bit kind) {
    const auto& extremes = amoebot.memory<Extremes>();
    const Members members = scope(amoebot);
    tell(amoebot, members, highestWire, extremes.highest & higherByBit(amoebot, kind), WireRole::Vote);
    if (sought == Sought::HighestAndLowest)
        tell(amoebot, members, lowestWire, extremes.lowest - higherByBit(amoebot, kind), WireRole::Vote);
}

void retireOutvoted(Amoebot& amoebot, Scope scope, Bit kind) {
    auto& extremes = amoebot.memory<Extremes>();
    const Members members = scope(amoebot);
    extremes.highest -= told(amoebot, members, highestWire) - higherByBit(amoebot, kind);
    extremes.lowest -= told(amoebot, members, lowestWire) & higherByBit(amoebot, kind);

    auto& marker = amoebot.memory<BitMarker>();
    marker = {marker.nextOwn, marker.nextSkipped, {}, {}};
}

void beepIfDue(Amoebot& amoebot, Bit kind) {
    const auto& pasc = amoebot.memory<Pasc>();
    const auto& marker = amoebot.memory<BitMarker>();
    amoebot.beepGloballyIf(kind == Bit::Sign ? pasc.anyTurnedPassive()
                                             : pasc.turnedPassive.meets(marker.own) ||
                                                   pasc.skippedTurnedPassive.meets(marker.skipped));
}

/// Runs PASC up to the sign or the marked bit, and compares that. Returns whether there is a lower bit.
bool compareBit(Run& run, Scope scope, Heading heading, Sought sought, Bit kind) {
    const bool sign = kind == Bit::Sign;
    startLinePasc(run, scope, heading,
                  sign ? "PASC starts: each amoebot reads the lowest bit of its offset from the reference."
                       : "The candidates that lost the vote retire. PASC starts over, to reach the next lower bit.");
    for (bool lowerBit = false;; lowerBit = true) {
        run.then(sendLinePasc, scope, heading);
        run.then(vote, scope, sought, kind);
        const bool globalBeep =
            run.round(sign ? "PASC streams the next bit. The candidates vote on the last, in case it was the sign."
                           : "PASC streams the next bit. The candidates vote on the last; the vote counts if the "
                             "global circuit beeps.",
                      beepIfDue, kind);
        if (globalBeep != sign) {
            run.then(retireOutvoted, scope, kind);
            return lowerBit;
        }
        run.then([](Amoebot& amoebot) {
            amoebot.memory<BitMarker>().nextOwn = amoebot.memory<Pasc>().turnedPassive;
            amoebot.memory<BitMarker>().nextSkipped = amoebot.memory<Pasc>().skippedTurnedPassive;
        });
        readLinePasc(run, scope, heading);
    }
}

} // namespace

void findExtremesBitByBit(Run& run, Scope scope, Heading heading, Sought sought) {
    run.forget<Echo>();
    for (Bit kind = Bit::Sign; compareBit(run, scope, heading, sought, kind);)
        kind = Bit::Digit;
    run.forget<Pasc, BitMarker, Echo>();
    run.notePascEnd();
}

} // namespace amoeboscope
