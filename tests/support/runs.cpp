#include "tests/support/runs.h"

#include "core/generators/generators.h"
#include "core/grid/topology.h"
#include "tests/support/fixtures.h"

#include <QtGlobal>

#include <algorithm>

namespace amoeboscope::testing {
namespace {

constexpr PhaseInfo testPhase{"test", "Test"};

} // namespace

const Step testStep{&testPhase, "test", "Test", "", {}, "", MarkSet::all()};

RunInput inputFor(Structure structure, std::uint64_t seed) {
    return {std::make_shared<const Structure>(std::move(structure)), seed};
}

Algorithm algorithmOf(const Layout& layout, void (*program)(Run&, Parameters)) {
    return {.id = "test", .title = "Test", .summary = "", .layout = &layout, .program = program};
}

Structure sampleStructure(int seed) {
    constexpr std::array kinds{"blob", "winding-ring", "maze", "winding-ring", "porous"};
    Random random(static_cast<std::uint64_t>(seed));
    const Structure structure = generate(kinds[seed % 5], {10 + random.below(140), random.next()});
    return transformed(structure, random.below(6), seed % 2 == 0);
}

Structure withHolesFilled(const Structure& structure) {
    const auto [lowest, highest] = std::ranges::minmax(structure.cells(), {}, &Cell::y);
    std::vector<Cell> empty;
    for (int x = structure.cells().front().x - 1; x <= structure.cells().back().x + 1; ++x)
        for (int y = lowest.y - 1; y <= highest.y + 1; ++y)
            if (structure.find({x, y}) == Structure::none)
                empty.push_back({x, y});
    const Parts parts = findParts(Structure(empty));
    std::vector<Cell> cells = structure.cells();
    for (std::size_t gap = 0; gap < empty.size(); ++gap)
        if (parts.partOf[gap] != parts.partOf[0])
            cells.push_back(empty[gap]);
    return Structure(std::move(cells));
}

int sampleCount(int usual) {
    const int asked = qEnvironmentVariableIntValue("AMOEBOSCOPE_SAMPLES");
    return asked > 0 ? asked : usual;
}

std::string frameDifference(const Frame& a, const Frame& b) {
    if (a.round() != b.round() || a.info().step != b.info().step || a.info().globalBeep != b.info().globalBeep)
        return "the round";
    for (int amoebot = 0; amoebot < a.structure().size(); ++amoebot)
        if (!std::ranges::equal(a.memory(amoebot), b.memory(amoebot)) ||
            !std::ranges::equal(a.partitionSets(amoebot), b.partitionSets(amoebot)) ||
            a.sent(amoebot) != b.sent(amoebot) || a.heard(amoebot) != b.heard(amoebot) ||
            a.lost(amoebot) != b.lost(amoebot) || a.coins(amoebot) != b.coins(amoebot))
            return "amoebot " + std::to_string(amoebot) + " in round " + std::to_string(a.round());
    return {};
}

} // namespace amoeboscope::testing
