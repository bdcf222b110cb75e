#include "core/programs/answers.h"
#include "core/programs/picks.h"
#include "core/programs/programs.h"
#include "core/programs/shared_steps.h"
#include "core/subroutines/blocks.h"
#include "core/subroutines/boundaries.h"
#include "core/subroutines/election.h"
#include "core/subroutines/pasc.h"
#include "core/subroutines/portals.h"
#include "core/subroutines/signals.h"
#include "core/support/wording.h"

#include <algorithm>

namespace amoeboscope {
namespace {
namespace maxima {

struct Result {
    bool maximum;

    static constexpr std::string_view name = "result";
    static std::vector<Field> fields() { return {{"global maximum", &Result::maximum, Mark::Maximum}}; }
};

constexpr PhaseInfo boundaryPhase{
    "boundary", "Outer boundary",
    "Whoever lies furthest in a direction lies on the outer boundary of the selection. So "
    "first that boundary finds itself, and elects a leader to measure from."};
constexpr PhaseInfo referencePhase{
    "reference", "Reference",
    "Amoebots have no coordinates, only offsets from some other amoebot. So first they agree on one to measure from."};
constexpr PhaseInfo maximaPhase{
    "maxima", "Global maxima",
    "Find the selected amoebots that lie furthest in the chosen direction, although no amoebot can store a position."};

constexpr Step selectionStep{
    .phase = &boundaryPhase,
    .id = "selection",
    .title = "Find the edge of the selection",
    .words = {.line = "The selection finds its edge.",
              .goal = "Only the selected amoebots compete, so they must know where the selection ends.",
              .idea = "They beep to their neighbours. A neighbour that stays silent counts as a gap from now on.",
              .outcome = "The selected amoebots go on as if they were the whole structure. If none were picked, all "
                         "count as selected."},
    .section = "4.3",
    .marks = markSet({Mark::Selected}),
    .tourRound = 1};
constexpr Step electionStep = boundaryElectionStep(boundaryPhase);
constexpr Step testStep = boundaryTestStep(boundaryPhase);
constexpr BoundaryMaximaSteps blockSteps = boundaryMaximaSteps(maximaPhase);
constexpr Step referenceStep{
    .phase = &referencePhase,
    .id = "election",
    .title = "Elect a reference",
    .words = {.line = "Elect a reference.",
              .goal = "Any amoebot will do as the reference, but it must be just one.",
              .idea = "In every round each candidate tosses a coin, and heads beep. Tails that hear a beep retire. So "
                      "about half are left each time, and never none.",
              .mechanism = electionMechanism,
              .outcome = "The leader is the reference."},
    .section = "4.2",
    .marks = markSet({Mark::Selected, Mark::Candidate, Mark::Leader}),
    .outcomeMarks = markSet({Mark::Selected, Mark::Leader}),
    .tourRound = 3};
constexpr Step consensusStep{
    .phase = &maximaPhase,
    .id = "consensus",
    .title = "Compare bit by bit",
    .words = {.line = "Compare offsets, bit by bit.",
              .goal = "Of all offsets from the reference, find the greatest.",
              .idea = "Offsets are compared from the highest bit down: candidates with a 1 beep, and those with a 0 "
                      "retire when they hear it. But PASC gives the lowest bit first and nobody can keep them all, so "
                      "it is run again for every bit.",
              .mechanism = "That makes log n runs of up to log n rounds. Nobody can store which bit is next either: "
                           "the grid lines that turn passive on reading it stand for it.",
              .outcome = "Only the candidates with the greatest offset are left."},
    .section = "4.3",
    .marks = markSet({Mark::Selected, Mark::Reference, Mark::MaximumCandidate}),
    .outcomeMarks = markSet({Mark::Selected, Mark::MaximumCandidate}),
    .tourRound = 1};
constexpr Step resultStep{
    .phase = &maximaPhase,
    .id = "result",
    .title = "The global maxima",
    .words = {.line = "Those left lie furthest.",
              .idea = "The candidates that never lost a comparison lie furthest in the chosen direction.",
              .outcome = "Each knows this of itself, and none has ever held a coordinate."},
    .section = "4.3",
    .marks = markSet({Mark::Selected, Mark::Maximum})};

void announce(Run& run) {
    run.beginStep(resultStep);
    run.round("The remaining candidates are the global maxima.",
              [](Amoebot& amoebot) { amoebot.memory<Result>().maximum = amoebot.memory<Extremes>().highest.any(); });
}

void restrictToSelection(Run& run) {
    settleSelection(run);
    run.round("Selected amoebots beep to their neighbours.", [](Amoebot& amoebot) {
        if (isSelected(amoebot))
            greet(amoebot, copies(amoebot.neighbours(), {}).begin()->lanes);
    });
    run.then([](Amoebot& amoebot) {
        auto& boundaries = amoebot.memory<Boundaries>();
        boundaries.ignored = amoebot.neighbours() - raysOf(greeted(amoebot));
        boundaries.takingPart = wholeIf(isSelected(amoebot));
    });
}

void throughBlocks(Run& run, Parameters parameters) {
    run.beginStep(selectionStep);
    restrictToSelection(run);
    run.beginStep(electionStep);
    electBoundaryHeads(run);
    run.beginStep(testStep);
    testBoundaries(run);
    run.then([](Amoebot& amoebot) { keepOnly(amoebot, &Boundaries::outer); });
    findBoundaryExtremes(run, blockSteps, parameters.heading, Sought::Highest);
    announce(run);
}

void bitByBit(Run& run, Parameters parameters) {
    run.beginStep(referenceStep);
    settleSelection(run);
    run.then([](Amoebot& amoebot) { amoebot.memory<Election>().candidate = wholeIf(isSelected(amoebot)); });
    elect(run, wholeStructure);

    run.beginStep(consensusStep);
    run.then([](Amoebot& amoebot) {
        amoebot.memory<Pasc>().reference = amoebot.memory<Election>().leader;
        amoebot.memory<Extremes>().highest = wholeIf(isSelected(amoebot));
    });
    run.forget<Election>();
    findExtremesBitByBit(run, wholeStructure, parameters.heading, Sought::Highest);
    announce(run);
}

Answer answer(const Frame& last) {
    return {countedAs(last.count(Mark::Maximum), "global maximum", "global maxima"),
            {{"maxima", amoebotsWith(last, Mark::Maximum)}}};
}

std::optional<std::string> verify(const RunInput& input, const Frame& last, const Job& /*job*/) {
    const auto heightOf = [&](int amoebot) { return height(input.structure->cell(amoebot), input.parameters.heading); };
    std::vector<int> furthest = selectionOrAll(input);
    const int best = heightOf(std::ranges::max(furthest, {}, heightOf));
    std::erase_if(furthest, [&](int amoebot) { return heightOf(amoebot) < best; });
    return firstDifference(*input.structure, amoebotsWith(last, Mark::Maximum), furthest, "a global maximum");
}

} // namespace maxima
} // namespace

const Algorithm& globalMaximaAlgorithm() {
    static const Layout layout = Layout::of<Input, Picks, Echo, Election, Boundaries, Pasc, Blocks, Extremes, BitMarker,
                                            StoredOffsets, maxima::Result>();
    static const Algorithm algorithm{.id = "global-maxima",
                                     .title = "Global maxima in O(log n)",
                                     .summary =
                                         "Finds the amoebots of a connected set that lie furthest in a direction, "
                                         "by storing offsets in blocks of its outer boundary.",
                                     .takesHeading = true,
                                     .selectionName = "Selection",
                                     .needsConnectedSelection = true,
                                     .layout = &layout,
                                     .program = maxima::throughBlocks,
                                     .answer = maxima::answer,
                                     .verify = maxima::verify};
    return algorithm;
}

const Algorithm& globalMaximaLog2Algorithm() {
    static const Layout layout = Layout::of<Input, Picks, Echo, Election, Pasc, Extremes, BitMarker, maxima::Result>();
    static const Algorithm algorithm{.id = "global-maxima-log2",
                                     .title = "Global maxima in O(log² n)",
                                     .summary = "The earlier algorithm, which runs PASC again for every bit. It takes "
                                                "any selection.",
                                     .takesHeading = true,
                                     .selectionName = "Selection",
                                     .layout = &layout,
                                     .program = maxima::bitByBit,
                                     .answer = maxima::answer,
                                     .verify = maxima::verify};
    return algorithm;
}

} // namespace amoeboscope
