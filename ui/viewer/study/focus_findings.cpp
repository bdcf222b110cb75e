#include "core/formats/count_of.h"
#include "core/grid/gaps.h"
#include "core/grid/portal_paths.h"
#include "ui/narration/words/spots.h"
#include "ui/viewer/running/words.h"
#include "ui/viewer/study/finding.h"

#include <QStringList>

#include <algorithm>
#include <set>

namespace amoeboscope {
namespace {

/// The frame in which the first step that `matches` has ended; nothing if the run did without it.
template <class Predicate>
std::optional<Frame> frameAfter(const Evidence& evidence, const Predicate& matches) {
    for (const StepSpan& span : evidence.outline.steps()) {
        if (matches(*span.step))
            return evidence.source->frameAt(span.last);
    }
    return {};
}

std::optional<Frame> frameShowing(const Evidence& evidence, Mark mark) {
    return frameAfter(evidence, [mark](const Step& step) { return step.marks.has(static_cast<int>(mark)); });
}

std::vector<Gap> boundaryRound(const Structure& structure, Cell empty) {
    // The next amoebot along NNE borders the same empty area.
    const Gap wall{structure.lowerBound(empty), ssw};
    std::vector<Gap> boundary;
    if (wall.amoebot < structure.size() && structure.cell(wall.amoebot).x == empty.x) {
        forEachHole(structure, [&](std::span<const Gap> gaps) {
            if (std::ranges::find(gaps, wall) != gaps.end())
                boundary.assign(gaps.begin(), gaps.end());
        });
    }
    return boundary;
}

/// The copies of a reported region without its slivers, which have marks of their own.
std::vector<CopyRef> copiesOfRegion(const Structure& structure, const RegionView& view, int region) {
    std::vector<Sectors> seen(structure.size());
    std::vector<CopyRef> largest;
    for (const int start : view.regions.amoebots[region]) {
        for (const int sector : Sectors::all()) {
            std::vector<CopyRef> piece;
            const auto reach = [&](int amoebot, int at) {
                if (amoebot == Structure::none || seen[amoebot].has(at))
                    return;
                seen[amoebot] |= copyAt(view.cuts[amoebot], at);
                piece.push_back({amoebot, at});
            };
            if (view.regions.ofSector[start][sector] == region)
                reach(start, sector);
            for (std::size_t done = 0; done < piece.size(); ++done) { // NOLINT(modernize-loop-convert): it grows
                const CopyRef copy = piece[done];
                for (const int own : copyAt(view.cuts[copy.amoebot], copy.sector)) {
                    reach(structure.neighbour(copy.amoebot, own), turned(own, 2));
                    reach(structure.neighbour(copy.amoebot, turned(own, 1)), turned(own, 4));
                }
            }
            if (piece.size() > largest.size())
                largest = std::move(piece);
        }
    }
    return largest;
}

} // namespace

Finding focusOnHole(const Evidence& evidence, Cell empty) {
    const Structure& structure = *evidence.structure;
    const std::vector<Gap> boundary = boundaryRound(structure, empty);
    if (boundary.empty())
        return {};

    const std::optional<Frame> frame = evidence.source ? frameShowing(evidence, Mark::Extreme) : std::nullopt;
    std::set<int> members;
    std::set<int> extremes;
    for (const Gap gap : boundary) {
        members.insert(gap.amoebot);
        // An amoebot may border three holes; the two sectors beside the gap tell this one from the others.
        const Sectors beside = Sectors::of({gap.direction, turned(gap.direction, -1)});
        if (frame && (beside - frame->marked(gap.amoebot, Mark::Extreme)).none())
            extremes.insert(gap.amoebot);
    }
    Finding finding{"A hole", QString("Its boundary has %1.").arg(countOf(std::ssize(members), "amoebot"))};
    std::vector<int> amoebots(members.begin(), members.end());
    if (!extremes.empty()) {
        const int first = *extremes.begin();
        const int last = *extremes.rbegin();
        finding.text += QString(" They find that %1 lies furthest WNW and %2 furthest ESE. Phase 1 cuts those two "
                                "and their y-portals, so that no region surrounds this hole (section 3.1).")
                            .arg(cellName(structure.cell(first)), cellName(structure.cell(last)));
        for (const int extreme : {first, last})
            std::ranges::copy(amoebotsOfPortal(structure, extreme, Axis::Y), std::back_inserter(amoebots));
    }
    finding.focus = focusOn(structure, spotsOf(amoebots));
    return finding;
}

Finding focusOnTunnel(const Evidence& evidence, CopyRef copy, const Job& job) {
    if (!evidence.source)
        return {"A tunnel", "Tunnels are known once the decomposition is recorded in full."};
    const std::vector<PhaseSpan>& phases = evidence.outline.phases();
    const auto view = evidence.source->regionsAt(phases[std::min<std::size_t>(1, phases.size() - 1)].last, job);
    if (!view)
        return {"One region", "A structure without holes is convex as it is."};

    const int region = view->regions.ofSector[copy.amoebot][copy.sector];
    const std::vector<CopyRef> copies = copiesOfRegion(*evidence.structure, *view, region);
    const auto carries = [&](const std::optional<Frame>& frame, Mark mark) {
        job.checkpoint(0);
        return frame && std::ranges::any_of(copies, [&](CopyRef member) {
                   return frame->marked(member.amoebot, mark).meets(copyAt(view->cuts[member.amoebot], member.sector));
               });
    };

    QStringList lines;
    int facingAxes = 0;
    for (const auto& [axis, portals] : {std::pair{'x', Axis::X}, std::pair{'z', Axis::Z}}) {
        const auto frame = frameAfter(evidence, [portals = portals](const Step& step) {
            return step.portals == portals && step.marks.has(static_cast<int>(Mark::FacingPortal));
        });
        if (carries(frame, Mark::SharedPortal)) {
            lines << QString("Case 1 for %1: some %1-portals meet both gates, and the outermost are cut.").arg(axis);
        } else if (carries(frame, Mark::FacingPortal)) {
            ++facingAxes;
            lines << QString("Case 2 for %1: no %1-portal meets both gates, so the facing ones are cut.").arg(axis);
        }
    }
    const QString size = countOf(std::ssize(view->regions.amoebots[region]), "amoebot");
    const auto focus = focusOn(*evidence.structure, spotsOf(view->regions, region));
    if (lines.empty()) {
        return {QString("A dead end of %1").arg(size),
                "It has fewer than two gates. A path that left it would return by the same gate, and "
                "following the gate is shorter. So it is convex, and phase 3 leaves it alone (section 3.3).",
                focus};
    }
    if (facingAxes < 2)
        lines << "With case 1 on an axis, every piece is convex (section 3.3).";
    else if (carries(frameShowing(evidence, Mark::Middle), Mark::Middle))
        lines << "That leaves a middle region M, which is cut halfway between g and g' (section 3.3).";
    else
        lines << "No middle region is left between them, so every piece is convex (section 3.3).";
    return {QString("A tunnel of %1").arg(size), lines.join('\n'), focus};
}

} // namespace amoeboscope
