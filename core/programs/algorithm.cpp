#include "core/programs/algorithm.h"

#include "core/grid/topology.h"
#include "core/programs/programs.h"
#include "core/support/wording.h"

#include <algorithm>

namespace amoeboscope {
namespace {

std::optional<std::string> whyNotThesePicks(const Algorithm& algorithm, const RunInput& input) {
    const Structure& structure = *input.structure;
    const auto isOutside = [&](int amoebot) { return amoebot < 0 || amoebot >= structure.size(); };
    if (std::ranges::any_of(input.selection, isOutside) || (input.reference && isOutside(*input.reference)))
        return "A picked amoebot is not part of the structure.";
    if (std::ranges::any_of(input.losses.mutes, isOutside, &Mute::amoebot))
        return "A muted amoebot is not part of the structure.";
    if (!algorithm.needsConnectedSelection || input.selection.empty())
        return {};
    std::vector<Cell> cells;
    cells.reserve(input.selection.size());
    for (const int amoebot : input.selection)
        cells.push_back(structure.cell(amoebot));
    if (const int parts = findParts(Structure(std::move(cells))).count(); parts > 1)
        return "This algorithm needs a connected selection, but this one has " + countedAs(parts, "part.", "parts.") +
               " The O(log² n) algorithm takes any selection.";
    return {};
}

} // namespace

std::span<const Algorithm* const> algorithms() {
    static const std::array all{
        &decompositionAlgorithm(), &globalMaximaAlgorithm(),   &globalMaximaLog2Algorithm(),
        &spanningTreeAlgorithm(),  &leaderElectionAlgorithm(), &boundaryTestAlgorithm(),
        &pascAlgorithm(),          &rootAndPruneAlgorithm(),   &shortestPathTreeAlgorithm(),
        &regionTreesAlgorithm(),
    };
    return all;
}

std::optional<std::string> whyNotRunnable(const Algorithm& algorithm, const RunInput& input) {
    if (!input.structure || input.structure->empty())
        return "There are no amoebots.";
    if (const int parts = findParts(*input.structure).count(); parts > 1)
        return "The amoebots form " + countedAs(parts, "part", "separate parts") +
               ". Circuits cannot cross a gap, so the structure must be connected.";
    if (const int holes = algorithm.needsHoleFree ? countHoles(*input.structure) : 0; holes > 0)
        return "This algorithm needs a structure without holes, where the portals form a tree, but this one has " +
               countedAs(holes, "hole.", "holes.") +
               (algorithm.withHoles == nullptr
                    ? ""
                    : " The algorithm " + std::string(algorithm.withHoles->id) + " cuts the holes open first.");
    return whyNotThesePicks(algorithm, input);
}

const Algorithm* alternativeTo(const Algorithm& algorithm, const RunInput& input) {
    const bool helps = algorithm.withHoles != nullptr && !whyNotRunnable(*algorithm.withHoles, input) &&
                       countHoles(*input.structure) > 0;
    return helps ? algorithm.withHoles : nullptr;
}

} // namespace amoeboscope
