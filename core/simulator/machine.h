#pragma once

#include "core/simulator/coins.h"
#include "core/simulator/standing_circuits.h"
#include "core/simulator/transitions.h"

namespace amoeboscope {

/// The amoebots of one structure under the reconfigurable circuit model, advanced one synchronous round at a time.
class Machine {
public:
    /// Starts in round 0, with memory all zeros but for the Input.
    Machine(const Structure& structure, const Layout& layout, std::uint64_t seed, CoinSource coins,
            std::span<const int> selection = {}, std::optional<int> reference = {});
    Machine(const Machine&) = delete;
    Machine& operator=(const Machine&) = delete;

    /// Activates every amoebot, then carries the beeps. Returns whether the global circuit carried one.
    bool advance(const Activation& activation);

    int round() const { return m_round; }
    /// Whether some circuit other than the global one had several senders in the last round.
    bool sendersMet() const { return m_sendersMet; }
    std::vector<Rays> rays(RayMark mark) const;
    std::vector<Sectors> marked(Mark mark) const;

    /// Holds only the states in use, numbered in the order of their first amoebots.
    Snapshot keyframe() const;
    /// A keyframe with what everyone hears.
    Snapshot snapshot() const;
    void restore(const Snapshot& keyframe);

private:
    template <class Read>
    auto readAll(Read read) const;
    StateId intern(const State& state, const Wiring& wiring);
    void adopt(const Snapshot& keyframe);
    Transitions& transitionsOf(const Activation& activation);
    template <class Amoebots>
    Transitions::Entry activateAll(Transitions& transitions, const Amoebots& amoebots);
    Transitions::Entry resolve(Transitions& transitions, Transitions::Entry& entry, int amoebot, std::uint64_t coins);
    std::span<const int> senders() const { return {m_senders.data(), m_senderCount}; }
    std::span<const int> busy() const { return {m_busy.data(), m_busyCount}; }
    void floodAnew();

    const Structure& m_structure;
    const Layout& m_layout;
    std::uint64_t m_seed;
    CoinSource m_coins;
    int m_round = 0;
    bool m_sendersMet = false;

    StateInterner m_interner;
    std::size_t m_sweepAt = 0;
    /// Of the last few activations, the latest last.
    std::vector<Transitions> m_transitions;

    std::vector<StateId> m_stateOf;
    Circuits m_circuits;
    StandingCircuits m_standing;
    /// Unless m_everyoneHeard, this holds only for the busy amoebots.
    std::vector<Pins> m_heard;
    bool m_everyoneHeard = true;
    std::vector<int> m_senders;
    std::size_t m_senderCount = 0;
    /// The amoebots that the last activation did not leave alone.
    std::vector<int> m_busy;
    std::size_t m_busyCount = 0;
};

} // namespace amoeboscope
