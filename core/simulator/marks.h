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
inline constexpr int markCount = static_cast<int>(Mark::InPortalTree) + 1;

/// Holds Mark values as ints. Their order is also a good order to draw them in.
using MarkSet = SmallSet<markCount, struct MarkTag>;

constexpr MarkSet markSet(std::initializer_list<Mark> marks) {
    MarkSet set;
    for (const Mark mark : marks)
        set.add(static_cast<int>(mark));
    return set;
}

/// Whether a mark usually covers a stretch of the structure, singles out amoebots, or is not drawn itself but
/// tells where a larger picture goes.
enum class MarkKind : std::uint8_t { Area, Token, Note };

struct MarkInfo {
    MarkKind kind;
    /// For a legend.
    std::string_view name;
    /// The paper's symbol for it, such as G', if it has one.
    std::string_view symbol = {};
};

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
