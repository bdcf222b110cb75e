#include "core/formats/amoebotsim.h"

#include "core/formats/text_output.h"

namespace amoeboscope {

void AmoebotSimReader::see(const JsonValue& value) {
    const auto atStart = [&](std::string_view history) {
        return value.path.size() >= 5 && value.path[4].index == 0 && value.path[2].key == history;
    };
    const auto atTail = [&](std::string_view axis) {
        return value.at({"particles", "*", "tailPos", axis}) ||
               (atStart("tailPositionHistory") &&
                value.at({"particles", "*", "tailPositionHistory", "values", "*", axis}));
    };

    if (value.at({"particles"})) {
        value.require(JsonValue::Kind::Array);
        if (std::exchange(m_recognised, true))
            value.fail("the file has this list twice.");
    } else if (value.at({"particles", "*"})) {
        value.require(JsonValue::Kind::Object);
        if (std::ssize(m_particles) == amoebotLimit)
            value.input.fail(tooManyAmoebots());
        m_particles.emplace_back();
    } else if (atTail("x")) {
        m_particles.back().tail.x = value.coordinate();
    } else if (atTail("y")) {
        m_particles.back().tail.y = value.coordinate();
    } else if (value.at({"particles", "*", "expansionDir"}) ||
               (atStart("expansionDirHistory") && value.at({"particles", "*", "expansionDirHistory", "values", "*"}))) {
        const int expansion = value.integer(contracted, 10);
        if (expansion != contracted && expansion % 2 != 0)
            value.fail(QString("%1 is not a direction of the grid; expected -1, 0, 2, 4, 6, 8 or 10.").arg(expansion));
        m_particles.back().expansion = expansion;
    } else if (value.at({"particles", "*", "tailPositionHistory"})) {
        m_hasHistory = true;
    } else if (value.at({"objects", "*"})) {
        ++m_objects;
    }
}

Listing AmoebotSimReader::takeListing(const TextInput& input) {
    Listing listing{.heldMore = true, .convention = Convention::Axial, .mayBeEmpty = m_objects == 0};
    for (std::size_t index = 0; index < m_particles.size(); ++index) {
        const auto [tail, expansion] = m_particles[index];
        if (!isComplete(tail))
            input.fail(QString("particles[%1] has no position with both x and y.").arg(index));
        listing.cells.push_back(tail);
        if (expansion != contracted) {
            const Cell head = tail + offset(expansion / 2);
            if (std::max(std::abs(head.x), std::abs(head.y)) > coordinateLimit)
                input.fail(QString("particles[%1] expands past the limit of %2.").arg(index).arg(coordinateLimit));
            listing.cells.push_back(head);
        }
        if (std::ssize(listing.cells) > amoebotLimit)
            input.fail(tooManyAmoebots());
    }

    listing.notices << (m_hasHistory ? "Read the starting positions only; left out the algorithm and its rounds."
                                     : "Read the positions only; left out the algorithm, compasses and attributes.");
    if (const qint64 expanded = std::ssize(listing.cells) - std::ssize(m_particles); expanded > 0)
        listing.notices << QString("Read %1 as two amoebots each.").arg(countOf(expanded, "expanded particle"));
    if (m_objects > 0)
        listing.notices << QString("Left out %1: objects are not amoebots.").arg(countOf(m_objects, "object"));
    return listing;
}

void writeAminit(QIODevice& device, std::span<const Cell> cells) {
    // AmoebotSim 2.0 loads a file only with the names of an algorithm and a generator that it has, and all these lists.
    constexpr std::string_view algorithm = R"("Boundary Test Subroutine")";
    TextOutput out(device);
    out << R"({"selectedAlgorithm": )" << algorithm << R"(, "particles": )";
    out.array(cells, [&](Cell cell) {
        out << "\n"
            << R"({"tailPos":{"x":)" << cell.x << R"(,"y":)" << cell.y
            << R"(},"expansionDir":-1,"chirality":true,"compassDir":0,"boolAttributes":[],"dirAttributes":[],)"
               R"("floatAttributes":[],"intAttributes":[],"enumAttributes":[],"pcAttributes":[],"stringAttributes":[]})";
    });
    out << ",\n"
        << R"("objects": [], "anchorIdx": 0, "anchorIsObject": false, "initModeSaveData": {"algString": )" << algorithm
        << R"(, "genAlgString": "AS2.InitRandomWithHoles", "genAlg_parameters": ["50", "0.3", "CounterClockwise", "E"]}})"
        << "\n";
    out.flush();
}

} // namespace amoeboscope
