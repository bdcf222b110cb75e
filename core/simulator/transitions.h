#pragma once

#include "core/simulator/action.h"
#include "core/simulator/state_table.h"

namespace amoeboscope {

/// Remembers what one activation does to an amoebot in a given state that heard given pins. Actions are pure, so each
/// such case needs to run only once, however many amoebots are in it.
class Transitions {
public:
    /// The next state, shifted left past these flags.
    using Entry = std::uint32_t;
    static constexpr Entry beeps = 1;
    static constexpr Entry beepsGlobally = 2;
    static constexpr Entry rewires = 4;
    /// Unset if the amoebot neither listened, tossed, beeped nor changed: then the same activation will leave it alone
    /// for ever.
    static constexpr Entry busy = 8;
    /// No state yet: the rest of the entry names a fork, where the next coin decides.
    static constexpr Entry open = 16;
    static constexpr unsigned flagBits = 5;
    static constexpr Entry unknown = ~Entry{0};

    explicit Transitions(Activation activation);

    const Activation& activation() const { return m_activation; }

    /// Valid until the next call.
    Entry& entry(StateId state, Pins heard) {
        for (std::size_t at = slotOf(state, heard);; ++at) {
            Slot& slot = m_slots[at & m_mask];
            if (slot.heard == heard && slot.state == state) [[likely]]
                return slot.entry;
            if (slot.state == vacant)
                return insert(state, heard);
        }
    }

    /// Follows the forks of an open entry. Returns `unknown` if these coins have not come up yet.
    Entry follow(Entry entry, std::uint64_t coins) const {
        for (; (entry & open) != 0 && entry != unknown; coins >>= 1U)
            entry = m_forks[entry >> flagBits][coins & 1U];
        return entry;
    }

    void learn(Entry& entry, std::uint64_t coins, int tosses, Entry result);

private:
    static constexpr StateId vacant = ~StateId{0};
    struct Slot {
        Pins heard;
        StateId state = vacant;
        Entry entry = unknown;
    };

    static std::size_t slotOf(StateId state, Pins heard) {
        return static_cast<std::size_t>(
            ((heard.bits() ^ heard.bits() >> 27U) * 0x9e3779b97f4a7c15ULL + state * 0xbf58476d1ce4e5b9ULL) >> 40U);
    }

    Slot& vacancy(StateId state, Pins heard);
    Entry& insert(StateId state, Pins heard);

    Activation m_activation;
    std::vector<Slot> m_slots;
    std::size_t m_mask;
    std::size_t m_used = 0;
    std::vector<std::array<Entry, 2>> m_forks;
};

} // namespace amoeboscope
