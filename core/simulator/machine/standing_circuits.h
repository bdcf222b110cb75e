#pragma once

#include "core/simulator/machine/circuits.h"

namespace amoeboscope {

/// Caches circuits while no wiring changes, so that each is walked only once. Later beeps go straight to its members,
/// and only to those that are still busy: in an election, the few candidates.
class StandingCircuits {
public:
    /// Keeps references to all three arguments.
    StandingCircuits(Circuits& circuits, const Situations& situations, HopTable& hops)
        : m_circuits(circuits), m_situations(situations), m_hops(hops) {}

    /// Call when a wiring changes, or when the situations are numbered anew.
    void forget() { m_known = false; }

    /// Lets the busy amoebots hear this round's beeps. The others must stay idle until carryToEveryone().
    void carryToBusy(const ActivityFlags& activity, std::span<SituationId> situationOf);
    /// Completes the last carryToBusy().
    void carryToEveryone(std::span<SituationId> situationOf);
    /// Adds to `heard` what carryToEveryone() would.
    void complete(std::span<const SituationId> situationOf, std::span<Pins> heard) const;

    /// Whether a circuit has several senders in this round.
    bool sendersMeet(const ActivityFlags& activity, std::span<const SituationId> situationOf);

private:
    /// One partition set of a known circuit, named by one of its pins. A circuit's parts are stored consecutively.
    struct Part {
        int amoebot;
        Pin pin;
        int circuit;
    };

    bool walkUnknownCircuits(const ActivityFlags& activity, std::span<const SituationId> situationOf);
    void siftListeners(const ActivityFlags& activity);
    std::vector<int> countSenders(std::span<const SituationId> situationOf) const;
    bool sends(const Part& part, std::span<const SituationId> situationOf) const {
        return m_situations[situationOf[part.amoebot]].sent.has(part.pin);
    }
    void deliver(std::span<const Part> parts, std::span<SituationId> situationOf);

    Circuits& m_circuits;
    const Situations& m_situations;
    HopTable& m_hops;
    bool m_known = false;
    bool m_anyBeep = false;
    /// The situation that each amoebot would be in if every known circuit had beeped.
    std::vector<SituationId> m_walked;
    std::vector<Part> m_parts;
    /// Of the first m_sifted parts, the busy ones that share their circuit with another.
    std::vector<Part> m_listeners;
    std::size_t m_sifted = 0;
    std::size_t m_busyWhenSifted = 0;
    /// Counts the calls of deliver().
    int m_now = 0;
    /// Per circuit, from 1 on: m_now at its last beep. Entry 0 is a dummy, written for parts that do not send.
    std::vector<int> m_lastBeep;
};

} // namespace amoeboscope
