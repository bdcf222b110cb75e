#pragma once

#include "core/subroutines/members.h"

namespace amoeboscope {

// Amoebots know only whether they were picked themselves, so it takes a round to learn that nobody was.

/// Selects every amoebot if none was selected.
void settleSelection(Run& run);
bool isSelected(Amoebot& amoebot);

struct Picks {
    bool everyoneSelected;

    static constexpr std::string_view name = "picks";
    static std::vector<Field> fields() { return {{"everyone selected", &Picks::everyoneSelected}}; }
};

/// Elects one amoebot of the whole structure as Input::reference, unless one is picked. Needs Election and Echo.
void settleReference(Run& run);

} // namespace amoeboscope
