#pragma once

#include "core/support/random.h"

#include <compare>
#include <set>

namespace amoeboscope {

/// In this round, what this amoebot beeps on its lanes is lost.
struct Mute {
    int round = 0;
    int amoebot = 0;

    friend constexpr auto operator<=>(const Mute&, const Mute&) = default;
};

/// Which beeps are lost at their senders. The paper assumes that none are. The global circuit stays reliable, since the
/// common program counter depends on it.
struct Losses {
    std::set<Mute> mutes = {};
    /// The chance that an amoebot is muted in a round.
    double rate = 0;

    bool any() const { return rate > 0 || !mutes.empty(); }

    /// Whether the amoebot is muted. It uses its own random stream, so the coins are the same as without losses. An
    /// amoebot that is muted at one rate is muted at every higher one.
    bool mute(std::uint64_t seed, int round, int rank) const {
        constexpr std::uint64_t stream = 0x6c6f737462656570;
        const std::uint64_t counter = static_cast<std::uint64_t>(round) << 32U | static_cast<std::uint64_t>(rank);
        const std::uint64_t lot = scramble(scramble(scramble(seed) ^ stream) + counter * goldenStep);
        return static_cast<double>(lot >> 11U) * 0x1p-53 < rate || mutes.contains({round, rank});
    }

    bool operator==(const Losses&) const = default;
};

} // namespace amoeboscope
