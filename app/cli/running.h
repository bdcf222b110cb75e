#pragma once

#include "app/cli/arguments.h"
#include "core/formats/result_file.h"
#include "core/recording/recording.h"

namespace amoeboscope::cli {

// What the commands that run an algorithm have in common.

/// --seed, --no-verify, --layout and --largest-part.
Options runOptions();
/// --direction, --selection and --reference.
Options pickOptions();
QCommandLineOption engineOption();
QCommandLineOption untilOption();
QCommandLineOption traceOption();

QStringList algorithmIds();
const Algorithm& algorithmNamed(const QString& id);
bool wantsDirectEngine(const Arguments& arguments);

/// The structure at `path` with the options above. Refuses what the algorithm does not take or cannot run on.
RunInput readRunInput(const Algorithm& algorithm, const QString& path, const Arguments& arguments);

struct DirectResult {
    /// The cuts after each phase.
    std::vector<Cuts> phases;
    ResultFile file;
};

struct RecordedRun {
    std::shared_ptr<const Recording> recording;
    RunResult result;
};

// Unless --no-verify is given, these verify what they compute and throw InvalidResult.

DirectResult runDirectly(const RunInput& input, const Arguments& arguments);
RecordedRun recordRun(const Algorithm& algorithm, const RunInput& input, const Arguments& arguments);
/// Writes the result to --output and every round to --trace.
void runAndReport(const Algorithm& algorithm, const RunInput& input, const Arguments& arguments);

/// Says the closing line, such as "487 amoebots, 3 holes: 54 regions in 412 rounds. Verified."
void summarise(const Structure& structure, const QString& outcome, const Arguments& arguments);

} // namespace amoeboscope::cli
