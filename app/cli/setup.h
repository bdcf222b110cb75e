#pragma once

#include "app/cli/running.h"

namespace amoeboscope::cli {

/// The part of a file's setup that applies to this command line; also prints it. Options are not applied yet. A
/// different algorithm keeps only the seed and the view, and any change to the run drops the round.
RunSetup usableSetup(const std::optional<RunSetup>& saved, const Algorithm* named, const Arguments& arguments,
                     SetupUse use);

} // namespace amoeboscope::cli
