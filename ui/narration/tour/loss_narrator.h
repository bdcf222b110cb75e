#pragma once

#include "ui/narration/tour/narrator.h"

namespace amoeboscope {

/// The guided tour of a run with losses, which may have been stopped. From the first lost beep on, no step can be
/// trusted to achieve what its words say, so the pages follow the damage instead.
class LossNarrator : public Narrator {
public:
    using Narrator::Narrator;

private:
    void openRun() override;
    void tellStep(const StepSpan& span) override;
    void closeRun() override;

    void addLoss(const StepSpan& span, int round);
};

} // namespace amoeboscope
