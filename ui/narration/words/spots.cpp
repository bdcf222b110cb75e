#include "ui/narration/words/spots.h"

#include "core/grid/gaps.h"
#include "core/grid/portal_paths.h"
#include "ui/pictures/scene/geometry.h"

#include <QLineF>

#include <algorithm>

namespace amoeboscope {

QPointF placeOf(const Structure& structure, Spot spot) {
    return planePoint(structure.cell(spot.amoebot)) + anchorOf(spot.sectors);
}

QRectF boundsOf(const Structure& structure, const Spots& spots) {
    std::vector<Cell> cells;
    cells.reserve(spots.size());
    for (const Spot spot : spots)
        cells.push_back(structure.cell(spot.amoebot));
    return planeBounds(cells);
}

Spot middleOf(const Structure& structure, const Spots& spots) {
    const QPointF centre = boundsOf(structure, spots).center();
    return std::ranges::min(spots, {}, [&](Spot spot) { return QLineF(placeOf(structure, spot), centre).length(); });
}

Spots spotsOf(std::span<const int> amoebots) {
    Spots spots;
    for (const int amoebot : amoebots)
        spots.push_back({amoebot});
    return spots;
}

Spots spotsOf(const Regions& regions, int region) {
    Spots spots = spotsOf(regions.amoebots[region]);
    for (Spot& spot : spots) {
        for (const int sector : Sectors::all())
            spot.sectors.set(Sectors::only(sector), regions.ofSector[spot.amoebot][sector] == region);
    }
    return spots;
}

std::vector<int> amoebotsOf(const Spots& spots) {
    std::vector<int> amoebots(spots.size());
    std::ranges::transform(spots, amoebots.begin(), &Spot::amoebot);
    std::ranges::sort(amoebots);
    amoebots.erase(std::ranges::unique(amoebots).begin(), amoebots.end());
    return amoebots;
}

Spots portalThrough(const Structure& structure, int amoebot, Axis axis) {
    return spotsOf(amoebotsOfPortal(structure, amoebot, axis));
}

std::shared_ptr<const Focus> focusOn(const Structure& structure, const Spots& spots) {
    Focus focus(structure.size());
    for (const Spot spot : spots)
        focus[spot.amoebot] |= spot.sectors;
    return std::make_shared<const Focus>(std::move(focus));
}

std::vector<int> pathWithin(const Structure& structure, const Spots& piece, int from, int to) {
    const auto inside = focusOn(structure, piece);
    std::vector<int> next(structure.size(), Structure::none);
    std::vector<int> reached{to};
    next[to] = to;
    for (std::size_t index = 0; index < reached.size(); ++index) { // NOLINT(modernize-loop-convert): it grows
        const int amoebot = reached[index];
        for (const Direction ray : raysTouching((*inside)[amoebot]) & structure.neighbours(amoebot)) {
            const int neighbour = structure.neighbour(amoebot, ray);
            if (next[neighbour] == Structure::none && (*inside)[neighbour].any()) {
                next[neighbour] = amoebot;
                reached.push_back(neighbour);
            }
        }
    }
    std::vector<int> path{from};
    while (path.back() != to)
        path.push_back(next.at(path.back()));
    return path;
}

Spots withPath(Spots spots, const PathView* path) {
    for (const auto& [from, to] : path != nullptr ? path->edges : std::vector<std::pair<int, int>>())
        spots.insert(spots.end(), {{from}, {to}});
    return spots;
}

PathView faultyPath(const std::vector<int>& amoebots) {
    PathView path{amoebots.front(), amoebots.back(), {}, true};
    for (std::size_t next = 1; next < amoebots.size(); ++next)
        path.edges.emplace_back(amoebots[next - 1], amoebots[next]);
    return path;
}

std::vector<Spots> piecesOf(const Structure& structure, const Cuts& cuts,
                            const std::function<Sectors(int amoebot)>& sectorsOf) {
    std::vector<Sectors> left(structure.size());
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot)
        left[amoebot] = sectorsOf(amoebot);
    std::vector<Spots> pieces;
    const auto reach = [&](int amoebot, int sector) {
        if (amoebot == Structure::none || !left[amoebot].has(sector))
            return;
        const Sectors copy = copyAt(cuts.empty() ? Rays() : cuts[amoebot], sector) & left[amoebot];
        left[amoebot] -= copy;
        pieces.back().push_back({amoebot, copy});
    };
    for (int start = 0; start < structure.size(); ++start) {
        while (left[start].any()) {
            const Spots& piece = pieces.emplace_back();
            reach(start, left[start].first());
            for (std::size_t next = 0; next < piece.size(); ++next) { // NOLINT(modernize-loop-convert): it grows
                const Spot spot = piece[next];
                for (const int sector : spot.sectors) {
                    reach(structure.neighbour(spot.amoebot, sector), turned(sector, 2));
                    reach(structure.neighbour(spot.amoebot, turned(sector, 1)), turned(sector, 4));
                }
            }
        }
    }
    return pieces;
}

std::vector<Spots> holeBoundaries(const Structure& structure) {
    std::vector<Spots> boundaries;
    forEachHole(structure, [&](std::span<const Gap> gaps) {
        Spots& spots = boundaries.emplace_back();
        for (const Gap gap : gaps) {
            if (spots.empty() || spots.back().amoebot != gap.amoebot)
                spots.push_back({gap.amoebot, {}});
            spots.back().sectors |= Sectors::of({gap.direction, turned(gap.direction, -1)});
        }
        if (spots.front().amoebot == spots.back().amoebot) {
            spots.front().sectors |= spots.back().sectors;
            spots.pop_back();
        }
    });
    return boundaries;
}

std::vector<Spots> gatesOf(const Structure& structure, const Cuts& cuts) {
    // The left lane of an edge towards NNE joins sector 1 to sector 3, and the right lane sector 0 to sector 4.
    const auto above = [&](Spot spot) -> std::optional<Spot> {
        const int next = structure.neighbour(spot.amoebot, nne);
        if (next == Structure::none || !spot.sectors.meets(Sectors::of({0, 1})))
            return {};
        return Spot{next, copyAt(cuts[next], spot.sectors.has(1) ? 3 : 4)};
    };
    std::vector<Spots> gates;
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot) {
        for (const Direction ray : cuts[amoebot]) {
            const Sectors copy = copyAt(cuts[amoebot], ray);
            if (structure.neighbours(amoebot).has(ssw) && copy.meets(Sectors::of({3, 4})))
                continue;
            Spots& gate = gates.emplace_back();
            for (std::optional spot = Spot{amoebot, copy}; spot; spot = above(*spot))
                gate.push_back(*spot);
        }
    }
    return gates;
}

std::vector<GatedRegion> gatedRegions(const Structure& structure, const Cuts& cuts) {
    std::vector<GatedRegion> regions;
    std::vector<std::array<int, 6>> regionOf(structure.size());
    for (Spots& piece : piecesOf(structure, cuts, [](int) { return Sectors::all(); })) {
        for (const Spot spot : piece)
            regionOf[spot.amoebot][spot.sectors.first()] = static_cast<int>(regions.size());
        regions.push_back({std::move(piece), {}});
    }
    for (Spots& gate : gatesOf(structure, cuts)) {
        const Spot end = gate.front();
        regions[regionOf[end.amoebot][end.sectors.first()]].gates.push_back(std::move(gate));
    }
    return regions;
}

} // namespace amoeboscope
