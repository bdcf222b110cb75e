#include "core/programs/answers.h"
#include "core/programs/picks.h"
#include "core/programs/programs.h"
#include "core/programs/shared_steps.h"
#include "core/subroutines/election.h"
#include "core/subroutines/pasc.h"
#include "core/subroutines/portals.h"
#include "core/subroutines/signals.h"
#include "core/support/wording.h"

#include <algorithm>

namespace amoeboscope {
namespace {
namespace pasc_demonstration {

constexpr PhaseInfo phase{"pasc", "PASC"};
constexpr Step referenceStep{
    .phase = &phase,
    .id = "reference",
    .title = "Agree on a reference",
    .words = {.line = "Agree on a reference.",
              .goal = "PASC measures from one amoebot, the reference.",
              .idea =
                  "You have picked none, so the amoebots elect one. In every round each candidate tosses a coin, and "
                  "heads beep. Tails that hear a beep retire. So about half are left each time, and never none.",
              .mechanism = electionMechanism,
              .outcome = "The leader is the reference.",
              .idle = "You have picked the reference, so no election is needed."},
    .section = "4.2",
    .marks = markSet({Mark::Candidate, Mark::Leader}),
    .evidence = markSet({Mark::Leader}),
    .tourRound = 3};
constexpr Step streamStep{
    .phase = &phase,
    .id = "stream",
    .title = "Stream the offsets",
    .words = {.line = "Every amoebot reads its offset.",
              .goal = "Tell every amoebot how many grid lines it lies beyond the reference.",
              .idea = "Two wires run through the structure, and each active grid line crosses them. The reference "
                      "beeps on its primary wire. Hearing it on the secondary means an odd number of crossings: a 1 "
                      "bit. Active lines that read a 1 turn passive, so the next round gives the next bit.",
              .mechanism = "This is the variant in which a whole grid line acts as one member. Lines before the "
                           "reference read a negative offset, in two's complement.",
              .outcome = "All bits have streamed past. The viewer has noted them and shows the numbers; an amoebot "
                         "keeps only the last bit."},
    .section = "4.3",
    .marks = markSet({Mark::Reference, Mark::Active, Mark::ReadOne}),
    .outcomeMarks = markSet({Mark::Reference})};

void program(Run& run, Parameters parameters) {
    run.beginStep(referenceStep);
    settleReference(run);

    run.beginStep(streamStep);
    run.then([](Amoebot& amoebot) { amoebot.memory<Pasc>().reference = wholeIf(amoebot.memory<Input>().reference); });
    startLinePasc(run, wholeStructure, parameters.heading,
                  "Every grid line is active and crosses the wires, so the beep tells odd offsets from even ones.");
    for (;;) {
        run.then(sendLinePasc, Scope(wholeStructure), parameters.heading);
        if (!run.round("Lines that read a 1 have turned passive and say so on the global circuit. The reference beeps "
                       "for the next bit.",
                       [](Amoebot& amoebot) { amoebot.beepGloballyIf(amoebot.memory<Pasc>().anyTurnedPassive()); }))
            break;
        readLinePasc(run, wholeStructure, parameters.heading);
    }
    run.round("No line turned passive, so the last bit was the sign and every offset is complete.");
}

std::vector<int> offsetsRead(const Frame& last) {
    const int bits = std::clamp(last.info().bitsRead, 1, 32);
    std::vector<int> offsets;
    offsets.reserve(last.finalReadings().size());
    for (const PascReading& reading : last.finalReadings()) {
        const std::int64_t value = reading.bits;
        offsets.push_back(static_cast<int>(value - (value >> (bits - 1) << bits)));
    }
    return offsets;
}

Answer answer(const Frame& last) {
    return {"offsets of " + countedAs(last.info().bitsRead, "bit", "bits"),
            {{"reference", amoebotsWith(last, Mark::Reference)}, {"offsets", offsetsRead(last)}}};
}

std::optional<std::string> verify(const RunInput& input, const Frame& last, const Job& /*job*/) {
    const Structure& structure = *input.structure;
    const std::vector<int> references = amoebotsWith(last, Mark::Reference);
    if (references.size() != 1 || input.reference.value_or(references.front()) != references.front())
        return "The amoebots did not agree on the reference.";
    const std::vector<int> offsets = offsetsRead(last);
    if (std::ssize(offsets) != structure.size())
        return "Not every amoebot read an offset.";
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot) {
        const int actual =
            height(structure.cell(amoebot) - structure.cell(references.front()), input.parameters.heading);
        if (offsets[amoebot] != actual)
            return "The amoebot at " + coordinatesOf(structure.cell(amoebot)) + " read " +
                   std::to_string(offsets[amoebot]) + " instead of " + std::to_string(actual) + ".";
    }
    return {};
}

} // namespace pasc_demonstration
} // namespace

const Algorithm& pascAlgorithm() {
    static const Layout layout = Layout::of<Input, Echo, Election, Pasc>();
    static const Algorithm algorithm{.id = "pasc",
                                     .title = "PASC",
                                     .summary = "Streams to every amoebot, bit by bit, how many grid lines it lies "
                                                "beyond a reference.",
                                     .takesHeading = true,
                                     .referenceName = "Reference",
                                     .answersWithReadings = true,
                                     .layout = &layout,
                                     .program = pasc_demonstration::program,
                                     .answer = pasc_demonstration::answer,
                                     .verify = pasc_demonstration::verify};
    return algorithm;
}

} // namespace amoeboscope
