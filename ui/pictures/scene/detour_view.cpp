#include "ui/pictures/scene/detour_view.h"

#include "core/formats/count_of.h"
#include "core/programs/trees/forest.h"
#include "ui/pictures/scene/viewport.h"

#include <algorithm>

namespace amoeboscope {

std::shared_ptr<const PathView> viewOf(const Detour& detour) {
    return std::make_shared<const PathView>(PathView{.from = detour.inTree.front(),
                                                     .to = detour.inTree.back(),
                                                     .edges = {},
                                                     .stressed = detour.shortest,
                                                     .detour = detour.inTree});
}

std::vector<Callout> calloutsOn(const Structure& structure, const Detour& detour) {
    const auto calloutOn = [&](const std::vector<int>& path, std::vector<int> other, const QString& name) {
        std::ranges::sort(other);
        std::vector<int> alone = path;
        std::erase_if(alone, [&](int amoebot) { return std::ranges::binary_search(other, amoebot); });
        const std::vector<int>& telling = alone.empty() ? path : alone;
        return Callout{planePoint(structure.cell(telling[telling.size() / 2])),
                       name + ": " + countOf(std::ssize(path) - 1, "step")};
    };
    return {calloutOn(detour.inTree, detour.shortest, "In the tree"),
            calloutOn(detour.shortest, detour.inTree, "Shortest")};
}

void showWorstDetour(Scene& scene, const Algorithm& algorithm, const RunInput& input) {
    if (!trees::allowsDetours(algorithm, input))
        return;
    const std::vector<Detour> detours = findDetours(*input.structure, trees::forestOf(*scene.frame));
    if (detours.empty())
        return;
    scene.paths = viewOf(detours.front());
    scene.callouts = calloutsOn(*input.structure, detours.front());
}

} // namespace amoeboscope
