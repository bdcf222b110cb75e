#pragma once

#include "core/grid/copies.h"

#include <string_view>

namespace amoeboscope {

/// What a flag in an amoebot's memory means to someone who watches. Marks are read off memory, never written to it.
enum class Mark : std::uint8_t {
    Selected,
    HoleBoundary,
    OuterBoundary,
    Skeleton,
    Ruler,
    Middle,
    Pruned,
    Kept,
    MeetsG,
    MeetsGPrime,
    ShortestPaths,
    Gate,
    BranchPortal,
    SharedPortal,
    FacingPortal,
    HalfwayPortal,
    TurningPortal,
    GateG,
    GateGPrime,
    Clock,
    Candidate,
    Leader,
    Reference,
    Root,
    Marked,
    Contact,
    Bottleneck,
    Active,
    BlockStart,
    Cursor,
    MaximumCandidate,
    MinimumCandidate,
    Maximum,
    Extreme,
    CutNode,
    PointG,
    PointGPrime,
    PascMember,
    ReadOne,
    OnBoundary,
    StoresBits,
    BitOfMaximum,
    BitOfMinimum,
    InPortalTree,
};
inline constexpr int sharedMarkCount = static_cast<int>(Mark::InPortalTree) + 1;
inline constexpr int ownMarkLimit = 18;
inline constexpr int markCount = sharedMarkCount + ownMarkLimit;

/// An algorithm's own mark, by its place in Layout::withMarks(). The named marks are shared by all algorithms.
constexpr Mark ownMark(int place) {
    return static_cast<Mark>(sharedMarkCount + place);
}
constexpr bool isOwn(Mark mark) {
    return static_cast<int>(mark) >= sharedMarkCount;
}

/// Holds Mark values as ints. Their order is also a good order to draw them in.
using MarkSet = SmallSet<markCount, struct MarkTag>;

constexpr MarkSet markSet(std::initializer_list<Mark> marks) {
    MarkSet set;
    for (const Mark mark : marks)
        set.add(static_cast<int>(mark));
    return set;
}

/// Area: the mark usually covers many amoebots. Token: it singles out a few. Note: it is not drawn itself, but says
/// where something larger is drawn.
enum class MarkKind : std::uint8_t { Area, Token, Note };

/// Each theme has its own shade of these.
enum class Hue : std::uint8_t { Blue, Sky, Teal, Green, Olive, Brown, Red, Pink, Violet, Grey, Ink };

// clang-format off
enum class Motif : std::uint8_t {
    // Patterns, which fill an amoebot.
    Stripes, Bands, Mesh, Dots, Rings, Checks, Outline,
    // Emblems, which are drawn on top of it.
    Hourglass, Diamond, Star, Target, Hexagon, Plus, Disc, Square, Pointer, Triangle, Burst, Symbol, One,
};
// clang-format on

/// Marks that show together should differ in more than their hue.
struct MarkLook {
    Motif motif = Motif::Pointer;
    Hue hue = Hue::Olive;
    /// Degrees clockwise.
    std::uint8_t turn = 0;
    bool hollow = false;

    constexpr bool isPatch() const { return motif <= Motif::Outline; }
    auto operator<=>(const MarkLook&) const = default;
};

struct MarkInfo {
    MarkKind kind;
    /// For a legend.
    std::string_view name;
    MarkLook look = {};
    /// The paper's symbol for it, such as G', if it has one.
    std::string_view symbol = {};
};

/// For shared marks only. Frame::describe() knows an algorithm's own marks too.
MarkInfo describe(Mark mark);

/// Marks on rays rather than sectors.
enum class RayMark : std::uint8_t {
    /// The cuts made so far.
    Cut,
    /// Cuts that are worked out and wait to be made together.
    PlannedCut,
    /// Towards the parent in a rooted tree.
    Parent,
};
inline constexpr int rayMarkCount = 3;

} // namespace amoeboscope
