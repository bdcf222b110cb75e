#include "core/programs/algorithm.h"

#include "core/grid/topology.h"
#include "core/support/wording.h"

#include <algorithm>
#include <limits>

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

int roundLimitOf(const Algorithm& algorithm, int amoebots) {
    if (algorithm.roundLimit)
        return static_cast<int>(
            std::min<std::int64_t>(algorithm.roundLimit(amoebots), std::numeric_limits<int>::max()));
    const int logSize = static_cast<int>(std::bit_width(static_cast<unsigned>(amoebots)));
    return 1000 + 20 * logSize * logSize;
}

std::string verifiedInWords(const Algorithm& algorithm, Parameters parameters) {
    return algorithm.promise ? std::string("Verified: ").append(algorithm.promise(parameters))
                             : "Verified against the definition";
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
