#pragma once

#include "core/simulator/amoebot.h"

#include <optional>

namespace amoeboscope {

using StateId = std::uint32_t;

/// All there is to an amoebot between two rounds, but for what it hears.
struct State {
    alignas(8) MemoryBytes memory{};
    Pins sent;
    std::uint32_t wiring = 0;
    Rays neighbours;
    std::uint8_t coins = 0;
    /// Whether `sent` was lost, but for the global circuit. No program can see this.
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

/// A hint that memory will soon be read. The standard has none.
inline void prefetch([[maybe_unused]] const void* address) {
#ifdef __GNUC__
    __builtin_prefetch(address);
#endif
}

/// Finds the position of a value in a list by its hash.
class HashIndex {
public:
    /// The position for which `matches` holds. If there is none, `fresh` is entered and returned.
    template <class Matches>
    std::uint32_t findOrAdd(std::uint64_t hash, std::uint32_t fresh, Matches matches) {
        if (2 * ++m_used > m_slots.size())
            grow();
        const auto key = static_cast<std::uint32_t>(hash >> 32U);
        for (std::size_t at = key;; ++at) {
            Slot& slot = m_slots[at & (m_slots.size() - 1)];
            if (slot.position == vacant) {
                slot = {key, fresh};
                return fresh;
            }
            if (slot.key == key && matches(slot.position)) {
                --m_used;
                return slot.position;
            }
        }
    }

    template <class Matches>
    std::optional<std::uint32_t> find(std::uint64_t hash, Matches matches) const {
        const auto key = static_cast<std::uint32_t>(hash >> 32U);
        for (std::size_t at = key;; ++at) {
            const Slot& slot = m_slots[at & (m_slots.size() - 1)];
            if (slot.position == vacant)
                return {};
            if (slot.key == key && matches(slot.position))
                return slot.position;
        }
    }

    void prefetchSlot(std::uint64_t hash) const { prefetch(&firstSlot(hash)); }
    /// The position that findOrAdd() would try first, or 0.
    std::uint32_t guess(std::uint64_t hash) const {
        const std::uint32_t position = firstSlot(hash).position;
        return position == vacant ? 0 : position;
    }

private:
    static constexpr std::uint32_t vacant = ~std::uint32_t{0};
    struct Slot {
        std::uint32_t key = 0;
        std::uint32_t position = vacant;
    };

    const Slot& firstSlot(std::uint64_t hash) const { return m_slots[hash >> 32U & (m_slots.size() - 1)]; }
    void grow();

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
    /// A hint that it will soon be added.
    void expect(const HashedState& hashed) const { m_states.prefetchSlot(hashed.hash); }
    const StateTable& table() const { return m_table; }

private:
    StateTable m_table;
    HashIndex m_states;
    HashIndex m_wirings;
};

} // namespace amoeboscope
