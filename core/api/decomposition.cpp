#include <amoeboscope/decomposition.h>

#include "core/direct/direct_engine.h"
#include "core/grid/regions.h"
#include "core/grid/topology.h"
#include "core/merging/merging.h"
#include "core/programs/algorithm.h"
#include "core/support/wording.h"
#include "core/verifier/verifier.h"

#include <algorithm>

namespace amoeboscope {
namespace {

Structure withinLimits(std::vector<Cell> cells) {
    const auto tooFar = [](int coordinate) { return coordinate < -coordinateLimit || coordinate > coordinateLimit; };
    for (const Cell cell : cells)
        if (tooFar(cell.x) || tooFar(cell.y))
            throw std::invalid_argument("The amoebot at " + coordinatesOf(cell) + " lies more than " +
                                        countedAs(coordinateLimit, "cell", "cells") + " from the origin.");
    std::ranges::sort(cells);
    cells.erase(std::unique(cells.begin(), cells.end()), cells.end());
    if (std::ssize(cells) > amoebotLimit)
        throw std::invalid_argument("There are more than " + countedAs(amoebotLimit, "amoebot.", "amoebots."));
    return Structure(std::move(cells));
}

Regions runAmoebots(const Algorithm& algorithm, const RunInput& input, const Job& job, Decomposition& result) {
    constexpr double simulated = 0.95;
    Regions regions;
    try {
        const RunResult run = simulate(algorithm, input, job.part(0, simulated));
        for (const PhaseResult& phase : run.phases)
            result.rounds.push_back(phase.rounds);
        regions = findRegions(*input.structure, run.phases.back().cuts);
    } catch (const RunFailed& failure) {
        throw ElectionFailed(failure.what());
    }
    if (const auto fault = verifyRegions(*input.structure, regions.amoebots, result.phase, job.part(simulated, 1)))
        throw ElectionFailed("An election failed unnoticed. " + fault->sentence);
    return regions;
}

} // namespace

Decomposition decompose(std::vector<Cell> amoebots, const DecomposeOptions& options) {
    const Algorithm& algorithm = decompositionAlgorithm();
    const auto structure = std::make_shared<const Structure>(withinLimits(std::move(amoebots)));
    const RunInput input{structure, options.seed, {options.until}};
    if (const std::optional<std::string> reason = whyNotRunnable(algorithm, input))
        throw std::invalid_argument(*reason);
    if (options.merge && options.until != Phase::Convex)
        throw std::invalid_argument("Only convex regions can be merged.");

    const Job whole{{}, options.progress};
    const double decomposed = options.merge ? 0.1 : 1;
    const Job job = whole.part(0, decomposed);
    Decomposition result{structure->cells(), {}, options.until, countHoles(*structure)};
    Regions regions = options.engine == Engine::Circuits
                          ? runAmoebots(algorithm, input, job, result)
                          : findRegions(*structure, decomposeDirectly(*structure, options.until, job).back());
    if (options.merge)
        regions = mergeAndVerify(*structure, regions, options.seed, whole.part(decomposed, 1));
    result.regions = std::move(regions.amoebots);
    return result;
}

std::optional<Fault> verify(const Decomposition& decomposition, const ProgressCallback& progress) {
    const std::vector<Cell>& cells = decomposition.amoebots;
    const Structure structure = withinLimits(cells);
    if (structure.cells() == cells)
        return verifyRegions(structure, decomposition.regions, decomposition.phase, {{}, progress});

    // Maps indices to the structure's order and back. An index that is out of range stays out of range.
    std::vector<int> rank(cells.size());
    std::vector<int> given(structure.size());
    for (int index = 0; index < std::ssize(cells); ++index) {
        rank[index] = structure.find(cells[index]);
        given[rank[index]] = index;
    }
    std::vector<std::vector<int>> regions = decomposition.regions;
    for (std::vector<int>& region : regions)
        for (int& amoebot : region)
            amoebot = amoebot >= 0 && amoebot < std::ssize(rank) ? rank[amoebot] : amoebot;
    std::optional<Fault> fault = verifyRegions(structure, regions, decomposition.phase, {{}, progress});
    if (fault)
        for (int& amoebot : fault->amoebots)
            amoebot = given[amoebot];
    return fault;
}

} // namespace amoeboscope
