#pragma once

#include "core/programs/algorithm.h"

namespace amoeboscope {

// The algorithms that users can choose from. These functions are safe on any thread.

/// The decomposition comes first.
std::span<const Algorithm* const> builtInAlgorithms();
/// The built-in ones, then the added ones.
std::vector<AlgorithmRef> algorithms();
/// Null if there is none.
AlgorithmRef findAlgorithm(std::string_view id);

/// `algorithm` must own whatever it points to: its layout, steps and words. It replaces an added one of the same id.
/// Throws std::invalid_argument if the id is that of a built-in one, or is not made of a-z, 0-9 and hyphens.
void addAlgorithm(const std::shared_ptr<Algorithm>& algorithm);
/// Existing runs and frames of the algorithm stay valid.
void removeAlgorithm(std::string_view id);

/// Calls `changed` after each addAlgorithm() or removeAlgorithm(), on that thread, while the result is kept.
[[nodiscard]] std::shared_ptr<void> watchAlgorithms(std::function<void()> changed);

} // namespace amoeboscope
