#pragma once

#include "core/recording/damage.h"
#include "core/recording/observations.h"
#include "core/recording/recording.h"
#include "ui/pictures/scene/region_view.h"

#include <QFlags>
#include <QPointF>
#include <QString>

namespace amoeboscope {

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
    Compass = 1 << 12,
};
Q_DECLARE_FLAGS(Overlays, Overlay)
Q_DECLARE_OPERATORS_FOR_FLAGS(Overlays)

constexpr Overlay portalOverlay(Axis axis) {
    return axis == Axis::X ? Overlay::XPortals : axis == Axis::Y ? Overlay::YPortals : Overlay::ZPortals;
}

/// Shortest paths between two amoebots or, with Structure::none for both, a loop around a hole.
struct PathView {
    int from = 0;
    int to = 0;
    /// Pairs of neighbouring amoebots, each leading away from `from`.
    std::vector<std::pair<int, int>> edges;
    /// Whether this is a path that leaves a region, and so a fault.
    bool escapes = false;
    /// The amoebots of one of the paths, to be stressed.
    std::vector<int> stressed = {};
    /// The amoebots of a tree's path between the same two that is too long.
    std::vector<int> detour = {};
    /// By axis and ascending: the amoebots of the portals on the way between the two.
    std::array<std::vector<int>, 3> portals = {};
};

/// A few words with an arrow to a point of the plane.
struct Callout {
    QPointF place;
    QString text;
    /// If set, it marks the angle that this run of sectors makes at the place, and points into that.
    Sectors angle = {};
    /// If set, the angle is one sector, and is closed into a triangle with sides this long.
    int side = 0;
};

/// Per amoebot, the sectors that are in focus. The others are dimmed.
using Focus = std::vector<Sectors>;

/// Everything that a picture shows, on screen or in an export. Cheap to copy; the parts are shared and immutable, so
/// an unchanged pointer means an unchanged part. All but `structure` may be absent.
struct Scene {
    std::shared_ptr<const Structure> structure;
    std::shared_ptr<const RegionView> regions;
    std::optional<Frame> frame;
    std::shared_ptr<const std::vector<PascReading>> readings;
    /// How far the round's beeps have spread from their senders, from 0 to 1. Only for animation.
    double pulse = 1;
    Overlays overlays = Overlay::Grid | Overlay::Wires | Overlay::Marks | Overlay::Names;

    /// Per amoebot: whether it lies outside the largest part.
    std::shared_ptr<const std::vector<bool>> stray;
    std::shared_ptr<const Focus> focus;
    std::shared_ptr<const Circuit> litCircuit;
    std::shared_ptr<const PathView> paths;
    /// Text is no glyph, so paintCallouts() draws these on top.
    std::vector<Callout> callouts;
    /// The damage in `frame`.
    std::shared_ptr<const Damage> damage;
    /// The lossNote() of the run that this is from. Every export prints it.
    QString lossNote;
};

} // namespace amoeboscope
