#pragma once

#include "core/simulator/pins.h"

namespace amoeboscope {

/// An edge has two lanes, so that the copies on both sides of a cut can use it at once. Lanes count counter-clockwise.
using Lane = int;
using Lanes = SmallSet<12, struct LaneTag>;

constexpr Lane rightLane(Direction direction) {
    return 2 * direction;
}

constexpr Lane leftLane(Direction direction) {
    return 2 * direction + 1;
}

constexpr bool isLeft(Lane lane) {
    return lane % 2 == 1;
}

constexpr Direction laneDirection(Lane lane) {
    return lane / 2;
}

/// Both lanes of each ray.
constexpr Lanes lanesAlong(Rays rays) {
    Lanes lanes;
    for (const Direction direction : rays)
        lanes |= Lanes::fromBits(3U << rightLane(direction));
    return lanes;
}

constexpr Rays raysOf(Lanes lanes) {
    Rays rays;
    for (const Lane lane : lanes)
        rays.add(laneDirection(lane));
    return rays;
}

constexpr Sectors sectorsOf(Lanes lanes) {
    Sectors sectors;
    for (const Lane lane : lanes)
        sectors.add((lane + 11) % 12 / 2);
    return sectors;
}

constexpr Lanes lanesIn(Sectors sectors) {
    Lanes lanes;
    for (const int sector : sectors)
        lanes |= Lanes::of({leftLane(sector), rightLane(turned(sector, 1))});
    return lanes;
}

/// Wires count outwards from the middle of the edge, so both ends of a link agree on the number.
constexpr Pins wire(Lanes lanes, int number) {
    Pins pins;
    for (const Lane lane : lanes)
        pins.add(laneDirection(lane) * pinsPerEdge + wiresPerLane + (isLeft(lane) ? number + 1 : -number - 1));
    return pins;
}

} // namespace amoeboscope
