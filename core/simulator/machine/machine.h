#pragma once

#include "core/simulator/coins.h"
#include "core/simulator/losses.h"
#include "core/simulator/machine/standing_circuits.h"
#include "core/simulator/machine/transitions.h"

namespace amoeboscope {

/// The amoebots of one structure under the reconfigurable circuit model, advanced one synchronous round at a time.
class Machine {
public:
    /// Starts in round 0, with memory all zeros but for the Input.
    Machine(const Structure& structure, const Layout& layout, std::uint64_t seed, CoinSource coins,
            std::span<const int> selection = {}, std::optional<int> reference = {}, Losses losses = {});

    /// Activates every amoebot, then carries the beeps. Returns whether the global circuit carried one.
    bool advance(const Activation& activation);

    int round() const { return m_round; }
    /// How many amoebots' beeps the last advance() lost.
    int lost() const { return m_lost; }
    const State& state(int amoebot) const { return m_situations.state(m_situationOf[amoebot]); }
    /// Whether some circuit other than the global one had several senders in the last round.
    bool sendersMet() { return m_standing.sendersMeet(m_activity, m_situationOf); }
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
    Transitions& transitionsOf(const Activation& activation);
    unsigned activateAll(Transitions& transitions, bool onlyBusy);
    unsigned tossCoins(Transitions& transitions);
    void loseBeeps();
    void forgetOldSituations();
    void learn(Transitions& transitions, int amoebot);

    const Layout& m_layout;
    std::uint64_t m_seed;
    CoinSource m_coins;
    Losses m_losses;
    int m_round = 0;
    int m_lost = 0;

    Situations m_situations;
    std::size_t m_sweepAt;
    /// Of the last few activations, the latest last.
    std::vector<Transitions> m_transitions;

    std::vector<SituationId> m_situationOf;
    /// Otherwise only the busy amoebots have heard the last round's beeps, and m_standing knows the rest.
    bool m_everyoneHeard = true;
    ActivityFlags m_activity;
    HopTable m_hops;
    Circuits m_circuits;
    StandingCircuits m_standing;
};

} // namespace amoeboscope
