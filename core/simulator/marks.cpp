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
    case Mark::Ruler:            return {Area, "Ruler of about log n members"};
    case Mark::Middle:           return {Area, "Middle region", "M"};
    case Mark::Pruned:           return {Area, "Pruned portal"};
    case Mark::Kept:             return {Area, "Kept portal"};
    case Mark::MeetsG:           return {Area, "Portal that meets G"};
    case Mark::MeetsGPrime:      return {Area, "Portal that meets G'"};
    case Mark::ShortestPaths:    return {Area, "On a shortest path from g to g'", "S"};
    case Mark::Gate:             return {Area, "Gate"};
    case Mark::BranchPortal:     return {Area, "Branching portal"};
    case Mark::SharedPortal:     return {Area, "Portal that meets both gates"};
    case Mark::FacingPortal:     return {Area, "Facing portal"};
    case Mark::HalfwayPortal:    return {Area, "Halfway portal"};
    case Mark::GateG:            return {Area, "Elected gate", "G"};
    case Mark::GateGPrime:       return {Area, "Other gate", "G'"};
    case Mark::Clock:            return {Token, "Alive in the clock"};
    case Mark::Candidate:        return {Token, "Candidate"};
    case Mark::Leader:           return {Token, "Leader"};
    case Mark::Reference:        return {Token, "Reference"};
    case Mark::Root:             return {Token, "Root"};
    case Mark::Marked:           return {Token, "Marked"};
    case Mark::Contact:          return {Token, "First touch of a kept portal"};
    case Mark::Bottleneck:       return {Token, "On every shortest path"};
    case Mark::Active:           return {Token, "Active in PASC"};
    case Mark::BlockStart:       return {Token, "Start of a block"};
    case Mark::Cursor:           return {Token, "Holds the current bit"};
    case Mark::MaximumCandidate: return {Token, "Candidate for the maximum"};
    case Mark::MinimumCandidate: return {Token, "Candidate for the minimum"};
    case Mark::Maximum:          return {Token, "Global maximum"};
    case Mark::Extreme:          return {Token, "Extreme of a hole"};
    case Mark::CutNode:          return {Token, "Node to cut"};
    case Mark::PointG:           return {Token, "Entrance of M from G", "g"};
    case Mark::PointGPrime:      return {Token, "Entrance of M from G'", "g'"};
    case Mark::PascMember:       return {Area, "Takes part in PASC"};
    case Mark::ReadOne:          return {Token, "Read a 1"};
    }
    // clang-format on
    return {Area, {}};
}

} // namespace amoeboscope
