#pragma once

#include "core/programs/algorithm.h"

namespace amoeboscope {

// For reading and checking a result from outside. Programs never call these.

std::vector<int> amoebotsWith(const Frame& frame, Mark mark);

/// The selection, ascending and without repeats, or every amoebot if there is none.
std::vector<int> selectionOrAll(const RunInput& input);

/// A sentence on the first amoebot in which two ascending lists differ. `role` is such as "a maximum".
std::optional<std::string> firstDifference(const Structure& structure, const std::vector<int>& claimed,
                                           const std::vector<int>& actual, std::string_view role);

} // namespace amoeboscope
