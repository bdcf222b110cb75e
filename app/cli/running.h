#pragma once

#include "app/cli/arguments.h"
#include "core/formats/result_file.h"
#include "core/formats/saved_setup.h"
#include "core/recording/recording.h"

namespace amoeboscope::cli {

// What the commands that run an algorithm have in common.

/// --seed, --mute, --beep-loss, --no-verify, --layout, --largest-part and --no-setup.
Options runOptions();
/// --direction, --selection and --reference.
Options pickOptions();
QCommandLineOption engineOption();
QCommandLineOption untilOption();
QCommandLineOption traceOption();

QStringList algorithmIds();
const Algorithm& algorithmNamed(const QString& id);
bool wantsDirectEngine(const Arguments& arguments);

/// What a command takes from a saved setup besides the run.
struct SetupUse {
    bool round = false;
    bool view = false;
};

struct ChosenRun {
    const Algorithm& algorithm;
    RunInput input;
    /// As saved, if the command wants them and no option overrides them.
    std::optional<int> round = {};
    std::optional<SavedView> view = {};
    bool merged = false;
};

/// Reads the structure at `path` and its saved setup, then applies the options above. Unless an algorithm is `named`,
/// --algorithm or else the setup chooses it. Refuses what the algorithm does not take or cannot run on.
ChosenRun readRun(const Algorithm* named, const QString& path, const Arguments& arguments, SetupUse use = {});

struct DirectResult {
    /// The cuts after each phase.
    std::vector<Cuts> phases;
    ResultFile file;
};

struct RecordedRun {
    std::shared_ptr<const Recording> recording;
    /// Has no phases if lost beeps stopped the run.
    RunResult result;
};

// Unless --no-verify is given, these verify what they compute and throw InvalidResult.

DirectResult runDirectly(const RunInput& input, const Arguments& arguments);
/// A run with losses is returned however it ends, so that its damage can be drawn. Call reportLosses() after that.
RecordedRun recordRun(const Algorithm& algorithm, const RunInput& input, const Arguments& arguments);
/// Writes the result to --output and every round to --trace. `merges` is for the decomposition.
void runAndReport(const Algorithm& algorithm, const RunInput& input, const Arguments& arguments, bool merges = false);

/// Says what came of the losses, if there were any. Throws DamagedRun unless that is a valid result.
void reportLosses(const std::optional<LossOutcome>& lossOutcome);

/// Says the closing line, such as "487 amoebots, 3 holes: 54 regions in 412 rounds. Verified."
void summarise(const Structure& structure, const QString& outcome, bool verified);

} // namespace amoeboscope::cli
