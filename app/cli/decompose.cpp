#include "app/cli/command.h"
#include "app/cli/merge_option.h"
#include "app/cli/paths.h"
#include "app/cli/running.h"
#include "core/formats/count_of.h"

namespace amoeboscope::cli {
namespace {

ExitStatus decompose(const Arguments& arguments) {
    const bool direct = wantsDirectEngine(arguments);
    if (direct)
        arguments.refuse({"trace"}, "needs --engine circuits: the direct engine has no rounds");
    const Algorithm& decomposition = decompositionAlgorithm();
    const RunInput input = readRun(&decomposition, arguments.operand(0), arguments).input;
    const bool merges = wantsMerging(decomposition, input, arguments);
    if (!direct) {
        runAndReport(decomposition, input, arguments, merges);
        return ExitStatus::Done;
    }

    AtomicFile output = openOutput(arguments.text("output"));
    DirectResult result = runDirectly(input, arguments);
    QString outcome = countOf(std::ssize(result.file.regions), "region");
    if (merges) {
        Regions merged = mergedRegions(input, findRegions(*input.structure, result.phases.back()), arguments);
        outcome += mergingOutcome(merged);
        result.file.regions = std::move(merged.amoebots);
        result.file.merged = true;
    }
    writeDirectResult(output.device(), result.file, input.seed);
    output.commit();
    summarise(*input.structure, outcome, !arguments.has("no-verify"));
    return ExitStatus::Done;
}

} // namespace

Command decomposeCommand() {
    return {"decompose",
            "Split a structure into simple, geodesically convex regions.",
            {structureOperand()},
            Options{engineOption(), untilOption(), mergeOption(), traceOption()}
                << runOptions() << outputOption("The result, as JSON."),
            decompose};
}

} // namespace amoeboscope::cli
