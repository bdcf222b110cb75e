#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/paths.h"
#include "core/formats/count_of.h"
#include "core/formats/result_file.h"
#include "core/grid/topology.h"
#include "core/verifier/verifier.h"

namespace amoeboscope::cli {
namespace {

std::optional<QString> faultOf(const ResultFile& result) {
    const Structure& structure = *result.structure;
    if (structure.empty())
        return "There are no amoebots.";
    if (const QString parts = describeParts(structure); !parts.isEmpty())
        return "The structure is not connected: it has " + parts + '.';
    if (const int holes = countHoles(structure); holes != result.holes)
        return QString("The result claims %1, but there are %2.").arg(countOf(result.holes, "hole")).arg(holes);
    if (const auto fault = verifyRegions(structure, result.regions, result.phase, Progress("Verifying").job()))
        return QString::fromStdString(fault->sentence);
    return std::nullopt;
}

ExitStatus verifyResult(const Arguments& arguments) {
    const ResultFile result = readResult(*openInput(arguments.operand(0)));
    if (const auto fault = faultOf(result)) {
        print("invalid: " + *fault);
        return ExitStatus::InvalidResult;
    }
    print(QString("valid: %1 in %2")
              .arg(countOf(result.structure->size(), "amoebot"),
                   countOf(std::ssize(result.regions),
                           result.phase == Phase::Convex ? "simple, convex region" : "simple region")));
    return ExitStatus::Done;
}

} // namespace

Command verifyCommand() {
    return {"verify",
            "Check a decomposition against the definitions.",
            {{"RESULT.json", "What decompose wrote; - reads standard input."}},
            {},
            verifyResult};
}

} // namespace amoeboscope::cli
