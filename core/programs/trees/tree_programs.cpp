#include "core/grid/regions.h"
#include "core/programs/answers.h"
#include "core/programs/decomposition/layout.h"
#include "core/programs/picks.h"
#include "core/programs/programs.h"
#include "core/programs/trees/captions.h"
#include "core/programs/trees/forest.h"
#include "core/programs/trees/growing.h"
#include "core/support/wording.h"

#include <algorithm>

namespace amoeboscope {
namespace trees {
namespace {

void growOneTree(Run& run, Parameters /*parameters*/) {
    run.beginStep(steps::source);
    settleReference(run);
    run.then([](Amoebot& amoebot) { amoebot.memory<Tree>().root = wholeIf(amoebot.memory<Input>().reference); });
    run.forget<Echo>();
    growTrees(run);
}

Answer oneTree(const Frame& last) {
    std::vector<int> parents = std::move(forestOf(last).parents.front());
    const auto edges = static_cast<int>(std::ssize(parents) - std::ranges::count(parents, Structure::none));
    return {"a shortest path tree of " + countedAs(edges, "edge", "edges"), {{"parents", std::move(parents)}}};
}

std::optional<std::string> verifyOneTree(const RunInput& input, const Frame& last, const Job& job) {
    const Forest forest = forestOf(last);
    if (std::optional<std::string> fault = verifyTrees(*input.structure, forest, ShortestWhere::InStructure, job))
        return fault;
    const std::vector<int> sources = amoebotsWith(last, Mark::Root);
    if (sources.size() != 1 || input.reference.value_or(sources.front()) != sources.front())
        return "The amoebots did not agree on the source.";
    if (forest.parents.front()[sources.front()] != Structure::none)
        return "The source " + coordinatesOf(input.structure->cell(sources.front())) + " is not the root of the tree.";
    return {};
}

void growRegionTrees(Run& run, Parameters parameters) {
    decompositionAlgorithm().program(run, parameters);

    run.beginStep(steps::rootElection);
    run.forget<decomposition::Tunnel, decomposition::MiddleRegion, Echo>();
    run.then([](Amoebot& amoebot) { amoebot.memory<Election>().candidate = Sectors::all(); });
    elect(run, regions);
    run.then([](Amoebot& amoebot) { amoebot.memory<Tree>().root = amoebot.memory<Election>().leader; });
    run.forget<Election, Echo>();
    growTrees(run);
}

Answer regionTrees(const Frame& last) {
    const int count = last.regions()->count();
    return {countedAs(count, "region with its tree", "regions with their trees"), {}};
}

/// Regions that are only simple promise nothing about the paths outside them.
std::optional<std::string> verifyRegionTrees(const RunInput& input, const Frame& last, const Job& job) {
    if (std::optional<std::string> fault = decompositionAlgorithm().verify(input, last, job.part(0, 0.5)))
        return fault;
    return verifyTrees(*input.structure, forestOf(last),
                       input.parameters.until == Phase::Convex ? ShortestWhere::InStructure : ShortestWhere::InRegion,
                       job.part(0.5, 1));
}

std::string_view promiseOfRegionTrees(Parameters parameters) {
    return parameters.until == Phase::Convex ? "shortest in the whole structure" : "shortest within each region";
}

std::vector<Sequel> sequelsOfRegionTrees(Parameters parameters, bool anyCut) {
    if (!anyCut)
        return {};
    if (parameters.until == Phase::Convex)
        return {{"What Goes Wrong Without Convexity", &regionTreesAlgorithm(), Phase::Tunnels}};
    return {{"The Same in Convex Regions", &regionTreesAlgorithm()}};
}

} // namespace
} // namespace trees

const Algorithm& shortestPathTreeAlgorithm() {
    static const Layout layout = Layout::of<Input, Echo, Election, Division, Tree, trees::PathTree>();
    static const Algorithm algorithm{.id = "shortest-path-tree",
                                     .title = "Shortest path tree",
                                     .summary = "Finds a shortest path from every amoebot to one source, in O(log n) "
                                                "rounds. It needs a structure without holes.",
                                     .referenceName = "Source",
                                     .needsHoleFree = true,
                                     .withHoles = &regionTreesAlgorithm(),
                                     .narrator = Algorithm::Narrator::Trees,
                                     .layout = &layout,
                                     .program = trees::growOneTree,
                                     .answer = trees::oneTree,
                                     .verify = trees::verifyOneTree};
    return algorithm;
}

const Algorithm& regionTreesAlgorithm() {
    static const Layout layout = decomposition::layoutWith<trees::PathTree>();
    static const Algorithm algorithm{.id = "region-trees",
                                     .title = "Region trees",
                                     .summary = "Splits the structure into convex regions and grows a shortest path "
                                                "tree in each, all in O(log n) rounds, with high probability.",
                                     .decomposes = true,
                                     .result = Algorithm::Result::RegionTrees,
                                     .narrator = Algorithm::Narrator::Trees,
                                     .layout = &layout,
                                     .program = trees::growRegionTrees,
                                     .answer = trees::regionTrees,
                                     .verify = trees::verifyRegionTrees,
                                     .promise = trees::promiseOfRegionTrees,
                                     .remark = trees::remarkOnDetours,
                                     .sequels = trees::sequelsOfRegionTrees};
    return algorithm;
}

} // namespace amoeboscope
