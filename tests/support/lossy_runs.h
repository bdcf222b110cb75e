#pragma once

#include "core/recording/recording.h"
#include "tests/support/runs.h"

namespace amoeboscope::testing {

inline constexpr std::array lossRates{0.0001, 0.001, 0.003, 0.01, 0.03, 0.3, 1.0};

/// A sample structure that the algorithm takes, with the seed's turn of `lossRates`.
RunInput lossyInput(const Algorithm& algorithm, int seed);

/// Also if the run is stopped.
std::shared_ptr<const Recording> recordedToAnyEnd(const Algorithm& algorithm, const RunInput& input,
                                                  std::shared_ptr<const Recording> undisturbed = {});

/// Every beep that could be lost, by round.
std::vector<Mute> laneBeepsOf(const std::shared_ptr<const Recording>& recording);

/// The first beep whose loss alone makes a run end so. Throws if there is none.
Mute muteEndingIn(LossOutcome::Kind ending, const std::shared_ptr<const Recording>& undisturbed);

} // namespace amoeboscope::testing
