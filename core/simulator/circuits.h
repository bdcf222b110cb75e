#pragma once

#include "core/grid/structure.h"
#include "core/simulator/state_table.h"

#include <tuple>

namespace amoeboscope {

/// Follows beeps through the amoebots' wirings. Only circuits with a sender are ever walked.
class Circuits {
public:
    /// Refers to both for as long as it lives.
    Circuits(const Structure& structure, const std::vector<StateId>& stateOf)
        : m_structure(structure), m_stateOf(stateOf) {}

    /// Call for every state, in the order of their ids.
    void addState(const State& state, const Wiring& wiring);
    std::size_t stateCount() const { return m_ofState.size(); }
    void forgetStates();

    Pins sent(int amoebot) const { return m_sentOfState[m_stateOf[amoebot]]; }

    /// Calls `send(set)` for each partition set on which the amoebot beeps.
    template <class Send>
    void forEachSentSet(int amoebot, Send send) const {
        const StateId state = m_stateOf[amoebot];
        for (Pins rest = m_sentOfState[state]; rest.any();) {
            const Pins set = m_hops[m_ofState[state] + rest.first()].set();
            rest -= set;
            send(set);
        }
    }

    /// Adds the circuit through a partition set to `reached`, calling `visit(amoebot, set)` for each of its sets.
    template <class Visit>
    void flood(int amoebot, Pins set, std::vector<Pins>& reached, Visit visit) const;

    /// Sets what every amoebot hears. Returns whether some circuit had several senders.
    bool carry(std::span<const int> senders, std::vector<Pins>& heard) const;

private:
    /// What becomes of a beep that comes in on one pin: the set that it reaches and, if that set has just one other
    /// pin, where it goes next.
    class Hop {
    public:
        Hop(Pins set, Pin entry);

        Pins set() const { return Pins::fromBits(m_word); }
        /// 7 if the beep ends or branches.
        Direction onwards() const { return static_cast<Direction>(m_word >> 55U & 7U); }
        Pin nextEntry() const { return static_cast<Pin>(m_word >> 58U); }

    private:
        std::uint64_t m_word;
    };

    struct Link {
        std::uint8_t direction;
        std::uint8_t otherEnd;
    };

    static constexpr std::array<Link, pinCount> links = [] {
        std::array<Link, pinCount> table{};
        for (Pin pin = 0; pin < pinCount; ++pin)
            table[pin] = {static_cast<std::uint8_t>(directionOf(pin)), static_cast<std::uint8_t>(linkedPin(pin))};
        return table;
    }();

    const Structure& m_structure;
    const std::vector<StateId>& m_stateOf;
    /// Per wiring and pin.
    std::vector<Hop> m_hops;
    /// Per state, where its wiring starts in m_hops.
    std::vector<std::uint32_t> m_ofState;
    std::vector<Pins> m_sentOfState;
    mutable std::vector<std::pair<int, Pins>> m_frontier;
};

template <class Visit>
void Circuits::flood(int amoebot, Pins set, std::vector<Pins>& reached, Visit visit) const {
    const Hop* const hops = m_hops.data();
    const std::uint32_t* const ofState = m_ofState.data();
    const StateId* const stateOf = m_stateOf.data();
    Pins* const pinsReached = reached.data();

    pinsReached[amoebot] |= set;
    visit(amoebot, set);
    for (Pins exits = set;;) {
        if (exits.none()) {
            if (m_frontier.empty())
                return;
            std::tie(amoebot, exits) = m_frontier.back();
            m_frontier.pop_back();
        }
        const Link link = links[exits.first()];
        exits = Pins::fromBits(exits.bits() & (exits.bits() - 1));

        // While a wire runs straight, the processor can fetch the next amoebot before it has read this one's wiring.
        Pin entry = link.otherEnd;
        for (int at = m_structure.neighbour(amoebot, link.direction);
             at != Structure::none && !pinsReached[at].has(entry); at = m_structure.neighbour(at, link.direction)) {
            const Hop hop = hops[ofState[stateOf[at]] + entry];
            pinsReached[at] |= hop.set();
            visit(at, hop.set());
            if (hop.onwards() != link.direction) {
                if (exits.any())
                    m_frontier.emplace_back(amoebot, exits);
                amoebot = at;
                exits = hop.set() ^ Pins::only(entry);
                break;
            }
            entry = hop.nextEntry();
        }
    }
}

} // namespace amoeboscope
