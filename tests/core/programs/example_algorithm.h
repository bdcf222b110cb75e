#pragma once

#include "core/programs/answers.h"
#include "core/programs/picks.h"
#include "core/subroutines/portals.h"
#include "core/subroutines/signals.h"

#include <set>

namespace amoeboscope::example {

struct Shadow {
    Sectors shaded;

    static constexpr std::string_view name = "shadow";
    static std::vector<Field> fields() { return {{"shaded", &Shadow::shaded, Mark::Kept}}; }
};

inline constexpr PhaseInfo phase{"shadow", "Shadow"};
inline constexpr Step step{.phase = &phase,
                           .id = "portals",
                           .title = "Shade the x-portals",
                           .words = {.line = "Beep along the x-portals.",
                                     .goal = "Find the rows that hold a selected amoebot.",
                                     .idea = "Each x-portal is one circuit, so one beep reaches all of it.",
                                     .outcome = "Those rows are shaded."},
                           .section = "4.2",
                           .marks = markSet({Mark::Selected, Mark::Kept})};

inline void program(Run& run, Parameters /*parameters*/) {
    run.beginStep(step);
    run.round("Selected amoebots beep along their x-portals.", [](Amoebot& amoebot) {
        tell(amoebot, portals(amoebot, Axis::X), 0, wholeIf(amoebot.memory<Input>().selected));
    });
    run.round("Whoever heard a beep is shaded.",
              [](Amoebot& amoebot) { amoebot.memory<Shadow>().shaded = told(amoebot, portals(amoebot, Axis::X), 0); });
}

inline Answer answer(const Frame& last) {
    return {"the shadow", {{"shaded", amoebotsWith(last, Mark::Kept)}}};
}

inline std::optional<std::string> verify(const RunInput& input, const Frame& last, const Job& /*job*/) {
    std::set<int> shaded;
    for (const int start : input.selection)
        for (const Direction direction : {east, west})
            for (int at = start; at != Structure::none; at = input.structure->neighbour(at, direction))
                shaded.insert(at);
    return firstDifference(*input.structure, amoebotsWith(last, Mark::Kept), {shaded.begin(), shaded.end()}, "shaded");
}

inline const Algorithm& algorithm() {
    static const Layout layout = Layout::of<Input, Division, Echo, Shadow>();
    static const Algorithm shadow{.id = "shadow",
                                  .title = "Shadow",
                                  .summary = "Finds the x-portals that hold a selected amoebot.",
                                  .selectionName = "Selection",
                                  .layout = &layout,
                                  .program = program,
                                  .answer = answer,
                                  .verify = verify};
    return shadow;
}

} // namespace amoeboscope::example
