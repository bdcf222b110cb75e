#include "core/simulator/marks.h"

namespace amoeboscope {

MarkInfo describe(Mark mark) {
    using enum MarkKind;
    // clang-format off
    switch (mark) {
    case Mark::Selected:         return {Area, "Selected"};
    case Mark::HoleBoundary:     return {Area, "Boundary of a hole"};
    case Mark::OuterBoundary:    return {Area, "Outer boundary"};
    case Mark::Skeleton:         return {Area, "Skeleton"};
    case Mark::Ruler:            return {Area, "Ruler"};
    case Mark::Middle:           return {Area, "Middle region", "M"};
    case Mark::Pruned:           return {Area, "Pruned portal"};
    case Mark::Kept:             return {Area, "Kept portal"};
    case Mark::MeetsG:           return {Area, "Portal that touches G"};
    case Mark::MeetsGPrime:      return {Area, "Portal that touches G'"};
    case Mark::ShortestPaths:    return {Area, "On a shortest path from g to g'", "S"};
    case Mark::Gate:             return {Area, "Gate"};
    case Mark::BranchPortal:     return {Area, "Junction"};
    case Mark::SharedPortal:     return {Area, "Shared portal"};
    case Mark::FacingPortal:     return {Area, "Facing portal"};
    case Mark::HalfwayPortal:    return {Area, "Halfway portal"};
    case Mark::TurningPortal:    return {Area, "Halfway portal with a U-turn"};
    case Mark::GateG:            return {Area, "Gate G", "G"};
    case Mark::GateGPrime:       return {Area, "Gate G'", "G'"};
    case Mark::Clock:            return {Token, "Alive in the clock"};
    case Mark::Candidate:        return {Token, "Candidate"};
    case Mark::Leader:           return {Token, "Leader"};
    case Mark::Reference:        return {Token, "Reference"};
    case Mark::Root:             return {Token, "Root"};
    case Mark::Marked:           return {Token, "Marked for counting"};
    case Mark::Contact:          return {Token, "First touch of a way"};
    case Mark::Bottleneck:       return {Token, "On every shortest path"};
    case Mark::Active:           return {Token, "Active in PASC"};
    case Mark::BlockStart:       return {Token, "Start of a block"};
    case Mark::Cursor:           return {Token, "Cursor"};
    case Mark::MaximumCandidate: return {Token, "Candidate for lying furthest"};
    case Mark::MinimumCandidate: return {Token, "Candidate for the WNW end"};
    case Mark::Maximum:          return {Token, "Global maximum"};
    case Mark::Extreme:          return {Token, "End of a hole"};
    case Mark::CutNode:          return {Token, "Makes a node cut"};
    case Mark::PointG:           return {Token, "Corner g of M", "g"};
    case Mark::PointGPrime:      return {Token, "Corner g' of M", "g'"};
    case Mark::PascMember:       return {Area, "Takes part in PASC"};
    case Mark::ReadOne:          return {Token, "Read a 1"};
    case Mark::OnBoundary:       return {Note, "On a boundary that takes part"};
    case Mark::StoresBits:       return {Note, "In a block that stores its offsets"};
    case Mark::BitOfMaximum:     return {Note, "Stores a 1 of the greatest offset"};
    case Mark::BitOfMinimum:     return {Note, "Stores a 1 of the least offset"};
    case Mark::InPortalTree:     return {Note, "In the portal tree"};
    }
    // clang-format on
    return {Area, {}};
}

} // namespace amoeboscope
