#include "ui/narration/tour/decomposition_narrator.h"

#include "core/verifier/verifier.h"
#include "ui/pictures/scene/geometry.h"

#include <QLineF>

#include <algorithm>

namespace amoeboscope {
namespace {

/// Where a cut along x meets a gate.
struct Corner {
    const GatedRegion* tunnel;
    Spot spot;
    /// What lies in its sharp side once the cuts along x are made.
    Spots piece = {};
    /// Between two shared portals, the sharp corners are closed already.
    bool isOpen = true;
    /// Of the triangle that the cuts along z make there; 0 if they make none.
    int triangleSide = 0;
    std::vector<int> escape = {};

    int sharpSector() const { return spot.sectors.has(0) ? 0 : 3; }
    Direction intoWideSide() const { return turned(sharpSector(), -1); }
};

int sideOfTriangleIn(const Corner& corner, const Structure& structure, const Regions& regions) {
    const std::vector<int>& region = regions.amoebots[regions.ofSector[corner.spot.amoebot][corner.sharpSector()]];
    const int sign = corner.sharpSector() == 0 ? 1 : -1;
    int side = 0;
    for (const int amoebot : region) {
        const Cell away = structure.cell(amoebot) - structure.cell(corner.spot.amoebot);
        if (sign * away.x < 0 || sign * away.y < 0)
            return 0;
        side = std::max(side, sign * (away.x + away.y));
    }
    return 2 * std::ssize(region) == std::int64_t{side + 1} * (side + 2) ? side : 0;
}

/// `planned` is the outcome of planning along x, and `after` holds the cuts of both axes.
std::vector<Corner> cornersOf(const std::vector<GatedRegion>& tunnels, const Frame& planned, const Regions& after) {
    const Structure& structure = planned.structure();
    Cuts cuts = planned.cuts();
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot)
        cuts[amoebot] |= planned.rays(amoebot, RayMark::PlannedCut);
    const std::vector<Spots> pieces = piecesOf(structure, cuts, [](int) { return Sectors::all(); });
    std::vector<std::array<const Spots*, 6>> pieceOf(structure.size());
    for (const Spots& piece : pieces) {
        for (const Spot spot : piece) {
            for (const int sector : spot.sectors)
                pieceOf[spot.amoebot][sector] = &piece;
        }
    }
    const auto has = [&](Spot spot, Mark mark) { return planned.marked(spot.amoebot, mark).meets(spot.sectors); };

    std::vector<Corner> corners;
    for (const GatedRegion& tunnel : tunnels) {
        for (const Spots& gate : tunnel.gates) {
            for (const Spot spot : gate) {
                Corner corner{&tunnel, spot};
                if (!spot.sectors.has(corner.sharpSector()) ||
                    !(has(spot, Mark::SharedPortal) || has(spot, Mark::FacingPortal)))
                    continue;
                corner.piece = *pieceOf[spot.amoebot][corner.sharpSector()];
                const auto reaches = [&](Mark mark) {
                    return std::ranges::any_of(corner.piece, [&](Spot each) { return has(each, mark); });
                };
                const bool endsGate = spot.amoebot == (corner.sharpSector() == 0 ? gate.back() : gate.front()).amoebot;
                corner.isOpen = !endsGate && !(reaches(Mark::GateG) && reaches(Mark::GateGPrime));
                corner.triangleSide = sideOfTriangleIn(corner, structure, after);
                corners.push_back(std::move(corner));
            }
        }
    }
    return corners;
}

} // namespace

