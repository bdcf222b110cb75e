#pragma once

#include "core/grid/copies.h"
#include "ui/pictures/scene/viewport.h"

namespace amoeboscope {

// Points of one cell, relative to its centre, where neighbours are 1 apart.

/// The unit vector along a ray.
constexpr QPointF rayVector(Direction direction) {
    return planePoint(offset(direction));
}

/// The unit vector a quarter turn counter-clockwise from a ray.
constexpr QPointF leftOf(Direction direction) {
    return {rayVector(direction).y(), -rayVector(direction).x()};
}

/// The corner of the hexagon that lies in a sector.
constexpr QPointF corner(int sector) {
    return (rayVector(sector) + rayVector(turned(sector, 1))) / 3;
}

/// The sector at the clockwise end of a run of sectors; 0 for all six.
constexpr int firstSector(Sectors run) {
    const Sectors starts = run - Sectors::fromBits(raysAfter(run).bits());
    return starts.any() ? starts.first() : 0;
}

/// Calls `visit` with each maximal run of `sectors` that no cut divides.
template <class Visit>
void forEachRun(Sectors sectors, Rays cuts, Visit visit) {
    const Rays borders = cuts | ~raysInside(sectors);
    while (sectors.any()) {
        const Sectors run = copyAt(borders, sectors.first());
        visit(run);
        sectors -= run;
    }
}

/// Where to draw something that belongs to a run of sectors: the fewer they are, the further from the centre.
constexpr QPointF anchorOf(Sectors run) {
    constexpr std::array<double, 7> reach{0, 0.58, 0.29, 0.2, 0.2, 0.25, 0};
    QPointF sum;
    for (const int sector : run)
        sum += corner(sector);
    return sum * reach[run.count()];
}

} // namespace amoeboscope
