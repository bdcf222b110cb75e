#include "core/experiments/growth.h"

#include "core/generators/generators.h"
#include "core/programs/loss_outcome.h"

#include <algorithm>

namespace amoeboscope {
namespace {

/// The cells that are nearer to the origin than to its six neighbours on a grid `scale` times as coarse. Of two or
/// three equally near, the least takes the cell, so that patches tile the plane.
std::vector<Cell> patchOf(int scale) {
    const auto squared = [](Cell cell) { return cell.x * cell.x + cell.x * cell.y + cell.y * cell.y; };
    std::vector<Cell> patch;
    for (int x = -scale; x <= scale; ++x) {
        for (int y = -scale; y <= scale; ++y) {
            bool nearest = true;
            for (const Direction direction : Rays::all()) {
                const Cell other{offset(direction).x * scale, offset(direction).y * scale};
                nearest = nearest && std::pair(squared({x, y}), Cell()) < std::pair(squared(Cell{x, y} - other), other);
            }
            if (nearest)
                patch.push_back({x, y});
        }
    }
    return patch;
}

RunInput sampleFor(const Algorithm& algorithm, const RunInput& input) {
    Structure sample = algorithm.needsHoleFree ? Structure(patchOf(22)) : generate("blob", {500});
    return {std::make_shared<const Structure>(std::move(sample)), input.seed, input.parameters};
}

Growth::Size sizeOfRun(const Algorithm& algorithm, const RunInput& input, const Job& job) {
    return {input.structure->size(), simulate(algorithm, input, job).last.round()};
}

} // namespace

RunInput enlarged(const RunInput& input, int scale) {
    const Structure& structure = *input.structure;
    const std::vector<Cell> patch = patchOf(scale);
    const auto centreOf = [&](int amoebot) {
        const Cell cell = structure.cell(amoebot) - structure.cell(0);
        return Cell{cell.x * scale, cell.y * scale};
    };
    std::vector<Cell> cells;
    cells.reserve(patch.size() * structure.cells().size());
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot) {
        for (const Cell cell : patch)
            cells.push_back(centreOf(amoebot) + cell);
    }
    RunInput larger = input;
    larger.structure = std::make_shared<const Structure>(std::move(cells));
    larger.losses = {};
    larger.selection.clear();
    for (const int amoebot : input.selection) {
        for (const Cell cell : patch)
            larger.selection.push_back(larger.structure->find(centreOf(amoebot) + cell));
    }
    std::ranges::sort(larger.selection);
    if (input.reference)
        larger.reference = larger.structure->find(centreOf(*input.reference));
    return larger;
}

Growth measureGrowth(const Algorithm& algorithm, const RunInput& input, const Job& job) {
    constexpr int mostEnlarged = 1000;
    const bool ofSample = input.structure->size() > mostEnlarged;
    const RunInput smaller = ofSample ? sampleFor(algorithm, input) : withoutLosses(input);
    return {sizeOfRun(algorithm, smaller, job.part(0, 0)), sizeOfRun(algorithm, enlarged(smaller, 32), job), ofSample};
}

} // namespace amoeboscope
