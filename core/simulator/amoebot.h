#pragma once

#include "core/simulator/memory.h"
#include "core/simulator/wire_role.h"

#include <algorithm>
#include <span>

namespace amoeboscope {

/// An amoebot's partition sets of two or more pins, the global circuit's aside.
class Wiring {
public:
    /// Merges the pins, and the sets that they are in, into one set.
    void join(Pins pins);
    /// The pins together with all that share a set with one of them.
    Pins closure(Pins pins) const;
    /// Makes equal wirings list their sets in the same order.
    void sort();

    std::span<const Pins> sets() const { return {m_sets.data(), m_count}; }

    void note(Pins pins, WireRole role) {
        if (role != WireRole::Message)
            m_roles[static_cast<int>(role) - 1] |= pins;
    }
    WireRole roleOf(Pins pins) const;

    bool operator==(const Wiring& other) const {
        return std::ranges::equal(sets(), other.sets()) && m_roles == other.m_roles;
    }

private:
    std::array<Pins, pinCount / 2> m_sets{};
    std::size_t m_count = 0;
    /// The pins of each WireRole except Message.
    std::array<Pins, wireRoleNames.size() - 1> m_roles{};
};

/// The result of activating one amoebot.
struct Outcome {
    alignas(8) MemoryBytes memory{};
    Wiring wiring;
    Pins sent;
    int tosses = 0;
    /// Whether the program called heard().
    bool listened = false;
};

/// All that an amoebot can see and do in a round. It has no position, no index, no n and no way to another amoebot.
/// It starts each round with its pins unwired, but for the global circuit's.
class Amoebot {
public:
    static constexpr int coinLimit = 8;

    Amoebot(const Layout& layout, Rays neighbours, Pins heard, std::uint64_t coins, Outcome& outcome)
        : m_layout(layout), m_neighbours(neighbours), m_heard(heard), m_coins(coins), m_outcome(outcome) {}

    template <MemoryPart Part>
    Part& memory() {
        return m_layout.part<Part>(m_outcome.memory);
    }

    Rays neighbours() const { return m_neighbours; }
    /// Whether a beep of the round before reached one of these pins.
    bool heard(Pins pins) const {
        m_outcome.listened = true;
        return m_heard.meets(pins);
    }
    bool toss();

    void join(Pins pins) { m_outcome.wiring.join(pins - globalPins); }
    void join(Pins pins, WireRole role) {
        join(pins);
        m_outcome.wiring.note(pins, role);
    }
    /// Beeps on every partition set that holds one of these pins at the end of the activation.
    void beep(Pins pins) { m_outcome.sent |= pins - globalPins; }
    /// Every amoebot hears this beep, and Run::round() returns whether there was one.
    void beepGloballyIf(bool condition) { m_outcome.sent |= condition ? globalPins : Pins(); }

private:
    const Layout& m_layout;
    Rays m_neighbours;
    Pins m_heard;
    std::uint64_t m_coins;
    Outcome& m_outcome;
};

} // namespace amoeboscope
