#pragma once

#include "core/simulator/frame.h"
#include "ui/pictures/glyphs/glyph.h"
#include "ui/pictures/scene/viewport.h"

namespace amoeboscope {

/// The size and one example of each class of amoebots in a frame.
struct AmoebotClasses {
    explicit AmoebotClasses(const Frame& frame);

    /// The first amoebot of each class, or Structure::none, and the sizes of the classes.
    std::vector<int> examples;
    std::vector<int> sizes;
};

/// What the wires of one picture have in common.
enum class WireStyle : std::uint8_t {
    Lines,
    /// Circuits fill whole regions, so thinner lines read better.
    Mesh,
    /// All pins are shown, evenly spaced.
    Diagram,
};

/// How a wire looks inside its amoebot.
enum class WireEnd : std::uint8_t { Plain, Sending, FirstOfSeveral, SecondOfSeveral };

/// Packs both into a Glyph's `part`; wireLookOf() unpacks them.
constexpr std::uint8_t wirePart(WireStyle style, WireEnd end) {
    return static_cast<std::uint8_t>(static_cast<int>(style) << 4 | static_cast<int>(end));
}
constexpr std::pair<WireStyle, WireEnd> wireLookOf(std::uint8_t part) {
    return {static_cast<WireStyle>(part >> 4), static_cast<WireEnd>(part & 15)};
}

constexpr bool isOnTour(WireRole role) {
    return role == WireRole::TourPrimary || role == WireRole::TourSecondary;
}

/// The part of a circuit that lies in one amoebot, as it is drawn.
struct Wire {
    /// A partition set, or lone pins that lead to the same set of a neighbour.
    Pins pins;
    /// Where it crosses its cell's outline, once for each bundle of parallel links. The bundles of an edge keep their
    /// order but are spread out along it, so these are drawing positions and not the real pins.
    Pins drawn;
    WireEnd end = WireEnd::Plain;
    WireRole role = WireRole::Message;
};

/// Finds the wires that are in use in a round.
class WireFinder {
public:
    WireFinder(const Frame& frame, const AmoebotClasses& classes, bool withGlobalCircuit);

    WireStyle style() const { return m_style; }
    /// The pins that the picture is about.
    Pins shownPins() const { return m_shown; }
    bool anyInUse() const { return m_anyInUse; }
    int senderCount() const { return m_senderCount; }
    bool sends(int amoebot) const { return m_classes[m_frame.classOf(amoebot)].sent.any(); }

    /// Of an Euler tour's four wires per edge, only the two that carry its beep are drawn.
    bool isDrawn(int amoebot, const Wire& wire) const {
        return !isOnTour(wire.role) || m_frame.heard(amoebot).meets(wire.pins);
    }
    /// Replaces the content of `wires`.
    void wiresOf(int amoebot, std::vector<Wire>& wires) const;

    /// Per amoebot, the pins that the beeps have reached when they have spread `pulse` of their way through the
    /// visible amoebots.
    std::vector<Pins> reached(const std::vector<IndexRun>& visible, double pulse) const;

private:
    struct ClassWiring {
        std::span<const Pins> sets;
        Pins sent;
        /// In a set, or beeped on.
        Pins used;
        Rays cuts;

        /// Empty for a lone pin.
        Pins setOf(Pin pin) const;
    };

    void addEdge(const ClassWiring& own, const ClassWiring& other, Direction direction, std::vector<Wire>& wires) const;

    const Frame& m_frame;
    Pins m_shown;
    std::vector<ClassWiring> m_classes;
    WireStyle m_style;
    bool m_anyInUse = false;
    int m_senderCount = 0;
};

/// Where a pin lies on its cell's outline, where neighbours are 1 apart.
QPointF pinPoint(Pin pin, WireStyle style);
/// The course of a wire through its cell, and the point where its branches meet or it ends, if it has one.
struct WireCourse {
    QPainterPath path;
    std::optional<QPointF> knot;
};
WireCourse wireCourse(Pins drawn, WireEnd end, WireStyle style);

} // namespace amoeboscope
