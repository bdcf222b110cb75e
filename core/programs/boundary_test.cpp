#include "core/grid/topology.h"
#include "core/programs/answers.h"
#include "core/programs/programs.h"
#include "core/programs/shared_steps.h"
#include "core/subroutines/boundaries.h"
#include "core/subroutines/election.h"
#include "core/subroutines/signals.h"
#include "core/support/wording.h"

namespace amoeboscope {
namespace {
namespace boundary_test {

constexpr PhaseInfo phase{"boundaries", "Inner and outer boundaries"};
constexpr Step electionStep = boundaryElectionStep(phase);
constexpr Step testStep = boundaryTestStep(phase);

void program(Run& run, Parameters /*parameters*/) {
    run.beginStep(electionStep);
    run.then([](Amoebot& amoebot) { amoebot.memory<Boundaries>().takingPart = Sectors::all(); });
    electBoundaryHeads(run);
    run.beginStep(testStep);
    testBoundaries(run);
}

Answer answer(const Frame& last) {
    int holes = 0;
    for (const int leader : amoebotsWith(last, Mark::Leader))
        for (const Member& occurrence : occurrences(last.structure().neighbours(leader)))
            holes += int{
                occurrence.sectors.meets(last.marked(leader, Mark::Leader) & last.marked(leader, Mark::HoleBoundary))};
    return {countedAs(holes, "inner boundary", "inner boundaries"),
            {{"inner", amoebotsWith(last, Mark::HoleBoundary)}, {"outer", amoebotsWith(last, Mark::OuterBoundary)}}};
}

/// The gaps along one boundary are connected, and the least of all gaps belongs to the outer boundary.
std::optional<std::string> verify(const RunInput& input, const Frame& last, const Job& /*job*/) {
    const Structure& structure = *input.structure;
    std::vector<Cell> cells;
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot)
        for (const Direction direction : ~structure.neighbours(amoebot))
            cells.push_back(structure.cell(amoebot) + offset(direction));
    const Structure gaps(std::move(cells));
    const Parts parts = findParts(gaps);

    for (int amoebot = 0; amoebot < structure.size(); ++amoebot) {
        Sectors hole;
        Sectors outer;
        for (const Direction direction : ~structure.neighbours(amoebot)) {
            const bool outside =
                parts.partOf[gaps.find(structure.cell(amoebot) + offset(direction))] == parts.partOf[0];
            (outside ? outer : hole) |= Sectors::of({turned(direction, -1), direction});
        }
        if (hole != last.marked(amoebot, Mark::HoleBoundary) || outer != last.marked(amoebot, Mark::OuterBoundary))
            return "The amoebot at " + coordinatesOf(structure.cell(amoebot)) + " is wrong about a boundary.";
    }
    return {};
}

} // namespace boundary_test
} // namespace

const Algorithm& boundaryTestAlgorithm() {
    static const Layout layout = Layout::of<Input, Echo, Election, Boundaries>();
    static const Algorithm algorithm{.id = "boundary-test",
                                     .title = "Boundary test",
                                     .summary = "Every boundary finds out whether it faces a hole or the outside.",
                                     .layout = &layout,
                                     .program = boundary_test::program,
                                     .answer = boundary_test::answer,
                                     .verify = boundary_test::verify};
    return algorithm;
}

} // namespace amoeboscope
