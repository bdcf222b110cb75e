#include "core/simulator/state_table.h"

#include "core/support/random.h"

#include <algorithm>

namespace amoeboscope {
namespace {

constexpr std::uint64_t mixIn(std::uint64_t hash, std::uint64_t word) {
    return std::rotl((hash ^ word) * goldenStep, 29);
}

std::uint64_t hashOf(const State& state) {
    std::uint64_t hash = 0;
    for (const std::uint64_t word : std::bit_cast<std::array<std::uint64_t, sizeof(State) / 8>>(state))
        hash = mixIn(hash, word);
    return scramble(hash);
}

std::uint64_t hashOf(const Wiring& wiring) {
    std::uint64_t hash = 0;
    for (const Pins set : wiring.sets())
        hash = mixIn(hash, set.bits());
    return scramble(hash);
}

} // namespace

void HashIndex::grow() {
    std::vector<Slot> slots(2 * m_slots.size());
    for (const Slot& slot : m_slots) {
        if (slot.position == vacant)
            continue;
        std::size_t at = slot.key;
        while (slots[at & (slots.size() - 1)].position != vacant)
            ++at;
        slots[at & (slots.size() - 1)] = slot;
    }
    m_slots = std::move(slots);
}

HashedState::HashedState(const State& itsState, const Wiring& itsWiring)
    : state(itsState), wiring(itsWiring), wiringHash(hashOf(wiring)) {
    state.wiring = 0;
    hash = hashOf(state) ^ wiringHash;
}

StateId StateInterner::add(const HashedState& hashed) {
    const Wiring& wiring = hashed.wiring;
    State state = hashed.state;
    const auto freshWiring = static_cast<std::uint32_t>(m_table.wirings.size());
    state.wiring = m_wirings.findOrAdd(hashed.wiringHash, freshWiring,
                                       [&](std::uint32_t position) { return m_table.wirings[position] == wiring; });
    if (state.wiring == freshWiring)
        m_table.wirings.push_back(wiring);

    const auto fresh = static_cast<StateId>(m_table.states.size());
    const StateId id =
        m_states.findOrAdd(hashed.hash, fresh, [&](StateId position) { return m_table.states[position] == state; });
    if (id == fresh)
        m_table.states.push_back(state);
    return id;
}

} // namespace amoeboscope
