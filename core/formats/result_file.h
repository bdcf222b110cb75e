#pragma once

#include "core/formats/file_error.h"
#include "core/grid/regions.h"
#include "core/programs/algorithm.h"

#include <QIODevice>

namespace amoeboscope {

/// In the order of Phase, as files and the command line spell them.
inline constexpr std::array<std::string_view, 3> phaseIds{"simple", "tunnels", "convex"};

/// What a result file says about a decomposition.
struct ResultFile {
    std::shared_ptr<const Structure> structure;
    Phase phase = Phase::Convex;
    int holes = 0;
    /// Indices into the structure, ascending.
    std::vector<std::vector<int>> regions = {};
    /// Whether the regions were merged centrally afterwards.
    bool merged = false;
};

/// Reads a decomposition without verifying it. Messages call the device by its object name. Throws FileError.
ResultFile readResult(QIODevice& device, const Job& job = {});

/// These write the result as JSON: equal inputs give equal bytes. They throw FileError.
/// @{
void writeDirectResult(QIODevice& device, const ResultFile& result, std::uint64_t seed = 1);
/// For every algorithm, the decomposition included. `merged` takes the place of the regions that its cuts leave.
void writeRunResult(QIODevice& device, const Algorithm& algorithm, const RunInput& input, const RunResult& run,
                    const Regions* merged = nullptr);
/// @}

} // namespace amoeboscope
