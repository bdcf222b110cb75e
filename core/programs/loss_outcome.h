#pragma once

#include "core/programs/algorithm.h"

namespace amoeboscope {

// Classifies and describes the outcome of a run with lost beeps.

/// In the order of LossOutcome::Kind, as files spell them.
inline constexpr std::array<std::string_view, 4> lossOutcomeIds{"same", "other", "invalid", "stopped"};

/// Explains the loss model to the user.
inline constexpr std::string_view lossModel =
    "A muted amoebot sends nothing on its lanes in that round, and does not know it. The global circuit stays "
    "reliable, "
    "since the amoebots need it to keep in step. The paper assumes that no beep is ever lost.";

RunInput withoutLosses(RunInput input);

/// Verifies the last frame, and compares its result with that of the run without losses. `undisturbed` is the last
/// frame of that run; if it is absent, the run is simulated here.
LossOutcome lossOutcomeOf(const Algorithm& algorithm, const RunInput& input, const Frame& last, const Job& job = {},
                          std::optional<Frame> undisturbed = {});
LossOutcome lossOutcomeOf(const RunFailed& failure);

/// The shortest text that reads back as this rate, whatever the locale.
std::string rateInWords(double rate);

/// Nothing unless the whole text is a number from 0 to 1.
std::optional<double> parseRate(std::string_view text);

/// Such as "The result is invalid", without the reason.
std::string_view headlineOf(const LossOutcome& lossOutcome);

/// Such as "3 beeps were lost."
std::string lostInWords(const LossOutcome& lossOutcome);

/// Such as "3 beeps were lost. The result is invalid. Region 4 has a hole at (2, 7)."
std::string lossOutcomeInWords(const LossOutcome& lossOutcome);

/// The note printed on pictures of the run, such as "Run with losses: (3, 4) is muted in round 94." The LossOutcome
/// follows if it is known. Empty without losses.
std::string lossNote(const RunInput& input, const std::optional<LossOutcome>& lossOutcome);

} // namespace amoeboscope
