#pragma once

#include <cstddef>
#include <optional>

namespace amoeboscope {

/// When the machine goes about a round in which way. None of this changes a beep, and tests force each way with it.
struct Tuning {
    /// 0 for as many as pay.
    int threads = 0;
    /// From so many amoebots with work, threads share a pass.
    std::size_t manyAmoebots = 10'000;
    /// From so many situations that came up lately, beeps go by WireFlood. Unset, it follows the structure's size.
    std::optional<std::size_t> manyNewSituations = {};
    /// Whether StandingCircuits are used.
    bool keepsCircuits = true;
    /// For how many different rounds the machine keeps what it has learned.
    int rememberedRounds = 6;
};

} // namespace amoeboscope
