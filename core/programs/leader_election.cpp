#include "core/programs/answers.h"
#include "core/programs/picks.h"
#include "core/programs/programs.h"
#include "core/programs/shared_steps.h"
#include "core/subroutines/election.h"
#include "core/subroutines/portals.h"
#include "core/subroutines/signals.h"
#include "core/support/wording.h"

#include <algorithm>

namespace amoeboscope {
namespace {
namespace leader_election {

constexpr PhaseInfo phase{"election", "Leader election"};
constexpr Step step{
    .phase = &phase,
    .id = "tosses",
    .title = "Toss coins until one is left",
    .words = {.line = "Toss coins until one is left.",
              .goal = "All amoebots are alike and run the same program, so only chance can single one out.",
              .idea = "The whole structure is one circuit. In every round each candidate tosses a coin, and heads "
                      "beep. Tails that hear a beep retire. So about half are left each time, and never none.",
              .mechanism = electionMechanism,
              .outcome = "One candidate is left, and knows that it is the leader."},
    .section = "4.2",
    .marks = markSet({Mark::Selected, Mark::Candidate, Mark::Leader}),
    .tourRound = 3};

void program(Run& run, Parameters /*parameters*/) {
    run.beginStep(step);
    settleSelection(run);
    run.then([](Amoebot& amoebot) { amoebot.memory<Election>().candidate = wholeIf(isSelected(amoebot)); });
    elect(run, wholeStructure);
}

Answer answer(const Frame& last) {
    return {countedAs(last.count(Mark::Leader), "leader", "leaders"), {{"leaders", amoebotsWith(last, Mark::Leader)}}};
}

std::optional<std::string> verify(const RunInput& input, const Frame& last, const Job& /*job*/) {
    const std::vector<int> leaders = amoebotsWith(last, Mark::Leader);
    if (leaders.size() != 1)
        return "There are " + std::to_string(leaders.size()) + " leaders instead of one.";
    if (!std::ranges::binary_search(selectionOrAll(input), leaders.front()))
        return "The leader at " + coordinatesOf(input.structure->cell(leaders.front())) + " was no candidate.";
    return {};
}

} // namespace leader_election
} // namespace

const Algorithm& leaderElectionAlgorithm() {
    static const Layout layout = Layout::of<Input, Picks, Echo, Election>();
    static const Algorithm algorithm{.id = "leader-election",
                                     .title = "Leader election",
                                     .summary =
                                         "Singles out one of the candidates by tossing coins, with high probability.",
                                     .selectionName = "Candidates",
                                     .layout = &layout,
                                     .program = leader_election::program,
                                     .answer = leader_election::answer,
                                     .verify = leader_election::verify};
    return algorithm;
}

} // namespace amoeboscope
