#include "core/formats/result_reader.h"

#include "core/formats/result_file.h"

#include <algorithm>

namespace amoeboscope {
namespace {

/// Gathers what a result file says about its amoebots, with the indices still those of the file.
struct DecompositionReader {
    /// An amoebot has six sectors, so it lies in at most six regions.
    static constexpr qint64 membershipLimit = qint64{6} * amoebotLimit;

    std::optional<Phase> phase;
    std::optional<int> holes;
    std::optional<std::vector<std::vector<int>>> regions;
    qint64 memberships = 0;

    void see(const JsonValue& value) {
        if (value.at({"regions", "*", "*"})) {
            if (++memberships > membershipLimit)
                value.fail(
                    QString("the regions list more than the limit of %1.").arg(countOf(membershipLimit, "member")));
            regions->back().push_back(value.integer(0, amoebotLimit - 1));
        } else if (value.at({"regions", "*"})) {
            value.require(JsonValue::Kind::Array);
            if (value.index() == membershipLimit)
                value.fail(QString("there are more than the limit of %1.").arg(countOf(membershipLimit, "region")));
            regions->emplace_back();
        } else if (value.at({"regions"})) {
            value.require(JsonValue::Kind::Array);
            if (regions)
                value.fail("the file has this list twice.");
            regions.emplace();
        } else if (value.at({"holes"})) {
            holes = value.integer(0, amoebotLimit);
        } else if (value.at({"phase"})) {
            const auto found = std::ranges::find(phaseIds, value.text);
            if (found == phaseIds.end())
                value.fail(R"(expected "simple", "tunnels" or "convex".)");
            phase = static_cast<Phase>(found - phaseIds.begin());
        }
    }
};

} // namespace

void ResultReader::see(const JsonValue& value) {
    if (value.at({"amoebots", "*", "*"})) {
        if (value.index() > 1)
            value.fail("an amoebot has two coordinates, [x, y].");
        (value.index() == 0 ? m_cells.back().x : m_cells.back().y) = value.coordinate();
    } else if (value.at({"amoebots", "*"})) {
        value.require(JsonValue::Kind::Array);
        if (value.index() == amoebotLimit)
            value.input.fail(tooManyAmoebots());
        m_cells.push_back(missingCell);
    } else if (value.at({"amoebots"})) {
        value.require(JsonValue::Kind::Array);
        if (std::exchange(m_recognised, true))
            value.fail("the file has this list twice.");
    } else if (value.at({"format"})) {
        if (value.text != resultFormatName)
            value.fail(QString("expected %1, found %2.").arg(excerpt(resultFormatName), excerpt(value.text)));
    } else if (value.at({"version"})) {
        if (const int version = value.integer(1, std::numeric_limits<int>::max()); version > resultVersion)
            value.fail(QString("%1 needs a newer Amoeboscope; this one reads %2.").arg(version).arg(resultVersion));
    }
}

Listing ResultReader::takeListing(const TextInput& input) {
    if (const auto lacking = std::ranges::find_if_not(m_cells, isComplete); lacking != m_cells.end())
        input.fail(QString("amoebots[%1]: an amoebot has two coordinates, [x, y].").arg(lacking - m_cells.begin()));
    return {std::move(m_cells), {"Read the amoebots only; left out the rest of the result."}, true, Convention::Axial};
}

ResultFile readResult(QIODevice& device, const Job& job) {
    TextInput input(device, job);
    ResultReader amoebots;
    DecompositionReader rest;
    scanJson(input, [&](const JsonValue& value) {
        amoebots.see(value);
        rest.see(value);
    });
    for (const auto& [name, present] : {std::pair{"amoebots", amoebots.recognised()},
                                        {"regions", rest.regions.has_value()},
                                        {"phase", rest.phase.has_value()},
                                        {"holes", rest.holes.has_value()}})
        if (!present)
            input.fail(QString(R"(this is not the result of a decomposition: it has no "%1".)").arg(name));

    const std::vector<Cell> cells = amoebots.takeListing(input).cells;
    ResultFile result{std::make_shared<Structure>(cells), *rest.phase, *rest.holes, std::move(*rest.regions)};
    if (result.structure->size() != std::ssize(cells))
        input.fail("amoebots: the same place is listed twice.");
    const bool inOrder = result.structure->cells() == cells;
    for (std::size_t number = 0; number < result.regions.size(); ++number) {
        std::vector<int>& region = result.regions[number];
        for (int& amoebot : region) {
            if (amoebot >= std::ssize(cells))
                input.fail(QString("regions[%1]: there is no amoebot with index %2.").arg(number).arg(amoebot));
            amoebot = inOrder ? amoebot : result.structure->find(cells[amoebot]);
        }
        std::ranges::sort(region);
        region.erase(std::unique(region.begin(), region.end()), region.end());
    }
    return result;
}

} // namespace amoeboscope
