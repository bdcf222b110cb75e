#pragma once

#include "core/simulator/amoebot.h"

#include <vector>

namespace amoeboscope {

using StateId = std::uint32_t;

/// An amoebot's whole state between two rounds, except for what it hears.
struct State {
    alignas(8) MemoryBytes memory{};
    Pins sent;
    std::uint32_t wiring = 0;
    Rays neighbours;
    std::uint8_t coins = 0;
    /// Whether the beeps in `sent` were lost, except on the global circuit. No program can see this.
    bool muted = false;
    std::uint8_t unused = 0;

    /// The pins on which a beep really leaves.
    Pins leaving() const { return muted ? sent & globalPins : sent; }

    bool operator==(const State&) const = default;
};

/// The distinct states and wirings of a run. Amoebots are finite automata, so even a million share a few thousand.
struct StateTable {
    std::vector<State> states;
    std::vector<Wiring> wirings;
};

/// The amoebots after one round.
struct Snapshot {
    int round = 0;
    StateTable table;
    std::vector<StateId> stateOf;
    /// Without the global circuit. A keyframe leaves it empty: it follows from the rest.
    std::vector<Pins> heard;
};

/// Hints that memory will soon be read. Standard C++ has no such function.
inline void prefetch([[maybe_unused]] const void* address) {
#ifdef __GNUC__
    __builtin_prefetch(address);
#endif
}

/// Per old position in a list, the new one, or `dropped`.
using Renumbering = std::vector<std::uint32_t>;
inline constexpr std::uint32_t dropped = ~std::uint32_t{0};

/// Allocation is slow, so a table keeps its spare capacity unless that is far too large.
template <class Value>
void dropExcessRoom(std::vector<Value>& values) {
    if (values.capacity() > 16 * (values.size() + 10'000))
        values.shrink_to_fit();
}

/// Keeps the wanted values, in their order.
template <class Value>
Renumbering compact(std::vector<Value>& values, const std::vector<bool>& wanted) {
    Renumbering renumbered(values.size(), dropped);
    std::uint32_t kept = 0;
    for (std::size_t old = 0; old < values.size(); ++old) {
        if (wanted[old]) {
            values[kept] = values[old];
            renumbered[old] = kept++;
        }
    }
    values.resize(kept);
    dropExcessRoom(values);
    return renumbered;
}

/// Finds the position of a value in a list by its hash.
class HashIndex {
public:
    /// The position for which `matches` holds. If there is none, `fresh` is entered and returned.
    template <class Matches>
    std::uint32_t findOrAdd(std::uint64_t hash, std::uint32_t fresh, Matches matches) {
        if (2 * m_used >= m_slots.size())
            refill(4 * m_used);
        Slot& slot = m_slots[probe(keyOf(hash), matches)];
        if (slot.position == dropped) {
            slot = {keyOf(hash), fresh};
            ++m_used;
        }
        return slot.position;
    }

    /// The same, but `dropped` if there is none.
    template <class Matches>
    std::uint32_t find(std::uint64_t hash, Matches matches) const {
        return m_slots[probe(keyOf(hash), matches)].position;
    }

    /// Empties the index and reserves room for `expected` entries.
    void clear(std::size_t expected);
    void renumber(const Renumbering& renumbered);

    void prefetchSlot(std::uint64_t hash) const { prefetch(&firstSlot(hash)); }
    /// The position that findOrAdd() would try first, or 0.
    std::uint32_t guess(std::uint64_t hash) const {
        const std::uint32_t position = firstSlot(hash).position;
        return position == dropped ? 0 : position;
    }

private:
    struct Slot {
        std::uint32_t key = 0;
        std::uint32_t position = dropped;
    };

    static std::uint32_t keyOf(std::uint64_t hash) { return static_cast<std::uint32_t>(hash >> 32U); }
    const Slot& firstSlot(std::uint64_t hash) const { return m_slots[keyOf(hash) & (m_slots.size() - 1)]; }
    /// Where the match is, or else the vacant slot for it.
    template <class Matches>
    std::size_t probe(std::uint32_t key, Matches matches) const {
        for (std::size_t at = key;; ++at) {
            at &= m_slots.size() - 1;
            if (const Slot slot = m_slots[at]; slot.position == dropped || (slot.key == key && matches(slot.position)))
                return at;
        }
    }
    void refill(std::size_t leastSlots);

    std::vector<Slot> m_slots = std::vector<Slot>(64);
    std::size_t m_used = 0;
};

/// A state with its wiring spelled out, ready to be looked up.
struct HashedState {
    HashedState() = default;
    HashedState(const State& itsState, const Wiring& itsWiring);

    State state;
    Wiring wiring;
    std::uint64_t wiringHash = 0;
    std::uint64_t hash = 0;
};

/// Fills a StateTable without repeats.
class StateInterner {
public:
    StateId add(const HashedState& hashed);
    /// Prefetches the slot of a state that will soon be added.
    void expect(const HashedState& hashed) const { m_states.prefetchSlot(hashed.hash); }
    /// Drops the unwanted states. Wirings are few, so all are kept.
    Renumbering keepOnly(const std::vector<bool>& wanted);
    const StateTable& table() const { return m_table; }

private:
    StateTable m_table;
    HashIndex m_states;
    HashIndex m_wirings;
};

} // namespace amoeboscope
