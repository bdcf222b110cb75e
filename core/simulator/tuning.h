#pragma once

#include <cstddef>
#include <optional>

namespace amoeboscope {

/// Chooses among the machine's strategies. They all give the same results; tests use this to force each one.
struct Tuning {
    /// 0 chooses the number by the size of the structure.
    int threads = 0;
    /// A pass uses several threads if at least this many amoebots have work.
    std::size_t manyAmoebots = 10'000;
    /// WireFlood is used from this many recent new situations on. If unset, it depends on the structure's size.
    std::optional<std::size_t> manyNewSituations = {};
    /// Whether StandingCircuits are used.
    bool keepsCircuits = true;
    /// For how many different activations the machine caches the transitions.
    int rememberedRounds = 6;
};

} // namespace amoeboscope
