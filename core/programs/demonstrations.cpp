#include "core/programs/demonstrations.h"

#include "core/subroutines/boundaries.h"
#include "core/subroutines/pasc.h"
#include "core/subroutines/portals.h"
#include "core/subroutines/signals.h"

namespace amoeboscope {
namespace {
namespace demonstration {

struct Message {
    bool known;

    static constexpr std::string_view name = "message";
    static std::vector<Field> fields() { return {{"has the message", &Message::known, Mark::Marked}}; }
};

constexpr PhaseInfo phase{"introduction", "Introduction"};
constexpr Step step{.phase = &phase,
                    .id = "demonstration",
                    .title = "Demonstration",
                    .marks = markSet({Mark::Marked, Mark::Reference, Mark::Active})};

Members rows(Amoebot& amoebot) {
    return portals(amoebot, Axis::X);
}

template <Scope Groups>
void beepOnce(Run& run, Parameters /*parameters*/) {
    run.beginStep(step);
    run.round("The chosen amoebot beeps.",
              [](Amoebot& amoebot) { tell(amoebot, Groups(amoebot), 0, wholeIf(amoebot.memory<Input>().reference)); });
}

void passMessageOn(Amoebot& amoebot) {
    bool& known = amoebot.memory<Message>().known;
    const Members row = rows(amoebot);
    const bool isSource = row.firsts().any();
    const bool news = !known && (isSource || nudged(amoebot, row, 0, &Member::in).any());
    known = known || news;
    if (amoebot.memory<Input>().selected)
        nudge(amoebot, row, 0, wholeIf(news), &Member::out);
    else
        tell(amoebot, row, 0, wholeIf(news && isSource));
    amoebot.beepGloballyIf(!known);
}

void race(Run& run, Parameters /*parameters*/) {
    run.beginStep(step);
    while (run.round("Whoever has just got the message passes it on.", passMessageOn)) {
    }
}

void pascOnChain(Run& run, Parameters /*parameters*/) {
    run.beginStep(step);
    run.then(
        [](Amoebot& amoebot) { amoebot.memory<Pasc>() = Pasc::alongLinks(rows(amoebot), rows(amoebot).firsts()); });
    run.notePascStart(false);
    while (run.round("The reference beeps on its primary wire.", [](Amoebot& amoebot) {
        amoebot.memory<Pasc>().send(amoebot, rows(amoebot));
        amoebot.beepGloballyIf(amoebot.memory<Pasc>().active.any());
    })) {
        run.then([](Amoebot& amoebot) { amoebot.memory<Pasc>().read(amoebot, rows(amoebot)); });
        run.notePascBit();
    }
}

} // namespace demonstration
} // namespace

const Algorithm& demonstrationAlgorithm(Demonstration which) {
    using namespace demonstration;
    static const Layout layout = Layout::of<Input, Division, Echo, Pasc, Message>();
    const auto of = [](void (*program)(Run&, Parameters)) {
        return Algorithm{
            .id = "demonstration", .title = "Demonstration", .summary = {}, .layout = &layout, .program = program};
    };
    static const std::array all{of(beepOnce<rows>), of(beepOnce<allOccurrences>), of(beepOnce<wholeStructure>),
                                of(race), of(pascOnChain)};
    return all[static_cast<int>(which)];
}

} // namespace amoeboscope
