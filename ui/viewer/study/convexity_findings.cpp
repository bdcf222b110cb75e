#include "core/formats/count_of.h"
#include "core/verifier/shortest_paths.h"
#include "core/verifier/verifier.h"
#include "ui/narration/words/spots.h"
#include "ui/viewer/running/words.h"
#include "ui/viewer/study/finding.h"

#include <algorithm>

namespace amoeboscope {
namespace {

bool liesIn(const Regions& regions, int amoebot, int region) {
    return std::ranges::count(regions.ofSector[amoebot], region) > 0;
}

Finding escapeFrom(const Structure& structure, const Regions& regions, int region, const std::vector<int>& path) {
    Spots spots = spotsOf(regions, region);
    for (const int amoebot : path) {
        if (!liesIn(regions, amoebot, region))
            spots.push_back({amoebot});
    }
    return {"This region is not convex",
            QString("A %1 and B %2 both lie in it, yet this shortest path between them, of %3, runs outside it. "
                    "Phase 3 cuts until no region holds such a pair.")
                .arg(cellName(structure.cell(path.front())), cellName(structure.cell(path.back())),
                     countOf(std::ssize(path) - 1, "step")),
            focusOn(structure, spots), std::make_shared<const PathView>(faultyPath(path))};
}

} // namespace

Finding probePaths(const Evidence& evidence, int from, int to) {
    const Structure& structure = *evidence.structure;
    Finding finding{"Shortest paths"};
    const QString ends = QString("A %1 and B %2").arg(cellName(structure.cell(from)), cellName(structure.cell(to)));
    std::optional<ShortestPaths> paths = allShortestPaths(structure, from, to);
    if (!paths) {
        finding.text = QString("No path joins %1: they lie in different parts.").arg(ends);
        return finding;
    }
    finding.text = QString("%1 are %2 apart. The shortest paths between them cover %3.")
                       .arg(ends, countOf(paths->length, "step"), countOf(std::ssize(paths->amoebots), "amoebot"));

    std::optional<std::ptrdiff_t> outside;
    if (evidence.regions) {
        const Regions& regions = evidence.regions->regions;
        for (const int region : regions.ofSector[from]) {
            const auto leaves = [&](int amoebot) { return !liesIn(regions, amoebot, region); };
            if (liesIn(regions, to, region))
                outside = std::max(outside.value_or(0), std::ranges::count_if(paths->amoebots, leaves));
        }
        if (!outside)
            finding.text += QString(" The two share no region, so convexity asks nothing of them.");
        else if (*outside == 0)
            finding.text += QString(" All of them lie in the region that the two share.");
        else
            finding.text +=
                QString(" The region that the two share lacks %1 of those, so it is not convex.").arg(*outside);
    }
    finding.paths = std::make_shared<const PathView>(PathView{from, to, std::move(paths->edges), outside > 0});
    return finding;
}

Finding whyNotConvex(const Evidence& evidence, std::optional<CopyRef> copy, const Job& job) {
    if (!evidence.regions) {
        return {"Nothing is cut",
                "The whole structure holds all its own shortest paths. Only after the decomposition has cut "
                "at a hole can a path leave a region."};
    }
    const Structure& structure = *evidence.structure;
    const Regions& regions = evidence.regions->regions;
    if (copy) {
        const int region = regions.ofSector[copy->amoebot][copy->sector];
        if (const std::vector<int> path = findEscapingPath(structure, regions.amoebots[region], job); !path.empty())
            return escapeFrom(structure, regions, region, path);
        return {"This region is convex",
                QString("No shortest path between two of its amoebots leaves it. It has %1.")
                    .arg(countOf(std::ssize(regions.amoebots[region]), "amoebot")),
                focusOn(structure, spotsOf(regions, region))};
    }
    const std::optional<Fault> fault = verifyRegions(structure, regions.amoebots, Phase::Convex, job);
    if (!fault) {
        return {"Every region is convex", "The verifier finds no shortest path that leaves its region."};
    }
    if (fault->kind == Fault::Kind::EscapingPath)
        return escapeFrom(structure, regions, fault->region, fault->amoebots);
    return {"A region is not simple", QString::fromUtf8(fault->sentence), focusOn(structure, spotsOf(fault->amoebots))};
}

} // namespace amoeboscope
