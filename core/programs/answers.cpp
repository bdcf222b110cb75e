#include "core/programs/answers.h"

#include "core/support/wording.h"

#include <algorithm>
#include <numeric>

namespace amoeboscope {

std::vector<int> amoebotsWith(const Frame& frame, Mark mark) {
    std::vector<int> found;
    for (int amoebot = 0; amoebot < frame.structure().size(); ++amoebot)
        if (frame.marked(amoebot, mark).any())
            found.push_back(amoebot);
    return found;
}

std::vector<int> selectionOrAll(const RunInput& input) {
    std::vector<int> amoebots = input.selection;
    if (amoebots.empty()) {
        amoebots.resize(input.structure->size());
        std::iota(amoebots.begin(), amoebots.end(), 0);
    }
    std::ranges::sort(amoebots);
    amoebots.erase(std::unique(amoebots.begin(), amoebots.end()), amoebots.end());
    return amoebots;
}

std::optional<std::string> firstDifference(const Structure& structure, const std::vector<int>& claimed,
                                           const std::vector<int>& actual, std::string_view role) {
    std::vector<int> differing;
    std::ranges::set_symmetric_difference(claimed, actual, std::back_inserter(differing));
    if (differing.empty())
        return {};
    const bool claims = std::ranges::binary_search(claimed, differing.front());
    return "The amoebot at " + coordinatesOf(structure.cell(differing.front())) +
           (claims ? " wrongly takes itself for " : " does not know that it is ") + std::string(role) + ".";
}

} // namespace amoeboscope
