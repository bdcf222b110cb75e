#include "core/subroutines/maxima.h"

#include "core/subroutines/pasc.h"
#include "core/subroutines/signals.h"

namespace amoeboscope {
namespace {

// PASC streams an offset from its lowest bit up to its sign, but the consensus needs the bits the other way round. So
// each comparison runs PASC anew: first up to the sign, then up to the marked digit, which is one lower each time.

constexpr int highestWire = 2;
constexpr int lowestWire = 3;

enum class Bit : std::uint8_t { Sign, Digit };

Sectors higherByBit(Amoebot& amoebot, Bit kind) {
    const Sectors ones = amoebot.memory<Pasc>().bit;
    return kind == Bit::Sign ? ~ones : ones;
}

/// Only the next round shows whether the last bit is the one to compare, so the candidates vote on every bit, beside
/// the next iteration.
void streamAndVote(Amoebot& amoebot, Scope scope, Heading heading, Sought sought, Bit kind) {
    sendLinePasc(amoebot, scope, heading);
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
}

/// The last bit that was passed over is the next to compare.
void lowerMarker(Amoebot& amoebot) {
    auto& marker = amoebot.memory<BitMarker>();
    marker = {marker.nextOwn, marker.nextSkipped, {}, {}};
}

/// The vote on the bit just read does not count.
void passOverBit(Run& run, Scope scope, Heading heading) {
    run.then([](Amoebot& amoebot) {
        amoebot.memory<BitMarker>().nextOwn = amoebot.memory<Pasc>().turnedPassive;
        amoebot.memory<BitMarker>().nextSkipped = amoebot.memory<Pasc>().skippedTurnedPassive;
    });
    readLinePasc(run, scope, heading);
}

/// Reading a digit turns some grid line passive; reading the sign turns none.
void beepIfReadDigit(Amoebot& amoebot) {
    amoebot.beepGloballyIf(amoebot.memory<Pasc>().anyTurnedPassive());
}

void beepIfReadMarkedDigit(Amoebot& amoebot) {
    const auto& pasc = amoebot.memory<Pasc>();
    const auto& marker = amoebot.memory<BitMarker>();
    amoebot.beepGloballyIf(pasc.turnedPassive.meets(marker.own) || pasc.skippedTurnedPassive.meets(marker.skipped));
}

// These two return whether a lower digit is left, which is then marked.

bool compareSign(Run& run, Scope scope, Heading heading, Sought sought) {
    const auto readDigit = [&] {
        run.then(streamAndVote, scope, heading, sought, Bit::Sign);
        return run.round("PASC streams the next bit. The candidates vote on the last, in case it was the sign.",
                         beepIfReadDigit);
    };
    startLinePasc(run, scope, heading,
                  "PASC starts: each amoebot reads the lowest bit of its offset from the reference.");
    bool lowerDigit = false;
    while (readDigit()) {
        passOverBit(run, scope, heading);
        lowerDigit = true;
    }
    run.then(retireOutvoted, scope, Bit::Sign);
    run.then(lowerMarker);
    return lowerDigit;
}

bool compareMarkedDigit(Run& run, Scope scope, Heading heading, Sought sought) {
    const auto readMarkedDigit = [&] {
        run.then(streamAndVote, scope, heading, sought, Bit::Digit);
        return run.round("PASC streams the next bit. The candidates vote on the last; the vote counts if the "
                         "global circuit beeps.",
                         beepIfReadMarkedDigit);
    };
    startLinePasc(run, scope, heading,
                  "The candidates that lost the vote retire. PASC starts over, to reach the next lower bit.");
    bool lowerDigit = false;
    while (!readMarkedDigit()) {
        passOverBit(run, scope, heading);
        lowerDigit = true;
    }
    run.then(retireOutvoted, scope, Bit::Digit);
    run.then(lowerMarker);
    return lowerDigit;
}

} // namespace

void findExtremesBitByBit(Run& run, Scope scope, Heading heading, Sought sought) {
    run.forget<Echo>();
    bool digitLeft = compareSign(run, scope, heading, sought);
    while (digitLeft)
        digitLeft = compareMarkedDigit(run, scope, heading, sought);
    run.forget<Pasc, BitMarker, Echo>();
    run.notePascEnd();
}

} // namespace amoeboscope
