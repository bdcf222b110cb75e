#pragma once

#include "core/simulator/action.h"
#include "core/simulator/machine/situations.h"

namespace amoeboscope {

/// Remembers what one activation does in each situation. Actions are pure, so each such case needs to run only once,
/// however many amoebots are in it. A move's note holds the flags of ActivityFlags.
class Transitions {
public:
    explicit Transitions(Activation activation) : m_activation(std::move(activation)) {}

    const Activation& activation() const { return m_activation; }

    /// The table of moves, grown to this many situations. If the amoebot tosses, the move only sets that flag.
    const Move* moves(std::size_t situations);

    /// The move from a situation in which the amoebot tosses.
    Move withCoins(SituationId from, std::uint64_t coins) const {
        const Fork fork = m_forks[from];
        return m_tossed[fork.first + (coins & fork.mask)];
    }

    void learn(SituationId from, std::uint64_t coins, int tosses, Move move);

private:
    /// A range of m_tossed, with one move per outcome of the most coins tossed so far in that situation.
    struct Fork {
        std::uint32_t first = 0;
        std::uint32_t mask = 0;
    };

    Activation m_activation;
    std::vector<Move> m_moves;
    std::vector<Fork> m_forks;
    std::vector<Move> m_tossed{Move()};
};

} // namespace amoeboscope
