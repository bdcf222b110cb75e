#pragma once

#include "core/programs/algorithm.h"

namespace amoeboscope::testing {

/// An algorithm as unlike the built-in ones as can be. A wave spreads from the reference, and where it dies out the
/// amoebots fall asleep; then the next one starts. On a line of n that takes n² rounds, in a loop over two steps of two
/// phases. It has marks of its own and no verifier, and lives on the heap with all its words.
std::shared_ptr<Algorithm> makeWave(const std::string& title = "Waves");

} // namespace amoeboscope::testing
