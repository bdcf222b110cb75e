#include "core/grid/regions.h"
#include "core/programs/decomposition/captions.h"
#include "core/programs/decomposition/layout.h"
#include "core/programs/programs.h"
#include "core/support/wording.h"
#include "core/verifier/verifier.h"

namespace amoeboscope {
namespace decomposition {
namespace {

void keepWhole(Run& run, const Step& step) {
    run.beginStep(step);
    makeCuts(run, "No boundary reported a hole, so nothing is cut.");
}

void program(Run& run, Parameters parameters) {
    const bool anyHole = splitIntoSimpleRegions(run);
    if (parameters.until >= Phase::Tunnels)
        anyHole ? splitIntoTunnels(run) : keepWhole(run, steps::noGates);
    if (parameters.until >= Phase::Convex)
        anyHole ? splitIntoConvexRegions(run) : keepWhole(run, steps::alreadyConvex);
}

Answer answer(const Frame& last) {
    return {countedAs(last.regions()->count(), "region", "regions"), {}};
}

std::optional<std::string> verify(const RunInput& input, const Frame& last, const Job& job) {
    if (const std::optional<Fault> fault =
            verifyRegions(*input.structure, last.regions()->amoebots, input.parameters.until, job))
        return fault->sentence;
    return {};
}

std::string_view promise(Parameters parameters) {
    return parameters.until == Phase::Convex ? "every region is simple and convex" : "every region is simple";
}

std::vector<Sequel> sequels(Parameters /*parameters*/, bool anyCut) {
    if (!anyCut)
        return {{"A Shortest Path Tree", &shortestPathTreeAlgorithm()}};
    return {{"Shortest Paths in These Regions", &regionTreesAlgorithm()},
            {"What Goes Wrong Without Convexity", &regionTreesAlgorithm(), Phase::Tunnels}};
}

} // namespace
} // namespace decomposition

const Algorithm& decompositionAlgorithm() {
    using namespace decomposition;
    static const Layout layout = layoutWith<>();
    static const Algorithm algorithm{.id = "decomposition",
                                     .title = "Convex decomposition",
                                     .summary = "Splits the structure into simple, geodesically convex regions in "
                                                "O(log n) rounds, with high probability.",
                                     .decomposes = true,
                                     .result = Algorithm::Result::Regions,
                                     .hasDirectEngine = true,
                                     .narrator = Algorithm::Narrator::Decomposition,
                                     .layout = &layout,
                                     .program = program,
                                     .answer = answer,
                                     .verify = verify,
                                     .promise = promise,
                                     .sequels = sequels};
    return algorithm;
}

} // namespace amoeboscope
