#include "core/simulator/marks.h"

namespace amoeboscope {

MarkInfo describe(Mark mark) {
    using enum MarkKind;
    using enum Motif;
    using enum Hue;
    // clang-format off
    switch (mark) {
    case Mark::Selected:         return {Area, "Selected", {Outline, Blue}};
    case Mark::HoleBoundary:     return {Area, "Boundary of a hole", {Dots, Violet}};
    case Mark::OuterBoundary:    return {Area, "Outer boundary", {Stripes, Teal, 45}};
    case Mark::Skeleton:         return {Area, "Skeleton", {Bands, Brown, 45}};
    case Mark::Ruler:            return {Area, "Ruler", {Stripes, Sky, 90}};
    case Mark::Middle:           return {Area, "Middle region", {Dots, Olive, 45}, "M"};
    case Mark::Pruned:           return {Area, "Pruned portal", {Mesh, Grey, 45}};
    case Mark::Kept:             return {Area, "Kept portal", {Rings, Green, 45}};
    case Mark::MeetsG:           return {Area, "Portal that touches G", {Stripes, Blue, 165}};
    case Mark::MeetsGPrime:      return {Area, "Portal that touches G'", {Stripes, Red, 75}};
    case Mark::ShortestPaths:    return {Area, "On a shortest path from g to g'", {Rings, Teal}, "S"};
    case Mark::Gate:             return {Area, "Gate", {Bands, Violet, 30}};
    case Mark::BranchPortal:     return {Area, "Junction", {Checks, Brown, 45}};
    case Mark::SharedPortal:     return {Area, "Shared portal", {Mesh, Pink}};
    case Mark::FacingPortal:     return {Area, "Facing portal", {Bands, Brown, 135}};
    case Mark::HalfwayPortal:    return {Area, "Halfway portal", {Checks, Pink}};
    case Mark::TurningPortal:    return {Area, "Halfway portal with a U-turn", {Checks, Pink, 30}};
    case Mark::GateG:            return {Area, "Gate G", {Bands, Blue}, "G"};
    case Mark::GateGPrime:       return {Area, "Gate G'", {Bands, Red, 90}, "G'"};
    case Mark::Clock:            return {Token, "Alive in the clock", {Hourglass, Grey}};
    case Mark::Candidate:        return {Token, "Candidate", {Diamond, Blue}};
    case Mark::Leader:           return {Token, "Leader", {Star, Red}};
    case Mark::Reference:        return {Token, "Reference", {Target, Ink}};
    case Mark::Root:             return {Token, "Root", {Hexagon, Teal}};
    case Mark::Marked:           return {Token, "Marked for counting", {Plus, Ink}};
    case Mark::Contact:          return {Token, "First touch of a way", {Plus, Teal, 0, true}};
    case Mark::Bottleneck:       return {Token, "On every shortest path", {Hourglass, Ink, 90}};
    case Mark::Active:           return {Token, "Active in PASC", {Disc, Ink}};
    case Mark::BlockStart:       return {Token, "Start of a block", {Square, Violet}};
    case Mark::Cursor:           return {Token, "Cursor", {Pointer, Pink}};
    case Mark::MaximumCandidate: return {Token, "Candidate for lying furthest", {Triangle, Blue, 0, true}};
    case Mark::MinimumCandidate: return {Token, "Candidate for the WNW end", {Triangle, Teal, 180}};
    case Mark::Maximum:          return {Token, "Global maximum", {Triangle, Blue}};
    case Mark::Extreme:          return {Token, "End of a hole", {Burst, Ink}};
    case Mark::CutNode:          return {Token, "Makes a node cut", {Plus, Red, 45}};
    case Mark::PointG:           return {Token, "Corner g of M", {Symbol, Blue}, "g"};
    case Mark::PointGPrime:      return {Token, "Corner g' of M", {Symbol, Red}, "g'"};
    case Mark::PascMember:       return {Area, "Takes part in PASC", {Disc, Grey, 0, true}};
    case Mark::ReadOne:          return {Token, "Read a 1", {One, Ink}};
    case Mark::OnBoundary:       return {Note, "On a boundary that takes part"};
    case Mark::StoresBits:       return {Note, "In a block that stores its offsets"};
    case Mark::BitOfMaximum:     return {Note, "Stores a 1 of the greatest offset"};
    case Mark::BitOfMinimum:     return {Note, "Stores a 1 of the least offset"};
    case Mark::InPortalTree:     return {Note, "In the portal tree"};
    }
    // clang-format on
    return {Note, {}};
}

} // namespace amoeboscope
