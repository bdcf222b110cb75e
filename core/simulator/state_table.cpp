#include "core/simulator/state_table.h"

#include "core/support/random.h"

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

void HashIndex::clear(std::size_t expected) {
    m_slots.assign(std::bit_ceil(4 * expected + 64), {});
    dropExcessRoom(m_slots);
    m_used = 0;
}

void HashIndex::renumber(const Renumbering& renumbered) {
    m_used = 0;
    for (Slot& slot : m_slots) {
        if (slot.position != dropped)
            slot.position = renumbered[slot.position];
        m_used += std::size_t{slot.position != dropped};
    }
    refill(4 * m_used + 64);
    dropExcessRoom(m_slots);
}

void HashIndex::refill(std::size_t leastSlots) {
    std::vector<Slot> entries(m_used + 1);
    Slot* end = entries.data();
    for (const Slot slot : m_slots) {
        *end = slot;
        end += int{slot.position != dropped};
    }
    m_slots.assign(std::bit_ceil(leastSlots), {});
    for (const Slot entry : std::span(entries.data(), end))
        m_slots[probe(entry.key, [](std::uint32_t) { return false; })] = entry;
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

Renumbering StateInterner::keepOnly(const std::vector<bool>& wanted) {
    Renumbering renumbered = compact(m_table.states, wanted);
    m_states.renumber(renumbered);
    return renumbered;
}

} // namespace amoeboscope
