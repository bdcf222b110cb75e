#include "ui/narration/tour/decomposition_narrator.h"

#include "core/formats/count_of.h"
#include "core/verifier/verifier.h"
#include "ui/pictures/scene/geometry.h"

namespace amoeboscope {

void DecompositionNarrator::openRun() {
    Narrator::openRun();
    std::vector<Paragraph>& paragraphs = m_pages.back().passage.paragraphs;
    paragraphs.insert(paragraphs.begin() + 1,
                      {"Why", "Without holes, shortest paths are easy to compute. And in a convex region, a shortest "
                              "path found inside is also shortest in the whole structure."});
}

void DecompositionNarrator::openPhase(const PhaseSpan& phase) {
    GuidePage& page = addOpening(phase);
    m_subject = {};
    m_regions = page.regions ? gatedRegions(m_structure, page.regions->cuts) : std::vector<GatedRegion>();
    if (phase.phase == &steps::simple)
        showLoopAroundHole(page);
    else if (phase.phase == &steps::tunnels)
        showManyGates(page);
    else
        showEscapingPath(page);
}

void DecompositionNarrator::tellStep(const StepSpan& span) {
    const Step* const step = span.step;
    if (addIfIdle(span))
        return;
    if (step == &steps::boundaryElection || step == &steps::boundaryTest) {
        addWork(span, m_subject);
        addOutcome(span, step == &steps::boundaryTest ? Subject() : m_subject);
    } else if (step->purpose == steps::findingEnds) {
        tellBlocks(span);
    } else if (step == &steps::openHoles) {
        addWork(span, isSmall() ? Subject() : Subject{m_subject.spots});
        showCuts(addOutcome(span, {}), span);
    } else if (step == &steps::rootElection || step == &steps::gateElection) {
        addWhole(span, m_subject);
    } else if (step == &steps::prune) {
        tellPruning(span);
    } else if (step == &steps::branches || step == &steps::splitGates) {
        tellFork(span);
    } else if (step == &steps::facingX) {
        tellCutsAlongX(span);
    } else if (step == &steps::facingZ) {
        tellCutsAlongZ(span);
    } else if (step == &steps::cutAcross || step == &steps::cutMiddle) {
        showCuts(addWhole(span, {}), span);
    } else if (step == &steps::middle) {
        tellMiddle(span);
    } else if (step == &steps::uTurns) {
        tellUTurn(span);
    } else {
        tellHalfway(span);
    }
}

void DecompositionNarrator::showCuts(GuidePage& page, const StepSpan& span) {
    const auto view = m_scenes.regionsAt(span.last);
    Spots portals;
    std::optional<QPointF> node;
    for (const Spot spot : m_subject.spots) {
        const Rays fresh = view->newest[spot.amoebot];
        const Rays neighbours = m_structure.neighbours(spot.amoebot);
        if (const Rays rays = fresh & nodeCutsAmong(view->cuts[spot.amoebot], neighbours); rays.any())
            node = planePoint(m_structure.cell(spot.amoebot)) + rayVector(rays.first()) / 4;
        else if (fresh.meets(neighbours))
            portals.push_back({spot.amoebot});
    }
    page.callouts.clear();
    if (!portals.empty())
        pointAt(page, middleOf(m_structure, portals), "New cut");
    if (node)
        page.callouts.push_back({*node, "Node cut"});
    if (span.step == &steps::cutAcross) {
        const Spots middle = carrying(outcomeOf(*spanOf(steps::middle)), Mark::Middle, m_subject.spots);
        if (!middle.empty())
            pointAt(page, middleOf(m_structure, middle), "A middle region");
    }
    aim(page, {});
    page.passage.paragraphs.back().text += QString(" There are %1 now.").arg(countOf(view->regions.count(), "region"));

    if (!m_escape.path)
        return;
    const PathView& path = *m_escape.path;
    const auto inside = focusOn(m_structure, m_escape.piece);
    const auto holdsBoth = [&](const Spots& piece) {
        return std::ranges::count(piece, path.from, &Spot::amoebot) > 0 &&
               std::ranges::count(piece, path.to, &Spot::amoebot) > 0;
    };
    if (std::ranges::any_of(piecesOf(m_structure, view->cuts, [&](int amoebot) { return (*inside)[amoebot]; }),
                            holdsBoth)) {
        say(page, "Not mended yet", "One piece of the tunnel still holds both A and B, so their path still escapes.");
        return;
    }
    say(page, "Mended",
        "A and B now lie in different regions, even if these have the same colour. Convexity asks only about pairs "
        "within one region, so the path between "
        "them is no fault any more.");
    page.paths = std::make_shared<const PathView>(PathView{path.from, path.to, {}, false});
    m_escape = {};
}

void DecompositionNarrator::closeRun() {
    Narrator::closeRun();
    GuidePage& page = m_pages.back();
    page.shows = GuidePage::Shows::Regions;
    page.regions = withoutNewestCuts(m_scenes.regionsAt(page.round));
    page.passage.paragraphs.front().text += " Every region is simple and convex, and each amoebot knows the cuts that "
                                            "pass through it. None ever knew where it is.";
}

QString DecompositionNarrator::calloutFor(Mark mark, const GuidePage& page) const {
    const bool decided = page.step == &steps::openHoles ||
                         (page.shows == GuidePage::Shows::Outcome &&
                          (page.step == &steps::holeMaxima.compare ||
                           (page.step == &steps::holeMaxima.store && spanOf(steps::holeMaxima.compare) == nullptr)));
    if (mark == Mark::MaximumCandidate || mark == Mark::MinimumCandidate) {
        const QString direction = mark == Mark::MaximumCandidate ? "ESE" : "WNW";
        const bool running = page.step == &steps::holeMaxima.blockMaxima && page.shows == GuidePage::Shows::Round;
        return QString(decided   ? "The hole's %1 end"
                       : running ? "Candidate for %1"
                                 : "Furthest %1 in its block")
            .arg(direction);
    }
    if (mark == Mark::SharedPortal)
        return "An outermost shared portal";
    // Gates get a callout only in the root election.
    return mark == Mark::Gate && page.step != &steps::rootElection ? QString() : Narrator::calloutFor(mark, page);
}

bool DecompositionNarrator::findEscape(const Spots& piece, const RegionView& view) {
    const std::vector<int> amoebots = amoebotsOf(piece);
    const Spot some = piece.front();
    if (view.regions.amoebots[view.regions.ofSector[some.amoebot][some.sectors.first()]] != amoebots)
        return false;
    const std::vector<int> path = findEscapingPath(m_structure, amoebots, m_job);
    if (!path.empty())
        m_escape = {std::make_shared<const PathView>(faultyPath(path)), piece};
    return !path.empty();
}

QString DecompositionNarrator::inWords(const Escape& escape) const {
    const PathView& path = *escape.path;
    const auto inside = std::ssize(pathWithin(m_structure, escape.piece, path.from, path.to)) - 1;
    const QString outside = countOf(std::ssize(path.edges), "step");
    return inside > std::ssize(path.edges)
               ? QString("Inside it they are %1 steps apart, yet the viewer has found an escaping path of only %2.")
                     .arg(inside)
                     .arg(outside)
               : QString("They are %1 apart, and the viewer has found an escaping path just as short. Even such a "
                         "tie counts as a fault.")
                     .arg(outside);
}

const GatedRegion& DecompositionNarrator::bestRegion(const std::function<int(const GatedRegion&)>& score) const {
    std::vector<std::pair<int, double>> ranks;
    ranks.reserve(m_regions.size());
    for (const GatedRegion& region : m_regions)
        ranks.emplace_back(score(region), suitability(region.spots.size(), 120));
    return m_regions[std::ranges::max_element(ranks) - ranks.begin()];
}

bool DecompositionNarrator::isSubject(const GatedRegion& region) const {
    const Spot some = middleOf(m_structure, region.spots);
    return (*m_subject.focus)[some.amoebot].meets(some.sectors);
}

} // namespace amoeboscope
