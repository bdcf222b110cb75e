#include "core/recording/keyframe.h"

namespace amoeboscope {
namespace {

constexpr unsigned wordBits = 32;

} // namespace

Keyframe::Keyframe(Snapshot snapshot)
    : m_round(snapshot.round), m_table(std::move(snapshot.table)), m_amoebots(snapshot.stateOf.size()),
      m_bitsEach(static_cast<unsigned>(std::bit_width(m_table.states.size()))),
      m_words(m_amoebots * m_bitsEach / wordBits + 2) {
    m_table.states.shrink_to_fit();
    std::size_t bit = 0;
    for (const StateId state : snapshot.stateOf) {
        const std::uint64_t shifted = std::uint64_t{state} << bit % wordBits;
        m_words[bit / wordBits] |= static_cast<std::uint32_t>(shifted);
        m_words[bit / wordBits + 1] = static_cast<std::uint32_t>(shifted >> wordBits);
        bit += m_bitsEach;
    }
}

Snapshot Keyframe::unpacked() const {
    Snapshot snapshot{m_round, m_table, std::vector<StateId>(m_amoebots), {}};
    const std::uint64_t mask = (std::uint64_t{1} << m_bitsEach) - 1;
    std::size_t bit = 0;
    for (StateId& state : snapshot.stateOf) {
        const std::uint64_t both = m_words[bit / wordBits] | std::uint64_t{m_words[bit / wordBits + 1]} << wordBits;
        state = static_cast<StateId>(both >> bit % wordBits & mask);
        bit += m_bitsEach;
    }
    return snapshot;
}

int Keyframe::roundsUntilNext() const {
    constexpr std::size_t bitsPerAmoebotAndRound = 4;
    const std::size_t bits = m_words.size() * wordBits + m_table.states.size() * sizeof(State) * 8;
    return static_cast<int>(std::clamp<std::size_t>(bits / (bitsPerAmoebotAndRound * m_amoebots), 3, 12));
}

} // namespace amoeboscope
