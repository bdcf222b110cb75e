#include "core/grid/gaps.h"

namespace amoeboscope {

void forEachHole(const Structure& structure, const std::function<void(std::span<const Gap>)>& visit) {
    std::vector<Rays> walked(structure.size());
    std::vector<Gap> boundary;
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot) {
        for (const Direction direction : ~structure.neighbours(amoebot)) {
            boundary.clear();
            int sixths = 0;
            for (Gap gap{amoebot, direction}; !walked[gap.amoebot].has(gap.direction);) {
                walked[gap.amoebot].add(gap.direction);
                boundary.push_back(gap);
                const int ahead = structure.neighbour(gap.amoebot, turned(gap.direction, 1));
                const int turn = ahead == Structure::none ? 1 : -1;
                gap = {ahead == Structure::none ? gap.amoebot : ahead, turned(gap.direction, turn)};
                sixths += turn;
            }
            // An outer boundary turns by +6 sixths, a hole by -6.
            if (sixths < 0)
                visit(boundary);
        }
    }
}

} // namespace amoeboscope
