#pragma once

#include "core/simulator/circuits.h"

namespace amoeboscope {

/// While nobody rewires, a circuit is walked only once. Later beeps go straight to its members, and only to those that
/// are still busy: in an election, the few candidates.
class StandingCircuits {
public:
    /// Call when a wiring changes.
    void forget() { m_known = false; }

    /// Sets what at least the busy amoebots hear. An amoebot that is not busy must stay so until carryToEveryone().
    /// Returns whether some circuit had several senders.
    bool carryToBusy(const Circuits& circuits, std::span<const int> busy, std::span<const int> senders,
                     std::vector<Pins>& heard);
    /// Completes the last carryToBusy().
    void carryToEveryone(std::vector<Pins>& heard);

private:
    static constexpr int nothing = -1;

    struct Part {
        Pins set;
        int amoebot;
    };
    /// Its parts lie side by side in m_parts, those that may be busy first.
    struct Circuit {
        int first;
        int endOfBusy;
        int end;
        int lastBeep;
    };
    /// The known circuits of one amoebot form a linked list.
    struct Membership {
        Pins set;
        int circuit;
        int next;
    };
    struct Notes {
        int lastBusy = 0;
        int firstMembership = nothing;
    };

    Circuit& circuitOf(const Circuits& circuits, int amoebot, Pins set);

    bool m_known = false;
    /// Counts the calls of carryToBusy().
    int m_now = 0;
    std::vector<Notes> m_notes;
    std::vector<Pins> m_walked;
    std::vector<Part> m_parts;
    std::vector<Circuit> m_circuits;
    std::vector<Membership> m_memberships;
};

} // namespace amoeboscope
