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
    /// One partition set of a known circuit.
    struct Part {
        Pins set;
        int amoebot;
        int circuit;
    };

    void walkUnknownCircuits(const Circuits& circuits, std::span<const int> senders);
    void deliver(std::span<const Part> parts, std::vector<Pins>& heard) const;

    bool m_known = false;
    /// Counts the calls of carryToBusy(); the two lists below hold such times.
    int m_now = 0;
    std::vector<int> m_amoebotLastBusy;
    std::vector<int> m_circuitLastBeep;
    std::vector<Pins> m_walked;
    std::vector<Part> m_parts;
    /// The busy ones among the first m_sifted parts, and room to spare.
    std::vector<Part> m_busyParts;
    std::size_t m_busyCount = 0;
    std::size_t m_sifted = 0;
};

} // namespace amoeboscope
