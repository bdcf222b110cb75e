#include "core/simulator/machine/hop_table.h"

#include <algorithm>

namespace amoeboscope {

void HopTable::coverSituations() {
    const std::size_t needed = m_situations.size() * pinCount;
    // Reserve generously: unused capacity costs only address space, while moving the table is slow.
    if (needed > m_moves.capacity())
        m_moves.reserve(std::max(2 * needed, std::min<std::size_t>(16 * needed, 16'000'000)));
    m_moves.resize(needed);
}

Move HopTable::learn(SituationId from, Pin pin) {
    Move move(from, ends);
    if (!m_situations[from].heard.has(pin)) {
        const Pins set = pin == ownBeeps ? m_situations[from].sent : m_situations.wiring(from).closure(Pins::only(pin));
        const SituationId to = m_situations.hearing(from, set);
        coverSituations();
        const Pins onwards = exits(from, pin, to);
        const Pin note = onwards.none()                        ? ends
                         : std::has_single_bit(onwards.bits()) ? linkedPin(onwards.first())
                                                               : branches;
        move = Move(to, static_cast<unsigned>(note));
    }
    return m_moves[rowOf(from) + pin] = move;
}

} // namespace amoeboscope
