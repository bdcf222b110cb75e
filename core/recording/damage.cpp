#include "core/recording/damage.h"

#include "core/support/wording.h"

#include <algorithm>

namespace amoeboscope {
namespace {

/// The matching round of the undisturbed run. If there is none, the last round of the last step that both runs have.
int counterpartRound(const std::vector<StepSpan>& steps, const std::vector<StepSpan>& undisturbed, int round) {
    int counterpart = 0;
    auto unmatched = undisturbed.begin();
    for (const StepSpan& span : steps) {
        if (span.first > round)
            break;
        const auto twin = std::ranges::find(unmatched, undisturbed.end(), span.step, &StepSpan::step);
        if (twin != undisturbed.end()) {
            counterpart = round > span.last ? twin->last : std::min(twin->first + round - span.first, twin->last);
            unmatched = twin + 1;
        }
    }
    return counterpart;
}

} // namespace

Frame DamageFinder::counterpartOf(const Frame& frame) {
    const std::shared_ptr<const Recording> undisturbed = m_recording->undisturbed();
    if (!m_undisturbed)
        m_undisturbed.emplace(undisturbed);
    const std::vector<StepSpan> steps = undisturbed->steps();
    const int round = counterpartRound(m_recording->steps(), steps, frame.round());
    if (!frame.info().outcome || round == 0)
        return m_undisturbed->seek(round);
    return m_undisturbed->outcome(std::ranges::lower_bound(steps, round, {}, &StepSpan::last)->last);
}

std::shared_ptr<const Damage> DamageFinder::in(const Frame& frame) {
    if (frame.info().lostSoFar == 0)
        return nullptr;
    const Frame other = counterpartOf(frame);
    Damage damage{std::vector<bool>(frame.structure().size()), 0, other};
    for (int amoebot = 0; amoebot < frame.structure().size(); ++amoebot) {
        if (!std::ranges::equal(frame.memory(amoebot), other.memory(amoebot))) {
            damage.differs[amoebot] = true;
            ++damage.count;
        }
    }
    return std::make_shared<const Damage>(std::move(damage));
}

std::string damageInWords(const Damage& damage, int round) {
    std::string text =
        damage.count == 0 ? "No memory differs" : countedAs(damage.count, "memory differs", "memories differ");
    if (damage.undisturbed.round() != round)
        return text.append(" from round ")
            .append(std::to_string(damage.undisturbed.round()))
            .append(" of the undisturbed run.");
    return text.append(" from the undisturbed run.");
}

} // namespace amoeboscope
