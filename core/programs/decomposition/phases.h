#pragma once

#include "core/subroutines/portals.h"

#include <cstddef>

namespace amoeboscope::decomposition {

/// The amoebots at which phase 1 cuts.
struct HoleExtremes {
    Sectors westmost;
    Sectors eastmost;

    static constexpr std::string_view name = "hole extremes";
    static std::vector<Field> fields() {
        return {{"WNW-most", &HoleExtremes::westmost, Mark::Extreme},
                {"ESE-most", &HoleExtremes::eastmost, Mark::Extreme}};
    }
};

struct Gates {
    /// Until phase 3 cuts, every copy of a cut amoebot lies on a gate.
    Sectors gate;
    Sectors branching;
    Sectors contact;

    static constexpr std::string_view name = "gates";
    static std::vector<Field> fields() {
        return {{"on a gate", &Gates::gate, Mark::Gate},
                {"on a branching portal", &Gates::branching, Mark::BranchPortal},
                {"first touch of a kept portal", &Gates::contact, Mark::Contact}};
    }
};

/// What phase 3 knows of a region with two gates.
struct Tunnel {
    Sectors inTunnel;
    Sectors onG;
    Sectors onGPrime;
    /// Whether the tunnel lies on the gate's ESE side.
    Sectors eastOfG;
    Sectors eastOfGPrime;
    Sectors xFacingG;
    Sectors xFacingGPrime;
    Sectors zFacingG;
    Sectors zFacingGPrime;
    Sectors betweenFacing;

    /// The facing portals P_q^G and P_q^G', for q = x or z.
    Sectors& facingG(Axis axis) { return axis == Axis::X ? xFacingG : zFacingG; }
    Sectors& facingGPrime(Axis axis) { return axis == Axis::X ? xFacingGPrime : zFacingGPrime; }

    static constexpr std::string_view name = "tunnel";
    static std::vector<Field> fields() {
        return {{"in a tunnel", &Tunnel::inTunnel},
                {"on G", &Tunnel::onG, Mark::GateG},
                {"on G'", &Tunnel::onGPrime, Mark::GateGPrime},
                {"east of G", &Tunnel::eastOfG},
                {"east of G'", &Tunnel::eastOfGPrime},
                {"on G's facing x-portal", &Tunnel::xFacingG},
                {"on the facing x-portal of G'", &Tunnel::xFacingGPrime},
                {"on G's facing z-portal", &Tunnel::zFacingG},
                {"on the facing z-portal of G'", &Tunnel::zFacingGPrime},
                {"may lie in M", &Tunnel::betweenFacing}};
    }
};

/// The work on one of the axes x and z.
struct Crossing {
    Sectors meetsG;
    Sectors meetsGPrime;
    Sectors northernmost;
    Sectors southernmost;
    Sectors shared;
    Sectors noneShared;
    Sectors facing;
    Sectors goesOnLeft;
    Rays cuts;

    static constexpr std::string_view name = "portals across the tunnel";
    static std::vector<Field> fields() {
        return {{"heard G", &Crossing::meetsG, Mark::MeetsG},
                {"heard G'", &Crossing::meetsGPrime, Mark::MeetsGPrime},
                {"northernmost shared", &Crossing::northernmost},
                {"southernmost shared", &Crossing::southernmost},
                {"portal meets both", &Crossing::shared, Mark::SharedPortal},
                {"no portal meets both", &Crossing::noneShared},
                {"on a facing portal", &Crossing::facing, Mark::FacingPortal},
                {"path goes on to the left", &Crossing::goesOnLeft},
                {"cuts of this axis", &Crossing::cuts}};
    }
};

/// The copies of a halfway portal whose two neighbours on the path both lie to its left, or both to its right.
struct UTurn {
    Sectors left;
    Sectors right;
};

struct MiddleRegion {
    Sectors inM;
    Sectors g;
    Sectors gPrime;
    Sectors onAllPaths;
    Sectors bottleneck;
    std::array<UTurn, 3> uTurns;

    UTurn& uTurn(Axis axis) { return uTurns[static_cast<int>(axis)]; }

    static constexpr std::string_view name = "middle region";
    static std::vector<Field> fields() {
        const auto turn = [](std::string_view words, Axis axis, Sectors UTurn::*side) {
            Field field(words, side, Mark::TurningPortal);
            field.offset += offsetof(MiddleRegion, uTurns) + static_cast<std::size_t>(axis) * sizeof(UTurn);
            return field;
        };
        return {{"in M", &MiddleRegion::inM, Mark::Middle},
                {"g", &MiddleRegion::g, Mark::PointG},
                {"g'", &MiddleRegion::gPrime, Mark::PointGPrime},
                {"on all portal paths", &MiddleRegion::onAllPaths, Mark::ShortestPaths},
                {"bottleneck of S", &MiddleRegion::bottleneck, Mark::Bottleneck},
                turn("x-path turns back on the left", Axis::X, &UTurn::left),
                turn("x-path turns back on the right", Axis::X, &UTurn::right),
                turn("y-path turns back on the left", Axis::Y, &UTurn::left),
                turn("y-path turns back on the right", Axis::Y, &UTurn::right),
                turn("z-path turns back on the left", Axis::Z, &UTurn::left),
                turn("z-path turns back on the right", Axis::Z, &UTurn::right)};
    }
};

/// Returns whether there is a hole. Without one there is no gate, and the other phases have nothing to do.
bool splitIntoSimpleRegions(Run& run);
void splitIntoTunnels(Run& run);
void splitIntoConvexRegions(Run& run);

/// Elects one gate of every region: Election::leader is its SSW end.
void electGates(Run& run);
/// The side of its y-portal on which a copy of a gate lies.
Side sideOfGate(const Member& copy);

/// Plans the cuts of cases 1 and 2 for the x or the z axis.
void planCutsAcrossTunnels(Run& run, Axis axis);
void splitMiddleRegions(Run& run);

} // namespace amoeboscope::decomposition
