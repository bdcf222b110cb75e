#include "core/programs/picks.h"

#include "core/subroutines/election.h"
#include "core/subroutines/portals.h"

namespace amoeboscope {

void settleSelection(Run& run) {
    if (!run.round("Selected amoebots beep on the global circuit. If it stays silent, everyone counts as selected.",
                   [](Amoebot& amoebot) { amoebot.beepGloballyIf(amoebot.memory<Input>().selected); }))
        run.then([](Amoebot& amoebot) { amoebot.memory<Picks>().everyoneSelected = true; });
}

bool isSelected(Amoebot& amoebot) {
    return amoebot.memory<Input>().selected || amoebot.memory<Picks>().everyoneSelected;
}

void settleReference(Run& run) {
    if (run.round("A picked amoebot beeps on the global circuit. If it stays silent, one must be elected.",
                  [](Amoebot& amoebot) { amoebot.beepGloballyIf(amoebot.memory<Input>().reference); }))
        return;
    run.then([](Amoebot& amoebot) { amoebot.memory<Election>().candidate = Sectors::all(); });
    elect(run, wholeStructure);
    run.then([](Amoebot& amoebot) { amoebot.memory<Input>().reference = amoebot.memory<Election>().leader.any(); });
    run.forget<Election>();
}

} // namespace amoeboscope
