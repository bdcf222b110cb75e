#pragma once

#include <amoeboscope/cell.h>
#include <amoeboscope/fault.h>
#include <amoeboscope/phase.h>

#include <cstdint>
#include <functional>
#include <optional>
#include <stdexcept>
#include <vector>

namespace amoeboscope {

enum class Engine {
    /// Simulates the amoebots and their circuits, round by round.
    Circuits,
    /// Applies the same rules centrally, in linear time.
    Direct,
};

/// Called now and then on the calling thread, with the share of the work that is done, from 0 to 1. To cancel, throw
/// from it: the exception reaches the caller.
using ProgressCallback = std::function<void(double fraction)>;

struct DecomposeOptions {
    Engine engine = Engine::Circuits;
    /// The seed of the amoebots' coins, and of merging. The direct engine tosses none.
    std::uint64_t seed = 1;
    /// The last phase to run.
    Phase until = Phase::Convex;
    ProgressCallback progress = {};
    /// Afterwards joins regions while their union stays simple and convex. This is a central computation, whichever the
    /// engine, and follows `seed`. It needs Phase::Convex.
    bool merge = false;
};

struct Decomposition {
    /// From decompose(): sorted, each once.
    std::vector<Cell> amoebots;
    /// Each lists indices into `amoebots`. Regions overlap where they meet. From decompose(): each ascending, and all
    /// in lexicographic order.
    std::vector<std::vector<int>> regions;
    /// The phase that left these regions.
    Phase phase = Phase::Convex;
    /// The inner holes of the structure.
    int holes = 0;
    /// The rounds that each phase took, in order. Empty for the direct engine.
    std::vector<int> rounds = {};
};

/// An election among the amoebots failed by chance. Try another seed.
struct ElectionFailed : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// Splits a connected structure into regions. The cells may come in any order, and repeats count once. Equal input
/// gives an equal result on every platform.
///
/// Throws std::invalid_argument if the structure is empty, in several parts or beyond the limits in cell.h, or if
/// `merge` comes with an earlier phase. The circuits engine throws ElectionFailed rather than return an invalid result.
Decomposition decompose(std::vector<Cell> amoebots, const DecomposeOptions& options = {});

/// Checks a decomposition from any source against the definitions: the regions cover the amoebots, each is connected
/// and hole-free and, if `phase` is Convex, holds every shortest path between two of its amoebots. Returns the first
/// fault, or nothing if there is none. `holes` and `rounds` are not read, and `amoebots` need not be sorted.
///
/// Throws std::invalid_argument if the structure is beyond the limits in cell.h.
std::optional<Fault> verify(const Decomposition& decomposition, const ProgressCallback& progress = {});

} // namespace amoeboscope
