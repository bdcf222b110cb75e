#include "core/simulator/machine/situations.h"

#include "core/support/random.h"

#include <stdexcept>
#include <utility>

namespace amoeboscope {

SituationId Situations::add(const State& state, const Wiring& wiring) {
    const StateId id = m_interner.add(state, wiring);
    if (id == m_silentOfState.size()) {
        const auto fresh = static_cast<SituationId>(size());
        m_silentOfState.push_back(append(
            {{}, state.leaving() - globalPins, pinsAlong(state.neighbours), id, table().states[id].wiring, fresh}));
    }
    return m_silentOfState[id];
}

SituationId Situations::hearing(SituationId id, Pins pins) {
    Situation after = m_situations[id];
    if ((pins - after.heard).none())
        return id;
    after.heard |= pins;
    const auto fresh = static_cast<SituationId>(size());
    const SituationId found =
        m_index.findOrAdd(scramble(after.heard.bits() + after.state * goldenStep), fresh, [&](SituationId other) {
            return m_situations[other].state == after.state && m_situations[other].heard == after.heard;
        });
    return found == fresh ? append(after) : found;
}

void Situations::keepOnly(std::span<SituationId> inUse) {
    constexpr SituationId unseen = ~SituationId{0};
    const Situations old = std::exchange(*this, {});
    std::vector<SituationId> renumbered(old.size(), unseen);
    for (SituationId& id : inUse) {
        if (renumbered[id] == unseen)
            renumbered[id] = hearing(add(old.state(id), old.wiring(id)), old[id].heard);
        id = renumbered[id];
    }
}

SituationId Situations::append(const Situation& situation) {
    if (size() == Move::situationLimit)
        throw std::length_error("The amoebots are in more distinct states than the simulator can number.");
    m_situations.push_back(situation);
    return static_cast<SituationId>(size() - 1);
}

} // namespace amoeboscope
