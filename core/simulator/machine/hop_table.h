#pragma once

#include "core/simulator/machine/situations.h"

namespace amoeboscope {

/// Remembers what becomes of a beep that arrives on a given pin in a given situation. A move's note is the pin on
/// which the beep arrives at the next amoebot, or `ends`, or `branches`.
class HopTable {
public:
    static constexpr Pin ends = pinCount;
    static constexpr Pin branches = pinCount + 1;
    /// No beep arrives on the global circuit's pins, so one of them can stand for the amoebot's own beeps.
    static constexpr Pin ownBeeps = globalPins.first();

    /// Keeps a reference to `situations`.
    explicit HopTable(Situations& situations) : m_situations(situations) {}

    /// Call when the situations have been numbered anew.
    void forget() { m_moves.clear(); }
    /// Grows the table. Call after other code has added situations.
    void coverSituations();

    Move hop(SituationId from, Pin pin) {
        const Move move = column(pin)[rowOf(from)];
        return move.known() ? move : learn(from, pin);
    }

    /// For tight loops: `column(pin)[rowOf(from)]` is the hop, if it is known. Valid until the next hop().
    const Move* column(Pin pin) const { return m_moves.data() + pin; }
    static std::size_t rowOf(SituationId from) { return std::size_t{from} * pinCount; }

    /// The pins on which the beep of a hop leaves.
    Pins exits(SituationId from, Pin pin, SituationId to) const {
        return (m_situations[to].heard - m_situations[from].heard - Pins::only(pin)) & m_situations[to].linked();
    }

private:
    Move learn(SituationId from, Pin pin);

    Situations& m_situations;
    std::vector<Move> m_moves;
};

} // namespace amoeboscope
