#include "app/cli/merge_option.h"

#include "app/cli/console.h"
#include "core/merging/merging.h"

#include <QLocale>

namespace amoeboscope::cli {

QCommandLineOption mergeOption() {
    return {"merge", "Afterwards join regions that stay simple and convex. A central computation."};
}

bool wantsMerging(const Algorithm& algorithm, const RunInput& input, const Arguments& arguments) {
    if (algorithm.result != Algorithm::Result::Regions)
        arguments.refuse({"merge"}, "is for the decomposition only");
    if (input.parameters.until != Phase::Convex)
        arguments.refuse({"merge"}, "needs convex regions, so --until must be convex");
    return arguments.has("merge");
}

Regions mergedRegions(const RunInput& input, const Regions& regions, const Arguments& arguments) {
    const auto merge = arguments.has("no-verify") ? mergeRegions : mergeAndVerify;
    return merge(*input.structure, regions, input.seed, Progress("Merging").job());
}

QString mergingOutcome(const Regions& merged) {
    return ", merged centrally into " + QLocale(QLocale::English).toString(merged.count());
}

} // namespace amoeboscope::cli
