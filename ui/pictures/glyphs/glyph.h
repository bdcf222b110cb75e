#pragma once

#include "core/simulator/marks.h"
#include "ui/pictures/scene/theme.h"

#include <QPainterPath>

#include <array>
#include <bit>
#include <vector>

class QPainter;

namespace amoeboscope {

/// The small drawings that a picture is made of, from the bottom up. The comments say what a Glyph's fields mean.
enum class GlyphKind : std::uint8_t {
    GridPoint,
    /// form: whether edges are drawn; part: whether wires and marks are the subject; bits: neighbours.
    Cell,
    Stray,
    /// Its memory differs from the undisturbed run.
    Damaged,
    /// form: the Mark; bits: a run of sectors; part: for a mark on portals, the Ribbon.
    Area,
    /// bits: rays, for all from here to Parent. A band's form is 0 for its edge and 1 for its inside.
    Band,
    Gate,
    OuterRim,
    HoleRim,
    NeedlessCut,
    Cut,
    NewCut,
    PlannedCut,
    /// form: the kind of the cut along the same ray, one of the last three.
    NodeCut,
    /// form: the Axis, for the next too.
    Portal,
    PathPortal,
    Parent,
    /// form: a WireRole; part: a WireStyle and a WireEnd, by wirePart(); bits: the drawn pins. The same for the next
    /// two.
    LitWire,
    SilentWire,
    BeepingWire,
    /// bits: a packedVector() to the other end, for the next too.
    PrunedTreeEdge,
    TreeEdge,
    /// form: whether it is pruned.
    TreeNode,
    Sender,
    /// Replaces Sender's ring where many senders are only a few pixels apart.
    SenderDot,
    LostBeep,
    /// bits: one ray, for all from here to Loop.
    Path,
    StressedPath,
    /// A path that is drawn beside a StressedPath.
    OtherPath,
    Detour,
    EscapingPath,
    Loop,
    /// form: the Mark; part: a TokenSize.
    Token,
    /// form: 0 for A, 1 for B; part: whether the path escapes.
    PathEnd,
    /// form: the Mark.
    Name,
    /// form: the Mark of the candidates whose offset it belongs to; part: the bit.
    StoredBit,
    /// form: its width in characters; part: its lines.
    Bubble,
    /// form: the character; part: a LetterStyle.
    Letter,
    Compass,
};

inline std::uint64_t packedVector(QPointF vector) {
    return std::bit_cast<std::uint64_t>(std::array{static_cast<float>(vector.x()), static_cast<float>(vector.y())});
}

enum class TokenSize : std::uint8_t { Whole, Shared, Small };
enum class LetterStyle : std::uint8_t { Coordinate, Bits, Distance };

/// Equal glyphs look the same, so a picture of any size needs only a few hundred.
struct Glyph {
    GlyphKind kind{};
    std::uint8_t form = 0;
    std::uint8_t part = 0;
    bool dimmed = false;
    std::uint64_t bits = 0;
    /// Of an Area or a Token.
    MarkLook look = {};

    auto operator<=>(const Glyph&) const = default;
};

struct GlyphHash {
    std::size_t operator()(const Glyph& glyph) const {
        const std::uint64_t head = std::uint64_t{static_cast<std::uint8_t>(glyph.kind)} << 24U |
                                   std::uint64_t{glyph.form} << 16U | std::uint64_t{glyph.part} << 8U | glyph.dimmed;
        return (glyph.bits * 0x9e3779b97f4a7c15ULL + head) * 0xbf58476d1ce4e5b9ULL >> 32U;
    }
};

struct InkedPath {
    QPainterPath path;
    QColor colour;
    /// Of the stroke; 0 fills the path.
    double width = 0;
    Qt::PenCapStyle cap = Qt::RoundCap;
};
using InkedPaths = std::vector<InkedPath>;

/// How far what is out of focus fades into the background.
inline constexpr double dimming = 0.76;

/// In pixels round the glyph's own centre, where neighbouring amoebots are `spacing` pixels apart.
InkedPaths shapesOf(const Glyph& glyph, const Theme& theme, double spacing);
void paintShape(QPainter& painter, const InkedPath& shape);

/// The height of a label's letters, and the step from one to the next, in pixels.
double letterSize(LetterStyle style, double spacing);
double letterAdvance(LetterStyle style, double spacing);

} // namespace amoeboscope
