#include "core/programs/answers.h"
#include "core/programs/picks.h"
#include "core/programs/programs.h"
#include "core/subroutines/election.h"
#include "core/subroutines/pasc.h"
#include "core/subroutines/portals.h"
#include "core/subroutines/signals.h"
#include "core/support/wording.h"

namespace amoeboscope {
namespace {
namespace pasc_lesson {

constexpr Chapter phase{"pasc", "PASC"};
constexpr Step referenceStep{&phase,
                             "reference",
                             "Agree on a reference",
                             "PASC measures from one amoebot, the reference. If you have picked none, the amoebots "
                             "elect one by tossing coins.",
                             "4.2",
                             markSet({Mark::Candidate, Mark::Leader, Mark::Clock})};
constexpr Step streamStep{&phase,
                          "stream",
                          "Stream the offsets",
                          "Two wires run through the structure, and each active grid line crosses them. The reference "
                          "beeps on its primary wire, so hearing the secondary means an odd number of crossings: a 1 "
                          "bit of the line's offset. Active lines that read a 1 turn passive, so the next round gives "
                          "the next bit.",
                          "4.2",
                          markSet({Mark::Reference, Mark::Active, Mark::ReadOne})};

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
    const int bits = last.info().bitsRead;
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

} // namespace pasc_lesson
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
                                     .program = pasc_lesson::program,
                                     .answer = pasc_lesson::answer,
                                     .verify = pasc_lesson::verify};
    return algorithm;
}

} // namespace amoeboscope
