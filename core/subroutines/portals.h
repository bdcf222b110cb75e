#pragma once

#include "core/subroutines/members.h"

namespace amoeboscope {

/// The decomposition so far: six cut bits say which copies an amoebot has.
struct Division {
    Rays cuts;
    Rays planned;
    Sectors cutNode;

    static constexpr std::string_view name = "division";
    static std::vector<Field> fields() {
        return {{"cuts", &Division::cuts, RayMark::Cut},
                {"planned cuts", &Division::planned, RayMark::PlannedCut},
                {"node to cut", &Division::cutNode, Mark::CutNode}};
    }
};

/// A side of a portal, looking along its axis.
enum class Side : std::uint8_t { Left, Right };

constexpr Rays raysAlong(Axis axis) {
    return Rays::of({along(axis), opposite(along(axis))});
}

/// The first of the side's two rays, counter-clockwise.
constexpr Direction firstRayOn(Side side, Axis axis) {
    return turned(along(axis), side == Side::Left ? 1 : 4);
}

constexpr Rays raysOn(Side side, Axis axis) {
    return Rays::of({firstRayOn(side, axis), turned(firstRayOn(side, axis), 1)});
}

/// One member per copy, with a lane to every neighbouring copy.
Members copies(Rays neighbours, Rays cuts);
Members copies(Amoebot& amoebot);

/// The copies, linked only along the axis. `out` leads towards E, NNE or NNW.
Members portals(Amoebot& amoebot, Axis axis);
/// The copies at the W, SSW or NNW end of their portals.
Sectors westernEnds(const Members& portals, Axis axis);

/// The copies, linked along the axis and by one edge per pair of adjacent portals: the one nearest their E, NNE or NNW
/// ends. In a simple region this is a spanning tree.
Members portalTree(Members copies, Axis axis);

/// Each region as one group. The edges of the y-portal tree are enough to connect it.
Members regions(Amoebot& amoebot);
/// All amoebots as one group, for programs without a Division.
Members wholeStructure(Amoebot& amoebot);

Sectors withGap(Amoebot& amoebot, Side side, Axis axis);

/// These return the rays that they add to Division::planned.
Rays planPortalCut(Amoebot& amoebot, Sectors onPortal, Axis axis);
/// Towards the first gap on that side, counter-clockwise.
Rays planNodeCut(Amoebot& amoebot, Sectors nodes, Side side, Axis axis);

/// A round in which all planned cuts are made.
void makeCuts(Run& run, std::string_view sentence);

} // namespace amoeboscope
