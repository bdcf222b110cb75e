#include "ui/narration/tour/decomposition_narrator.h"

#include "core/formats/count_of.h"

namespace amoeboscope {

void DecompositionNarrator::tellMiddle(const StepSpan& span) {
    const Frame& outcome = outcomeOf(span);
    Spots middle = carrying(outcome, Mark::Middle, m_subject.spots);
    if (middle.empty()) {
        const auto hasMiddle = [&](const GatedRegion& each) {
            return int{!carrying(outcome, Mark::Middle, each.spots).empty()};
        };
        middle = carrying(outcome, Mark::Middle, bestRegion(hasMiddle).spots);
    }
    m_subject = subjectOf(middle);
    const bool escapes = !m_escape.path && findEscape(middle, *m_scenes.regionsAt(span.last));
    GuidePage& page = addWhole(span, m_subject);
    for (const auto& [mark, text] : {std::pair{Mark::PointG, "g: the border's end nearest to gate G"},
                                     {Mark::PointGPrime, "g': the end nearest to G'"}})
        pointAt(page, carrying(outcomeOf(span), mark, middle).front(), text);
    aim(page, middle);
    if (escapes) {
        say(page, "The fault", "A and B are a new pair, both in this M. " + inWords(m_escape));
        aim(page, withPath(middle, m_escape.path.get()));
    } else if (!m_escape.path) {
        say(page, "No fault here", "This M happens to be convex. The amoebots cannot know that, so they go on.");
    }
}

void DecompositionNarrator::tellHalfway(const StepSpan& span) {
    const Frame& outcome = outcomeOf(span);
    const std::vector<int> way =
        pathWithin(m_structure, m_subject.spots, carrying(outcome, Mark::PointG, m_subject.spots).front().amoebot,
                   carrying(outcome, Mark::PointGPrime, m_subject.spots).front().amoebot);
    // In a simple region, a shortest path follows the way in each portal tree.
    std::array<int, 3> edges{};
    for (std::size_t next = 1; next < way.size(); ++next) {
        for (const int axis : {0, 1, 2}) {
            const bool staysInPortal = m_structure.neighbour(way[next - 1], axis) == way[next] ||
                                       m_structure.neighbour(way[next], axis) == way[next - 1];
            edges[axis] += staysInPortal ? 0 : 1;
        }
    }
    const int length = edges[along(span.step->portals)];
    const QString here =
        QString("The way from g to g' has %1 in this portal tree, so the halfway portal lies %2 from g.")
            .arg(countOf(length, "edge"))
            .arg((length + 1) / 2);
    if (span.step->portals == Axis::X) {
        say(addWork(span, m_subject), {}, "The numbers are the distances from g. Those from g' are not drawn.");
        say(addOutcome(span, m_subject), "Here", here);
    } else if (span.step->portals == Axis::Y) {
        GuidePage& page = addWhole(span, m_subject);
        say(page, "Here",
            QString("From g to g' there are %1 edges in the tree of x-portals, %2 in that of y and %3 in that of z. "
                    "So they are (%1 + %2 + %3) / 2 = %4 steps apart.")
                .arg(edges[0])
                .arg(edges[1])
                .arg(edges[2])
                .arg(way.size() - 1));
    } else {
        say(addWhole(span, m_subject), "Here", here);
    }
    aim(m_pages.back(), withPath(m_subject.spots, m_escape.path.get()));
}

void DecompositionNarrator::tellUTurn(const StepSpan& span) {
    const Frame outcome = outcomeOf(span);
    const auto turns = [&](const GatedRegion& each) {
        return int{!carrying(outcome, Mark::Bottleneck, each.spots).empty()};
    };
    const bool elsewhere = turns({m_subject.spots, {}}) == 0;
    const Subject subject = elsewhere ? subjectOf(carrying(outcome, Mark::Middle, bestRegion(turns).spots)) : m_subject;
    GuidePage& page = addWhole(span, subject);
    if (elsewhere) {
        page.paths.reset();
        say(page, {}, "This is another middle region, since ours has no U-turn.");
    }
    const Spots nodes = carrying(outcome, Mark::CutNode, carrying(outcome, Mark::Bottleneck, subject.spots));
    page.callouts.clear();
    if (!nodes.empty())
        pointAt(page, nodes.front(), "The node cut goes here");
    const Spots portal = carrying(outcome, Mark::TurningPortal, subject.spots);
    pointAt(page, portal.back(), "The way comes and goes on the same side");
    aim(page, withPath(subject.spots, page.paths.get()));
}

} // namespace amoeboscope
