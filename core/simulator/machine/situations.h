#pragma once

#include "core/simulator/machine/amoebot_range.h"
#include "core/simulator/state_table.h"

namespace amoeboscope {

using SituationId = std::uint32_t;

/// A state plus the pins on which beeps have arrived. Together with the coins, it decides what an amoebot does next.
struct Situation {
    Pins heard;
    /// Without the global circuit.
    Pins sent;
    StateId state;
    std::uint32_t wiring;
    /// The same state with nothing heard.
    SituationId silent;
    Rays neighbours;

    /// The pins that have a neighbour at their other end.
    Pins linked() const {
        static constexpr auto table = [] {
            std::array<Pins, 64> pins;
            for (std::size_t rays = 0; rays < pins.size(); ++rays)
                pins[rays] = pinsAlong(Rays::fromBits(rays));
            return pins;
        }();
        return table[neighbours.bits()];
    }
};

/// An entry of the machine's tables: the next situation and a one-byte note, packed into one word.
class Move {
public:
    static constexpr std::size_t situationLimit = std::size_t{1} << 24U;

    /// An unknown move.
    constexpr Move() = default;
    constexpr Move(SituationId next, unsigned note) : m_word(next << 8U | note) {}

    constexpr bool known() const { return m_word != Move().m_word; }
    constexpr SituationId next() const { return m_word >> 8U; }
    constexpr std::uint8_t note() const { return static_cast<std::uint8_t>(m_word); }

private:
    std::uint32_t m_word = ~std::uint32_t{0};
};

/// Numbers the situations of a run as they come up.
class Situations {
public:
    /// The situation of a state that has heard nothing.
    SituationId add(const HashedState& hashed);
    void expect(const HashedState& hashed) const { m_interner.expect(hashed); }
    /// The situation after beeps have arrived on these pins too.
    SituationId hearing(SituationId id, Pins pins);
    /// hearing() of each of these amoebots, which have heard nothing yet.
    std::vector<SituationId> addHearings(std::span<const int> amoebots, std::span<const SituationId> ids,
                                         std::span<const Pins> pins);
    /// Applies hearing() to amoebots that have heard nothing yet, if the result is known. Returns the other amoebots.
    std::vector<int> hearKnown(AmoebotRange range, std::span<SituationId> ids, std::span<const Pins> pins) const;

    /// Drops every situation that is not in the list, and gives the list the new numbers.
    void keepOnly(std::span<SituationId> inUse);

    std::size_t size() const { return m_situations.size(); }
    const Situation& operator[](SituationId id) const { return m_situations[id]; }
    const StateTable& table() const { return m_interner.table(); }
    const State& state(SituationId id) const { return table().states[m_situations[id].state]; }
    const Wiring& wiring(SituationId id) const { return table().wirings[m_situations[id].wiring]; }

private:
    SituationId append(const Situation& situation);

    StateInterner m_interner;
    std::vector<Situation> m_situations;
    std::vector<SituationId> m_silentOfState;
    HashIndex m_index;
};

} // namespace amoeboscope
