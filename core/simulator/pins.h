#pragma once

#include "core/grid/copies.h"

namespace amoeboscope {

/// Counter-clockwise along an edge: four pins for the right lane, one for the global circuit, four for the left lane.
inline constexpr int wiresPerLane = 4;
inline constexpr int pinsPerEdge = 2 * wiresPerLane + 1;
inline constexpr int pinCount = 6 * pinsPerEdge;

/// Pin k towards direction d is d * pinsPerEdge + k.
using Pin = int;
using Pins = SmallSet<pinCount, struct PinTag>;

constexpr Direction directionOf(Pin pin) {
    return pin / pinsPerEdge;
}

/// The neighbour's pin at the other end of this pin's link.
constexpr Pin linkedPin(Pin pin) {
    return opposite(directionOf(pin)) * pinsPerEdge + pinsPerEdge - 1 - pin % pinsPerEdge;
}

constexpr Pins edgePins(Direction direction) {
    return Pins::fromBits(((std::uint64_t{1} << pinsPerEdge) - 1) << (direction * pinsPerEdge));
}

constexpr Pins pinsAlong(Rays rays) {
    Pins pins;
    for (const Direction direction : rays)
        pins |= edgePins(direction);
    return pins;
}

/// The middle pin of every edge. Every amoebot keeps these in one partition set, so they form the global circuit.
inline constexpr Pins globalPins = Pins::of({4, 13, 22, 31, 40, 49});

} // namespace amoeboscope
