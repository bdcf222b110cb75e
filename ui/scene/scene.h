#pragma once

#include "core/grid/regions.h"
#include "core/recording/observations.h"
#include "core/recording/recording.h"

#include <QFlags>

namespace amoeboscope {

/// Regions with the cuts that made them and a palette index each.
struct RegionView {
    Cuts cuts;
    /// The cuts that the previous view lacked; they are drawn in the accent colour.
    Cuts newest;
    Regions regions;
    std::vector<std::uint8_t> colours;
};

/// Touching regions get different colours, and one that was not split keeps its colour from `previous`, if given.
std::shared_ptr<const RegionView> makeRegionView(const Structure& structure, Cuts cuts, const RegionView* previous);

enum class Overlay {
    Grid = 1 << 0,
    Wires = 1 << 1,
    GlobalCircuit = 1 << 2,
    Marks = 1 << 3,
    Boundaries = 1 << 4,
    XPortals = 1 << 5,
    YPortals = 1 << 6,
    ZPortals = 1 << 7,
    PortalTree = 1 << 8,
    Gates = 1 << 9,
    Names = 1 << 10,
    Coordinates = 1 << 11,
};
Q_DECLARE_FLAGS(Overlays, Overlay)
Q_DECLARE_OPERATORS_FOR_FLAGS(Overlays)

/// Shortest paths between two amoebots.
struct PathView {
    int from = 0;
    int to = 0;
    /// Pairs of neighbouring amoebots, each leading away from `from`.
    std::vector<std::pair<int, int>> edges;
    /// Whether this is a path that leaves a region, and so a fault.
    bool escapes = false;
};

/// Everything that a picture shows, on screen or in an export. Cheap to copy; the parts are shared and immutable, so
/// an unchanged pointer means an unchanged part. All but `structure` may be absent.
struct Scene {
    std::shared_ptr<const Structure> structure;
    std::shared_ptr<const RegionView> regions;
    std::optional<Frame> frame;
    std::shared_ptr<const std::vector<PascReading>> readings;
    /// How far the round's beeps have spread from their senders, from 0 to 1. Only for the eye.
    double pulse = 1;
    Overlays overlays = Overlay::Grid | Overlay::Wires | Overlay::Marks | Overlay::Names;

    /// Per amoebot: whether it lies outside the largest part.
    std::shared_ptr<const std::vector<bool>> stray;
    /// Per amoebot: whether it is in focus. The others are dimmed.
    std::shared_ptr<const std::vector<bool>> focus;
    std::shared_ptr<const Circuit> litCircuit;
    std::shared_ptr<const PathView> paths;
};

} // namespace amoeboscope
