#include "core/formats/count_of.h"
#include "core/verifier/shortest_paths.h"
#include "ui/narration/words/portal_ways.h"
#include "ui/pictures/scene/viewport.h"
#include "ui/viewer/study/finding.h"

#include <QStringList>

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

namespace amoeboscope {
namespace {

std::set<int> regionsHolding(const Regions& regions, int amoebot) {
    return {regions.ofSector[amoebot].begin(), regions.ofSector[amoebot].end()};
}

/// In the first simple region that holds both ends. Before the first cut, the structure is the one region.
std::optional<PortalWays> waysInSharedRegion(const Evidence& evidence, int from, int to) {
    const Structure& structure = *evidence.structure;
    if (!evidence.regions) {
        std::vector<int> everyone(structure.size());
        std::iota(everyone.begin(), everyone.end(), 0);
        return portalWays(structure, everyone, from, to);
    }
    const Regions& regions = evidence.regions->regions;
    for (const int region : regionsHolding(regions, from)) {
        if (!regionsHolding(regions, to).contains(region))
            continue;
        if (std::optional<PortalWays> ways = portalWays(structure, regions.amoebots[region], from, to))
            return ways;
    }
    return {};
}

QString lemmaInWords(const PortalWays& ways, std::size_t shortest) {
    const QString text =
        QString("On the way from A to B, the x-portal changes %1, the y-portal %2 and the z-portal %3. In a simple "
                "region the distance is half the sum: %4.")
            .arg(countOf(ways.lengths[0], "time"), countOf(ways.lengths[1], "time"), countOf(ways.lengths[2], "time"),
                 ways.sum());
    return ways.path.size() == shortest
               ? text
               : text + QString(" That is the distance inside the region; the way outside it is shorter.");
}

/// The places `first` to `last` of a path, which all lie in one region.
struct PathStretch {
    int region;
    std::size_t first;
    std::size_t last;
};

/// The fewest segments that cover the path. Regions overlap, so each begins where the one before ends.
std::vector<PathStretch> stretchesOf(const Regions& regions, const std::vector<int>& path) {
    std::vector<PathStretch> stretches;
    for (std::size_t first = 0; first + 1 < path.size();) {
        PathStretch longest{-1, first, first};
        for (const int region : regionsHolding(regions, path[first])) {
            std::size_t last = first;
            while (last + 1 < path.size() && std::ranges::count(regions.ofSector[path[last + 1]], region) > 0)
                ++last;
            if (last > longest.last)
                longest = {region, first, last};
        }
        if (longest.last > first)
            stretches.push_back(longest);
        first = std::max(longest.last, first + 1);
    }
    return stretches;
}

/// The first region that the path leaves and enters again.
std::optional<int> regionEnteredTwice(const Regions& regions, const std::vector<int>& path) {
    std::map<int, std::size_t> lastSeen;
    for (std::size_t place = 0; place < path.size(); ++place) {
        for (const int region : regionsHolding(regions, path[place])) {
            if (const auto seen = lastSeen.find(region); seen != lastSeen.end() && seen->second + 1 < place)
                return region;
            lastSeen[region] = place;
        }
    }
    return {};
}

void listRegionsOnPath(Finding& finding, const Evidence& evidence, const std::vector<int>& path) {
    constexpr std::size_t mostListed = 20;
    const Regions& regions = evidence.regions->regions;
    const std::vector<PathStretch> stretches = stretchesOf(regions, path);
    QStringList items;
    for (const PathStretch& stretch : std::span(stretches).first(std::min(stretches.size(), mostListed))) {
        items << QString("%1 (%2)")
                     .arg(stretch.region)
                     .arg(countOf(static_cast<qint64>(stretch.last - stretch.first), "step"));
        const std::size_t middle = (stretch.first + stretch.last) / 2;
        const auto placeAt = [&](std::size_t place) { return planePoint(evidence.structure->cell(path[place])); };
        if (stretches.size() > 1)
            finding.callouts.push_back(
                {(placeAt(middle) + placeAt(middle + 1)) / 2, QString("Region %1").arg(stretch.region)});
    }
    if (stretches.size() > mostListed)
        items << QString("and %1 more").arg(stretches.size() - mostListed);
    finding.text +=
        "\n\n" +
        QString("The thick path runs through %1 %2. ").arg(items.size() == 1 ? "region" : "regions", items.join(", "));
    if (const std::optional<int> region = regionEnteredTwice(regions, path))
        finding.text += QString("It leaves region %1 and comes back, so that one is not convex.").arg(*region);
    else
        finding.text += QString("It meets each region in one unbroken stretch, as it must if all are convex.");
}

} // namespace

Finding probeInDepth(const Evidence& evidence, int from, int to) {
    Finding finding = probePaths(evidence, from, to);
    if (!finding.paths || from == to)
        return finding;
    PathView view = *finding.paths;
    const std::vector<int> path = firstPathAmong(from, view.edges);
    if (std::optional<PortalWays> ways = waysInSharedRegion(evidence, from, to)) {
        finding.text += "\n\n" + lemmaInWords(*ways, path.size());
        view.portals = std::move(ways->portals);
    }
    if (evidence.regions) {
        listRegionsOnPath(finding, evidence, path);
        view.stressed = path;
    }
    finding.paths = std::make_shared<const PathView>(std::move(view));
    return finding;
}

} // namespace amoeboscope
