#pragma once

#include "app/cli/arguments.h"
#include "core/grid/regions.h"
#include "core/programs/algorithm.h"

namespace amoeboscope::cli {

QCommandLineOption mergeOption();

/// Whether --merge is given. Refuses it for a run that leaves no convex regions.
bool wantsMerging(const Algorithm& algorithm, const RunInput& input, const Arguments& arguments);

/// Verifies the merged regions, unless --no-verify is given.
Regions mergedRegions(const RunInput& input, const Regions& regions, const Arguments& arguments);

/// For the closing line: ", merged centrally into 9".
QString mergingOutcome(const Regions& merged);

} // namespace amoeboscope::cli
