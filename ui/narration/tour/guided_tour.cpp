#include "ui/narration/tour/guided_tour.h"

#include "core/formats/count_of.h"
#include "ui/narration/tour/decomposition_narrator.h"
#include "ui/narration/tour/loss_narrator.h"
#include "ui/narration/tour/tree_narrator.h"

namespace amoeboscope {

std::vector<GuidePage> guidedTour(const std::shared_ptr<const Recording>& recording, const Job& job) {
    if (recording->input().losses.any())
        return LossNarrator(recording, job).narrate();
    if (recording->algorithm().narrator == Algorithm::Narrator::Decomposition)
        return DecompositionNarrator(recording, job).narrate();
    if (recording->algorithm().narrator == Algorithm::Narrator::Trees)
        return TreeNarrator(recording, job).narrate();
    return Narrator(recording, job).narrate();
}

Paragraph paragraphOn(const Growth& growth) {
    const QString larger = countOf(growth.larger.amoebots, "amoebot");
    const QString rounds = countOf(growth.larger.rounds, "round");
    QString text =
        growth.ofSample
            ? QString("This drawing is too large to try a thousand times larger. But a generated shape of %1 takes %2, "
                      "and the "
                      "same shape with %3 takes %4.")
                  .arg(countOf(growth.smaller.amoebots, "amoebot"), countOf(growth.smaller.rounds, "round"), larger,
                       rounds)
            : QString("The same shape with a thousand times as many, %1, has been run as well. It took %2.")
                  .arg(larger, rounds);
    if (const int more = growth.larger.rounds - growth.smaller.rounds; more > 0)
        text += QString(" That is only %1 more: rounds follow the number of digits of n, not n.").arg(more);
    return {"How it scales", text};
}

} // namespace amoeboscope
