#include "app/cli/command.h"
#include "app/cli/paths.h"
#include "app/cli/running.h"

namespace amoeboscope::cli {
namespace {

ExitStatus runAlgorithm(const Arguments& arguments) {
    const QString id = arguments.operand(0);
    const Algorithm& algorithm = algorithmNamed(id);
    runAndReport(algorithm, readRun(&algorithm, arguments.operand(1), arguments).input, arguments);
    return ExitStatus::Done;
}

} // namespace

Command runCommand() {
    return {"run",
            "Run any of the amoebot algorithms.",
            {{"ALGORITHM", "One of " + algorithmIds().join(", ") + '.'}, structureOperand()},
            pickOptions() << untilOption() << traceOption() << runOptions() << outputOption("The result, as JSON."),
            runAlgorithm};
}

} // namespace amoeboscope::cli
