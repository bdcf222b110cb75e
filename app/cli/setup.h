#pragma once

#include "app/cli/running.h"

namespace amoeboscope::cli {

/// What holds of a file's setup for this command line, which it also says. Options are still to be applied over it.
/// Another algorithm than the saved one takes only the seed and the view, and another run drops the round.
RunSetup usableSetup(const std::optional<RunSetup>& saved, const Algorithm* named, const Arguments& arguments,
                     SetupUse use);

} // namespace amoeboscope::cli
