#include "app/cli/command.h"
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
    const RunInput input = readRunInput(decomposition, arguments.operand(0), arguments);
    if (!direct) {
        runAndReport(decomposition, input, arguments);
        return ExitStatus::Done;
    }

    AtomicFile output = openOutput(arguments.text("output"));
    const ResultFile result = runDirectly(input, arguments).file;
    writeDirectResult(output.device(), result, input.seed);
    output.commit();
    summarise(*input.structure, countOf(std::ssize(result.regions), "region"), arguments);
    return ExitStatus::Done;
}

} // namespace

Command decomposeCommand() {
    return {"decompose",
            "Split a structure into simple, geodesically convex regions.",
            {structureOperand()},
            Options{engineOption(), untilOption(), traceOption()} << runOptions()
                                                                  << outputOption("The result, as JSON."),
            decompose};
}

} // namespace amoeboscope::cli
