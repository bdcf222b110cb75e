#pragma once

#include "ui/pictures/scene/scene.h"
#include "ui/pictures/scene/viewport.h"

namespace amoeboscope {

/// One pin of a drawn wire; traceCircuit() gives the rest.
struct WireHit {
    int amoebot;
    Pin pin;

    bool operator==(const WireHit&) const = default;
};

/// The wire that is drawn within a few pixels of a point. Far out, where no wires are drawn, there is none.
std::optional<WireHit> wireAt(const Scene& scene, const Viewport& viewport, QPointF pixel);

/// The amoebot and sector under a point.
std::optional<CopyRef> sectorAt(const Structure& structure, const Viewport& viewport, QPointF pixel);

} // namespace amoeboscope
