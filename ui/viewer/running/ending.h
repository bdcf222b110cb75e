#pragma once

#include "ui/viewer/running/round_source.h"

#include <QString>

class QIODevice;

namespace amoeboscope {

/// How a run ended.
struct Ending {
    /// Such as "54 regions, 412 rounds".
    QString summary = {};
    /// See trees::lessonOf().
    QString lesson = {};
    /// Null where the direct engine stood in for the amoebots.
    std::shared_ptr<const RunResult> result = {};
    /// As JSON, whichever engine gave it. Slow, and safe on any thread.
    std::function<void(QIODevice&)> writeResult = {};
    /// Names the first fault of the result. Slow, and safe on any thread.
    std::function<std::optional<std::string>(const Job&)> verifier = {};
    /// All that there is to see of a run that was not recorded.
    std::shared_ptr<RoundSource> stills = {};
};

bool isDecomposition(const Algorithm& algorithm);

Ending endingOf(const Algorithm& algorithm, const RunInput& input, RunResult result);

/// Takes far less memory than a recording: the phases of the direct engine for the decomposition, and the last round
/// for any other algorithm or with losses.
Ending runUnrecorded(const Algorithm& algorithm, const RunInput& input, const Job& job);

} // namespace amoeboscope
