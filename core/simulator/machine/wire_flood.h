#pragma once

#include "core/simulator/machine/activity_flags.h"
#include "core/simulator/machine/links.h"
#include "core/simulator/machine/situations.h"

namespace amoeboscope {

/// Does what Circuits::carry() does, for when new situations come up faster than their hops can be learned. It follows
/// the wirings, which are few, and looks up each amoebot's situation once, at the end. Each thread takes a share of the
/// senders and notes for itself who hears them, so threads share nothing that changes.
class WireFlood {
public:
    /// Keeps references to the first two arguments.
    WireFlood(const Links& links, Situations& situations, std::vector<AmoebotRange> shares);

    /// `situationOf` must hold situations in which nothing has been heard.
    void carry(const ActivityFlags& activity, std::span<SituationId> situationOf);

private:
    struct Wave;

    void coverWirings();
    void hear(std::span<SituationId> situationOf);
    void flood(const ActivityFlags& activity, std::span<const SituationId> situationOf, std::size_t share);
    void advance(Wave& wave, Pins* heard) const;

    Situations& m_situations;
    std::vector<AmoebotRange> m_shares;
    /// Per pin, the neighbours that a beep reaches from it.
    std::array<const int*, pinCount> m_beyond{};
    /// Per wiring and pin, the partition set.
    std::vector<std::array<Pins, pinCount>> m_sets;
    std::vector<std::uint32_t> m_wiringOf;
    /// Per thread and amoebot.
    std::vector<std::vector<Pins>> m_heard;
};

} // namespace amoeboscope
