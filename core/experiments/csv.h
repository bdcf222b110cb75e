#pragma once

#include "core/experiments/experiment.h"

namespace amoeboscope {

/// A header and one row per trial, whatever the locale. What a trial did not measure stays empty.
std::string csvOf(const Experiment& experiment, std::span<const Trial> trials);

} // namespace amoeboscope
