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

constexpr Chapter boundaryPhase{"boundary", "Outer boundary"};
constexpr Chapter referencePhase{"reference", "Reference"};
constexpr Chapter maximaPhase{"maxima", "Global maxima"};

constexpr Step selectionStep{&boundaryPhase,
                             "selection",
                             "Find the edge of the selection",
                             "The maxima of a connected set lie on its outer boundary. So the selected amoebots treat "
                             "every other neighbour as a gap, and go on as if they were the whole structure.",
                             "4.3",
                             markSet({Mark::Selected})};
constexpr Step electionStep = boundaryElectionStep(boundaryPhase);
constexpr Step testStep = boundaryTestStep(boundaryPhase);
constexpr BoundaryMaximaSteps blockSteps = boundaryMaximaSteps(maximaPhase);

constexpr Step referenceStep{&referencePhase,
                             "election",
                             "Elect a reference",
                             "Amoebots have no coordinates, only offsets from some other amoebot. Any one will do, so "
                             "they toss coins until one candidate is left.",
                             "4.2",
                             markSet({Mark::Selected, Mark::Candidate, Mark::Leader, Mark::Clock})};
constexpr Step consensusStep{
    &maximaPhase,
    "consensus",
    "Compare bit by bit",
    "PASC streams every amoebot's offset from the reference, lowest bit first, but a comparison "
    "must begin at the highest bit. Nobody can store the offset, so PASC is run again for "
    "every bit. That makes log n runs of up to log n rounds.",
    "4.3",
    markSet({Mark::Selected, Mark::Reference, Mark::MaximumCandidate})};
constexpr Step resultStep{&maximaPhase,
                          "result",
                          "The global maxima",
                          "The candidates that never lost a comparison lie furthest in the chosen direction. Each "
                          "knows this of itself, and none has ever held a coordinate.",
                          "4.3",
                          markSet({Mark::Selected, Mark::Maximum})};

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
