#pragma once

#include "ui/viewer/running/round_source.h"

#include <QString>

class QIODevice;

namespace amoeboscope {

/// The result of a finished run, with the means to write and verify it.
struct Ending {
    /// Such as "54 regions, 412 rounds".
    QString summary = {};
    /// See Algorithm::remark.
    QString remark = {};
    /// Null if the direct engine computed the result.
    std::shared_ptr<const RunResult> result = {};
    /// As JSON, whichever engine gave it. Slow, and safe on any thread.
    std::function<void(QIODevice&)> writeResult = {};
    /// Names the first fault of the result. Slow, and safe on any thread. Empty without a verifier.
    std::function<std::optional<std::string>(const Job&)> verifier = {};
    /// The result pictures of a run that was not recorded.
    std::shared_ptr<RoundSource> stills = {};
};

Ending endingOf(const Algorithm& algorithm, const RunInput& input, RunResult result);

/// Takes far less memory than a recording: the direct engine's phases if there are any and no beep is lost,
/// and otherwise the last round.
Ending runUnrecorded(const Algorithm& algorithm, const RunInput& input, const Job& job);

} // namespace amoeboscope
