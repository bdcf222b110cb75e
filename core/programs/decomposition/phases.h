#pragma once

#include "core/subroutines/portals.h"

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

struct MiddleRegion {
    Sectors inM;
    Sectors g;
    Sectors gPrime;
    Sectors onAllPaths;
    Sectors bottleneck;
    /// Halfway portals whose neighbours on the path both lie on one side.
    Sectors xTurnsLeft;
    Sectors xTurnsRight;
    Sectors yTurnsLeft;
    Sectors yTurnsRight;
    Sectors zTurnsLeft;
    Sectors zTurnsRight;

    static constexpr std::string_view name = "middle region";
    static std::vector<Field> fields() {
        return {{"in M", &MiddleRegion::inM, Mark::Middle},
                {"g", &MiddleRegion::g, Mark::PointG},
                {"g'", &MiddleRegion::gPrime, Mark::PointGPrime},
                {"on all portal paths", &MiddleRegion::onAllPaths, Mark::ShortestPaths},
                {"bottleneck of S", &MiddleRegion::bottleneck, Mark::Bottleneck},
                {"x-path turns back on the left", &MiddleRegion::xTurnsLeft, Mark::TurningPortal},
                {"x-path turns back on the right", &MiddleRegion::xTurnsRight, Mark::TurningPortal},
                {"y-path turns back on the left", &MiddleRegion::yTurnsLeft, Mark::TurningPortal},
                {"y-path turns back on the right", &MiddleRegion::yTurnsRight, Mark::TurningPortal},
                {"z-path turns back on the left", &MiddleRegion::zTurnsLeft, Mark::TurningPortal},
                {"z-path turns back on the right", &MiddleRegion::zTurnsRight, Mark::TurningPortal}};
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
