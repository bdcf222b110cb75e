#include "core/simulator/transitions.h"

namespace amoeboscope {

Transitions::Transitions(Activation activation)
    : m_activation(std::move(activation)), m_slots(256), m_mask(m_slots.size() - 1) {}

void Transitions::learn(Entry& entry, std::uint64_t coins, int tosses, Entry result) {
    // Growing now keeps `at` valid below.
    if (m_forks.capacity() < m_forks.size() + Amoebot::coinLimit)
        m_forks.reserve(2 * m_forks.size() + Amoebot::coinLimit);
    Entry* at = &entry;
    for (; tosses > 0; --tosses, coins >>= 1U) {
        if (*at == unknown) {
            *at = static_cast<Entry>(m_forks.size()) << flagBits | open;
            m_forks.push_back({unknown, unknown});
        }
        at = &m_forks[*at >> flagBits][coins & 1U];
    }
    *at = result;
}

Transitions::Slot& Transitions::vacancy(StateId state, Pins heard) {
    std::size_t at = slotOf(state, heard);
    while (m_slots[at & m_mask].state != vacant)
        ++at;
    return m_slots[at & m_mask];
}

Transitions::Entry& Transitions::insert(StateId state, Pins heard) {
    // A sparse table makes the first probe nearly always the last.
    if (8 * ++m_used > m_slots.size()) {
        const std::vector<Slot> old = std::exchange(m_slots, std::vector<Slot>(4 * m_slots.size()));
        m_mask = m_slots.size() - 1;
        for (const Slot& slot : old)
            if (slot.state != vacant)
                vacancy(slot.state, slot.heard) = slot;
    }
    return (vacancy(state, heard) = {heard, state, unknown}).entry;
}

} // namespace amoeboscope
