#pragma once

#include "core/simulator/coins.h"
#include "core/simulator/losses.h"
#include "core/simulator/machine/standing_circuits.h"
#include "core/simulator/machine/transitions.h"
#include "core/simulator/machine/wire_flood.h"
#include "core/simulator/tuning.h"

namespace amoeboscope {

/// The amoebots of one structure under the reconfigurable circuit model, advanced one synchronous round at a time.
class Machine {
public:
    /// Starts in round 0, with memory all zeros but for the Input.
    Machine(const Structure& structure, const Layout& layout, std::uint64_t seed, CoinSource coins,
            std::span<const int> selection = {}, std::optional<int> reference = {}, Losses losses = {},
            Tuning tuning = {});

    /// Activates every amoebot, then carries the beeps. Returns whether the global circuit carried one.
    bool advance(const Activation& activation);

    int round() const { return m_round; }
    /// How many amoebots' beeps the last advance() lost.
    int lost() const { return m_lost; }
    const State& state(int rank) const { return m_situations.state(m_situationOf[m_links.withRank(rank)]); }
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
    /// What the program did in one situation.
    struct Attempt {
        SituationId from = 0;
        Situation before{};
        HashedState after;
        int tosses = 0;
        bool listened = false;
    };

    template <class Read>
    auto readAll(Read read) const;
    template <class Value>
    std::vector<Value> byRank(std::vector<Value> values) const;
    Transitions& transitionsOf(const Activation& activation);
    template <unsigned Flag>
    Shares sharesOf() const;
    template <unsigned Flag, class MoveOf>
    unsigned moveAll(Transitions& transitions, MoveOf moveOf);
    unsigned activateAll(Transitions& transitions, bool onlyBusy);
    unsigned tossCoins(Transitions& transitions);
    void loseBeeps();
    bool hasManyNewSituations() const { return m_newSituations >= m_tuning.manyNewSituations; }
    void carryToEveryone();
    void forgetOldSituations();
    Attempt tryOut(const Activation& activation, int amoebot) const;
    void learn(Transitions& transitions, const Attempt& attempt);
    void learnFrom(Transitions& transitions, std::span<const int> amoebots);

    const Layout& m_layout;
    std::uint64_t m_seed;
    CoinSource m_coins;
    Losses m_losses;
    int m_round = 0;
    int m_lost = 0;
    Tuning m_tuning;

    Links m_links;
    Situations m_situations;
    std::size_t m_sweepAt;
    /// A decaying count of new situations. carryToEveryone() takes a quarter off and adds those beyond m_counted.
    std::size_t m_newSituations = 0;
    std::size_t m_counted = 0;
    /// For the last few activations, the most recent last.
    std::vector<Transitions> m_transitions;

    std::vector<SituationId> m_situationOf;
    /// If false, only the busy amoebots have heard the last round's beeps; m_standing can deliver the rest.
    bool m_everyoneHeard = true;
    ActivityFlags m_activity;
    HopTable m_hops;
    Circuits m_circuits;
    WireFlood m_flood;
    StandingCircuits m_standing;
};

} // namespace amoeboscope
