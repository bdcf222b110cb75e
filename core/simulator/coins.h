#pragma once

#include "core/support/random.h"

namespace amoeboscope {

/// The coins of one amoebot in one round, the first in the lowest bit.
using CoinSource = std::uint64_t (*)(std::uint64_t seed, int round, int rank);

/// Keyed by the amoebot's rank in sorted order, so a run is the same for any file order, translation or platform.
constexpr std::uint64_t fairCoins(std::uint64_t seed, int round, int rank) {
    const std::uint64_t counter = static_cast<std::uint64_t>(round) << 32U | static_cast<std::uint64_t>(rank);
    return scramble(scramble(seed) + counter * goldenStep);
}

} // namespace amoeboscope
