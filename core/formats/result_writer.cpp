#include "core/formats/result_file.h"

#include "core/formats/losses_json.h"
#include "core/formats/result_reader.h"
#include "core/formats/text_output.h"
#include "core/grid/regions.h"
#include "core/grid/topology.h"
#include "core/programs/trees/forest.h"

namespace amoeboscope {
namespace {

/// Every string in a result is one of the program's own ids, so none needs escaping.
class ResultWriter {
public:
    ResultWriter(QIODevice& device, std::string_view engine, std::uint64_t seed) : m_out(device) {
        m_out << R"({"format": ")" << resultFormatName << R"(", "version": )" << resultVersion;
        text("engine", engine);
        m_out << R"(, "seed": )" << seed;
    }

    void text(std::string_view name, std::string_view value) { m_out << ", \"" << name << "\": \"" << value << "\""; }
    TextOutput& field(std::string_view name) { return m_out << ",\n \"" << name << "\": "; }

    void decomposition(const Structure& structure, Phase phase, int holes, std::span<const std::vector<int>> regions,
                       bool merged = false) {
        text("phase", phaseIds[static_cast<int>(phase)]);
        if (merged)
            m_out << R"(, "merged": true)";
        field("amoebots").array(structure.cells());
        field("holes") << holes;
        field("regions").array(regions, [&](const std::vector<int>& region) { m_out.array(region); });
    }

    void answer(const Algorithm& algorithm, const RunInput& input, const Frame& last) {
        text("algorithm", algorithm.id);
        if (algorithm.takesHeading)
            text("direction", headingNames[static_cast<int>(input.parameters.heading)]);
        field("amoebots").array(input.structure->cells());
        for (const AnswerList& list : algorithm.answer(last).lists)
            field(list.name).array(list.values);
    }

    void regionTrees(const Algorithm& algorithm, const RunInput& input, const Frame& last) {
        const Forest forest = trees::forestOf(last);
        text("algorithm", algorithm.id);
        decomposition(*input.structure, input.parameters.until, countHoles(*input.structure), forest.regions);
        field("trees").array(forest.parents, [&](const std::vector<int>& parents) { m_out.array(parents); });
        if (input.parameters.until == Phase::Convex)
            return;
        field("detours").array(findDetours(*input.structure, forest), [&](const Detour& detour) {
            (m_out << R"({"region": )" << detour.region << R"(, "tree": )").array(detour.inTree);
            (m_out << R"(, "shortest": )").array(detour.shortest);
            m_out << "}";
        });
    }

    void rounds(const RunResult& run) {
        field("rounds") << R"({"total": )" << run.last.round();
        for (const PhaseResult& phase : run.phases)
            m_out << ", \"" << phase.phase->id << "\": " << phase.rounds;
        m_out << "}";
    }

    void losses(const RunInput& input, const RunResult& run) {
        writeLossMembers(field("losses") << "{", input);
        m_out << R"(, "lost": )" << run.last.info().lostSoFar;
        if (run.lossOutcome)
            text("ending", lossOutcomeIds[static_cast<int>(run.lossOutcome->kind)]);
        m_out << "}";
    }

    void finish() { (m_out << "}\n").flush(); }

private:
    TextOutput m_out;
};

} // namespace

void writeDirectResult(QIODevice& device, const ResultFile& result, std::uint64_t seed) {
    ResultWriter writer(device, "direct", seed);
    writer.decomposition(*result.structure, result.phase, result.holes, result.regions, result.merged);
    writer.finish();
}

void writeRunResult(QIODevice& device, const Algorithm& algorithm, const RunInput& input, const RunResult& run,
                    const Regions* merged) {
    ResultWriter writer(device, "circuits", input.seed);
    if (algorithm.result == Algorithm::Result::Regions)
        writer.decomposition(*input.structure, input.parameters.until, countHoles(*input.structure),
                             (merged ? *merged : *run.last.regions()).amoebots, merged != nullptr);
    else if (algorithm.result == Algorithm::Result::RegionTrees)
        writer.regionTrees(algorithm, input, run.last);
    else
        writer.answer(algorithm, input, run.last);
    writer.rounds(run);
    if (input.losses.any())
        writer.losses(input, run);
    writer.finish();
}

} // namespace amoeboscope
