#include "core/subroutines/election.h"

#include "core/subroutines/signals.h"

namespace amoeboscope {
namespace {

/// The number of tosses must depend on the size of the whole structure, as there may be n/2 small groups. A run of the
/// clock lasts about log2 n rounds.
constexpr int clockRuns = 3;
/// "With high probability" is a weak bound for tiny structures. Each extra toss halves the chance of a tie.
constexpr int extraTosses = 16;

void tossCoins(Amoebot& amoebot, Scope scope) {
    auto& election = amoebot.memory<Election>();
    const Members members = scope(amoebot);
    election.heads = members.within(election.candidate).where([&](const Member&) { return amoebot.toss(); });
    tell(amoebot, members, 0, election.heads, WireRole::Vote);

    election.aliveInClock = election.aliveInClock && amoebot.toss();
    amoebot.beepGloballyIf(election.aliveInClock);
}

void retireTails(Amoebot& amoebot, Scope scope) {
    auto& election = amoebot.memory<Election>();
    election.candidate -= told(amoebot, scope(amoebot).within(election.candidate - election.heads), 0) - election.heads;
}

bool tossOnce(Run& run, Scope scope, std::string_view sentence) {
    const bool clockIsRunning = run.round(sentence, tossCoins, scope);
    run.then(retireTails, scope);
    return clockIsRunning;
}

void announceLeaders(Amoebot& amoebot, Scope scope) {
    auto& election = amoebot.memory<Election>();
    election = {.candidate = {}, .heads = {}, .leader = election.candidate, .aliveInClock = false};
    tell(amoebot, scope(amoebot), 0, election.leader);
}

} // namespace

void elect(Run& run, Scope scope) {
    for (int clock = 0; clock < clockRuns; ++clock) {
        run.then([](Amoebot& amoebot) { amoebot.memory<Election>().aliveInClock = true; });
        while (tossOnce(run, scope,
                        "Candidates toss a coin: heads beep, and tails that hear it retire. "
                        "Alongside, the clock runs down.")) {
        }
    }
    for (int toss = 0; toss < extraTosses; ++toss)
        tossOnce(run, scope, "The clock has run out three times. Sixteen more tosses make a tie very unlikely.");
    run.noteLeaders();
    run.round("The candidates that are left become leaders and beep.", announceLeaders, scope);
}

} // namespace amoeboscope