/// Starts by showing why the cuts along x are not enough, on the corner that shows it best.
void DecompositionNarrator::tellCutsAlongZ(const StepSpan& span) {
    const StepSpan& alongX = *spanOf(steps::facingX);
    const Frame planned = outcomeOf(alongX);
    const auto after = m_scenes.regionsAt(spanOf(steps::cutAcross)->last);
    std::vector<Corner> corners = cornersOf(m_regions, planned, after->regions);
    std::erase_if(corners, [](const Corner& corner) { return !corner.isOpen || corner.triangleSide == 0; });
    std::ranges::stable_sort(corners, std::greater(), [&](const Corner& corner) {
        return std::tuple(corner.triangleSide > 1,
                          m_structure.neighbours(corner.spot.amoebot).has(corner.intoWideSide()),
                          suitability(corner.piece.size(), 25));
    });
    // A search may cover the whole structure, so only the best few are tried.
    constexpr std::ptrdiff_t mostTried = 24;
    corners.erase(corners.begin() + std::min(std::ssize(corners), mostTried), corners.end());
    auto best = std::ranges::find_if(corners, [&](Corner& corner) {
        corner.escape = findEscapingPath(m_structure, amoebotsOf(corner.piece), m_job);
        // An escaping path that remains after the cuts along z is a fault of M, and not of the corner.
        const auto holdsBoth = [&](const std::vector<int>& region) {
            return std::ranges::binary_search(region, corner.escape.front()) &&
                   std::ranges::binary_search(region, corner.escape.back());
        };
        if (!corner.escape.empty() && std::ranges::any_of(after->regions.amoebots, holdsBoth))
            corner.escape.clear();
        return !corner.escape.empty();
    });
    if (best == corners.end())
        best = corners.begin();

    GuidePage& why = addAside(alongX, m_subject, "Why x is not enough");
    say(why, "Wide corners are safe",
        "A cut along x is a new way out of a piece. Where it meets a gate, it leaves a corner of 120° and one of 60°. "
        "Around the wide one, following the two borders is as short as any way on the grid, so leaving never pays.");
    say(why, "Sharp ones are not",
        "Following the borders around a sharp corner is a detour. If a hole bulges into the corner and bars the short "
        "cut, the way around the hole's other side may be shorter.");
    if (best == corners.end()) {
        say(why, "No fault here", "In this drawing the cuts along x leave no such corner open.");
        addWhole(span, m_subject);
        return;
    }

    const auto angle = [&](const QString& text, Sectors sectors) {
        return Callout{planePoint(m_structure.cell(best->spot.amoebot)), text, sectors};
    };
    const int sharp = best->sharpSector();
    Spots around;
    std::ranges::copy_if(best->tunnel->spots, std::back_inserter(around), [&](Spot spot) {
        return QLineF(placeOf(m_structure, spot), placeOf(m_structure, best->spot)).length() <= 7;
    });
    const Escape escape{best->escape.empty() ? nullptr : std::make_shared<const PathView>(faultyPath(best->escape)),
                        best->piece};
    const Subject subject{around, focusOn(m_structure, best->tunnel->spots)};
    why.focus = subject.focus;
    why.paths = escape.path;
    why.hidden = Overlay::Names;
    why.callouts = {angle("Sharp corner", Sectors::only(sharp)),
                    angle("Wide corner", Sectors::of({turned(sharp, -1), turned(sharp, -2)}))};
    aim(why, withPath(around, escape.path.get()));
    const QString where = isSubject(*best->tunnel) ? "" : "This is another tunnel. ";
    if (escape.path)
        say(why, "Here", where + "Both ends of the red path lie in the piece in the sharp corner. " + inWords(escape));
    else
        say(why, "No fault here",
            where + "No hole bulges far enough into this corner, but the amoebots cannot test that.");

    const QRectF camera = why.camera;
    GuidePage& mended = addWhole(span, subject);
    mended.paths = escape.path;
    mended.hidden = Overlay::Names;
    mended.camera = camera;
    mended.callouts.push_back(angle("A cut along z closes this corner into a triangle", Sectors::only(sharp)));
    mended.callouts.back().side = best->triangleSide;
    if (escape.path)
        say(mended, "Here", "The cut along z will part the two ends of the red path.");
    if (isSubject(*best->tunnel) && !m_escape.path)
        return;

    GuidePage& ours = addOutcome(span, m_subject);
    const auto caseOf = [&](const Frame& frame) {
        return carrying(frame, Mark::FacingPortal, m_subject.spots).empty() ? 1 : 2;
    };
    const int caseAlongZ = caseOf(outcomeOf(span));
    ours.passage.paragraphs.clear();
    say(ours, "Our tunnel",
        QString(
            "It is in case %1 for x and in case %2 for z. The dashed lines and hollow wedges are all its planned cuts.")
            .arg(caseOf(planned))
            .arg(caseAlongZ));
    if (caseOf(planned) == 2 && caseAlongZ == 2)
        say(ours, {},
            "They make its two ends safe. What lies between them has cuts at both ends, like a shorter tunnel, and is "
            "dealt with afterwards.");
}

} // namespace amoeboscope
