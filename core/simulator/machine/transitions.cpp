#include "core/simulator/machine/transitions.h"

#include "core/simulator/machine/activity_flags.h"

namespace amoeboscope {

const Move* Transitions::moves(std::size_t situations) {
    m_moves.resize(situations);
    return m_moves.data();
}

void Transitions::learn(SituationId from, std::uint64_t coins, int tosses, Move move) {
    m_moves[from] = tosses == 0 ? move : Move(from, ActivityFlags::tosses);
    if (tosses == 0)
        return;
    m_forks.resize(m_moves.size());
    Fork& fork = m_forks[from];
    const std::uint32_t falls = 1U << tosses;
    if (falls > fork.mask + 1) {
        const Fork narrow = std::exchange(fork, {static_cast<std::uint32_t>(m_tossed.size()), falls - 1});
        for (std::uint32_t fall = 0; fall < falls; ++fall)
            m_tossed.push_back(m_tossed[narrow.first + (fall & narrow.mask)]);
    }
    // The coins that it did not toss make no difference.
    for (std::uint64_t fall = coins & (falls - 1); fall <= fork.mask; fall += falls)
        m_tossed[fork.first + fall] = move;
}

} // namespace amoeboscope
