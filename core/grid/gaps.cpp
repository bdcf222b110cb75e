#include "core/grid/gaps.h"

namespace amoeboscope {

void forEachHole(const Structure& structure, const std::function<void(std::span<const Gap>)>& visit) {
    std::vector<Rays> walked(structure.size());
    std::vector<Gap> boundary;
    boundary.reserve(2 * walked.size() + 6);
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot) {
        for (const Direction direction : ~structure.neighbours(amoebot) - walked[amoebot]) {
            boundary.clear();
            int sixths = 0;
            for (Gap gap{amoebot, direction}; !walked[gap.amoebot].has(gap.direction);) {
                walked[gap.amoebot].add(gap.direction);
                boundary.emplace_back() = gap;
                const Direction left = gap.direction == sse ? east : gap.direction + 1;
                const Direction right = gap.direction == east ? sse : gap.direction - 1;
                const bool blocked = structure.neighbours(gap.amoebot).has(left);
                gap = blocked ? Gap{structure.neighbour(gap.amoebot, left), right} : Gap{gap.amoebot, left};
                sixths += blocked ? -1 : 1;
            }
            // An outer boundary turns by +6 sixths, a hole by -6.
            if (sixths < 0)
                visit(boundary);
        }
    }
}

} // namespace amoeboscope
