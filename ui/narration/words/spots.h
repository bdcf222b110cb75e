#pragma once

#include "ui/pictures/scene/scene.h"

#include <QRectF>

#include <functional>
#include <span>

namespace amoeboscope {

/// Some sectors of one amoebot.
struct Spot {
    int amoebot;
    Sectors sectors = Sectors::all();
};
/// A thing to point at, such as a gate or a hole's boundary.
using Spots = std::vector<Spot>;

/// In plane coordinates.
QPointF placeOf(const Structure& structure, Spot spot);
QRectF boundsOf(const Structure& structure, const Spots& spots);
/// The spot nearest to their centre. There must be one.
Spot middleOf(const Structure& structure, const Spots& spots);

Spots spotsOf(std::span<const int> amoebots);
Spots spotsOf(const Regions& regions, int region);
/// Ascending and without repeats.
std::vector<int> amoebotsOf(const Spots& spots);
Spots portalThrough(const Structure& structure, int amoebot, Axis axis);
std::shared_ptr<const Focus> focusOn(const Structure& structure, const Spots& spots);

/// A shortest path within one piece, which must hold both ends.
std::vector<int> pathWithin(const Structure& structure, const Spots& piece, int from, int to);
/// With the amoebots of a path, if there is one.
Spots withPath(Spots spots, const PathView* path);
/// A path through these amoebots that is a fault.
PathView faultyPath(const std::vector<int>& amoebots);

/// The connected pieces of what `sectorsOf` picks from each amoebot. `cuts` may be empty; no piece crosses one.
std::vector<Spots> piecesOf(const Structure& structure, const Cuts& cuts,
                            const std::function<Sectors(int amoebot)>& sectorsOf);

/// The boundary of each hole, in order, with the sectors that face the hole.
std::vector<Spots> holeBoundaries(const Structure& structure);
/// The gates that the cuts of phase 1 or 2 leave, each from its SSW end.
std::vector<Spots> gatesOf(const Structure& structure, const Cuts& cuts);

/// A piece that the cuts of phase 1 or 2 leave. Unlike a reported region it excludes slivers and their gates.
struct GatedRegion {
    Spots spots;
    std::vector<Spots> gates;
};
std::vector<GatedRegion> gatedRegions(const Structure& structure, const Cuts& cuts);

} // namespace amoeboscope
