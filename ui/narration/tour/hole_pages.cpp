#include "ui/narration/tour/decomposition_narrator.h"

#include "core/formats/count_of.h"
#include "core/verifier/verifier.h"

#include <algorithm>

namespace amoeboscope {
namespace {

/// The blocks of a hole's boundary, each from its start.
std::vector<Spots> blocksOf(const Frame& frame, Spots boundary) {
    const auto starts = [&](Spot spot) { return frame.marked(spot.amoebot, Mark::BlockStart).meets(spot.sectors); };
    // The amoebots count the other way round.
    std::ranges::reverse(boundary);
    std::ranges::rotate(boundary, std::ranges::find_if(boundary, starts));
    std::vector<Spots> blocks;
    for (const Spot spot : boundary) {
        if (starts(spot))
            blocks.emplace_back();
        blocks.back().push_back(spot);
    }
    return blocks;
}

/// What a block has stored for ESE.
std::int64_t storedNumber(const Frame& frame, const Spots& block) {
    std::int64_t number = 0;
    for (const auto& spot : Spots(block.rbegin(), block.rend()))
        number = 2 * number + (frame.marked(spot.amoebot, Mark::BitOfMaximum).meets(spot.sectors) ? 1 : 0);
    return number;
}

QString withSign(std::int64_t number) {
    return (number > 0 ? QString("+") : number < 0 ? QString("−") : QString()) + QString::number(std::abs(number));
}

} // namespace

void DecompositionNarrator::showLoopAroundHole(GuidePage& page) {
    const std::vector<Spots> holes = holeBoundaries(m_structure);
    if (holes.empty()) {
        say(page, "No fault here",
            "This drawing has no hole, so it is simple already. The amoebots do not know that "
            "yet. Erase a few in its middle to give them something to cut.");
        return;
    }
    const Spots hole = holeWithBlocks(*spanOf(steps::holeMaxima.blocks));
    const std::vector<int> rim = amoebotsOf(hole);
    m_subject = {hole, focusOn(m_structure, spotsOf(rim))};

    Spots everyone = piecesOf(m_structure, {}, [](int) { return Sectors::all(); }).front();
    std::vector<int> loop =
        verifyRegions(m_structure, std::vector{rim, amoebotsOf(everyone)}, Phase::Simple, m_job)->amoebots;
    loop.push_back(loop.front());
    PathView path = faultyPath(loop);
    path.from = path.to = Structure::none;
    page.paths = std::make_shared<const PathView>(std::move(path));
    pointAt(page, {loop.front()}, "A loop around a hole");
    aim(page, isSmall() ? Spots() : hole);
    say(page, "The fault",
        QString("So far the whole structure is one region, and it has %1. The viewer has drawn a loop "
                "around one. After this phase, no region will hold such a loop.")
            .arg(countOf(std::ssize(holes), "hole")));
    say(page, "Plan",
        "Each hole finds its two ends: the amoebots of its boundary that lie furthest left and right, at right angles "
        "to the y axis. The compass calls that WNW and ESE. The structure is then cut along the y-portals through "
        "them.");
}

/// What happens within a block is shown on one, and the rest on the whole hole.
void DecompositionNarrator::tellBlocks(const StepSpan& span) {
    const BoundaryMaximaSteps& search = steps::holeMaxima;
    const Frame heats = outcomeOf(*spanOf(search.blockMaxima));
    const std::vector<Spots> blocks = blocksOf(heats, m_subject.spots);
    // With few ties, it is plainest who has won.
    const Spots& block = *std::ranges::min_element(blocks, {}, [&](const Spots& each) {
        return carrying(heats, Mark::MaximumCandidate, each).size() +
               carrying(heats, Mark::MinimumCandidate, each).size();
    });
    const Subject one{block, focusOn(m_structure, spotsOf(amoebotsOf(block)))};

    if (span.step == &search.blocks) {
        addWork(span, m_subject);
        pointAt(addOutcome(span, m_subject), block[block.size() / 2],
                QString("One block, of %1").arg(countOf(std::ssize(block), "amoebot")));
    } else if (span.step == &search.blockMaxima) {
        tellOffsets(one);
        // Show the last vote: most candidates have retired by then, so the picture is not crowded.
        GuidePage& work = addWork({span.step, span.last, span.last}, one);
        work.showsReadings = false;
        say(work, {},
            "The block seeks both ends at once. The sign was compared first; after that, a 1 is better for ESE and a 0 "
            "for WNW. This is the last vote.");
        say(work, "Which bit is due?",
            "Nobody can count bits. But at each bit, different amoebots turn passive. Those of the bit that is due "
            "carry a flag, and when they turn passive again, they stop the rerun with a global beep.");
        addOutcome(span, one);
    } else if (span.step == &search.store) {
        // Only a 1 is beeped, so a round is sought in which this block stores one.
        int round = span.first + span.step->tourRound;
        const auto isSilent = [&](int at) {
            const Frame frame = m_scenes.player().seek(at);
            return std::ranges::none_of(block,
                                        [&](Spot spot) { return (frame.sent(spot.amoebot) - globalPins).any(); });
        };
        while (round + 2 <= span.last && isSilent(round))
            round += 2;
        addWork({span.step, round, round}, one);
        const Spot leader =
            carrying(outcomeOf(*spanOf(steps::boundaryElection)), Mark::Leader, m_subject.spots).front();
        const Spot winner = carrying(heats, Mark::MaximumCandidate, block).front();
        const std::int64_t offset = m_structure.cell(winner.amoebot).x - m_structure.cell(leader.amoebot).x;
        const std::int64_t number = storedNumber(outcomeOf(span), block);
        GuidePage& page = addOutcome(span, one);
        pointAt(page, block.front(), "The block's start has the lowest bit");
        say(page, "Here",
            QString("The ESE winner's offset from the leader is %1. Its sign bit is stored flipped, which adds %2 and "
                    "leaves no number negative. So the squares hold %3, in binary %4, read from the cursor to the "
                    "block's start. The circles hold the WNW winner's number with every bit inverted, so that there "
                    "too the greatest wins.")
                .arg(withSign(offset), QString::number(number - offset), QString::number(number),
                     QString::number(number, 2)));
    } else {
        const Frame stored = outcomeOf(*spanOf(search.store));
        GuidePage& work = addWork(span, m_subject);
        work.callouts.clear();
        for (const Spots& each : std::span(blocks).first(std::min<std::size_t>(blocks.size(), 10)))
            pointAt(work, each[each.size() / 2], QString("Holds %1").arg(storedNumber(stored, each)));
        say(work, {},
            "The labels are the viewer's: each block's number for ESE, read off its squares. The same contest runs for "
            "WNW, on the circles.");
        GuidePage& page = addOutcome(span, m_subject);
        page.callouts.clear();
        for (const Mark mark : {Mark::MinimumCandidate, Mark::MaximumCandidate}) {
            // Among ties, point at the one that the next step chooses.
            const Spots winners = carrying(outcomeOf(span), mark, m_subject.spots);
            pointAt(page, std::ranges::max(winners, {}, [&](Spot spot) { return m_structure.cell(spot.amoebot).y; }),
                    calloutFor(mark, page));
        }
        aim(page, m_subject.spots);
    }
}

void DecompositionNarrator::tellOffsets(const Subject& block) {
    GuidePage& page = addAside(*spanOf(steps::holeMaxima.blocks), block, "Positions without coordinates");
    page.overlays = Overlay::YPortals;
    const auto offsetOf = [&](Spot spot) {
        return m_structure.cell(spot.amoebot).x - m_structure.cell(block.spots.front().amoebot).x;
    };
    const StepSpan& heats = *spanOf(steps::holeMaxima.blockMaxima);
    const int bits = std::ranges::max(std::span(m_outline.rounds()).subspan(heats.first, heats.last - heats.first + 1),
                                      {}, &RoundInfo::bitsRead)
                         .bitsRead;
    const auto inBits = [bits](int offset) {
        return QString::number(offset & ((1 << bits) - 1), 2).rightJustified(bits, '0');
    };
    pointAt(page, block.spots.front(), "The block's start: offset 0");
    const auto [least, most] = std::ranges::minmax(block.spots, {}, offsetOf);
    for (const Spot spot : {least, most}) {
        if (offsetOf(spot) != 0)
            pointAt(page, spot, QString("Offset %1, in bits %2").arg(withSign(offsetOf(spot)), inBits(offsetOf(spot))));
    }
    say(page, "Offsets",
        "The green lines run along y. An amoebot's offset is the number of such lines between a reference and itself: "
        "positive towards ESE, negative towards WNW. Amoebots on one line lie equally far.");
    say(page, "How",
        "It is PASC with a whole line in the place of one amoebot: all of a line are active or passive together, and "
        "the wires cross only where the boundary steps onto an active line, or back off it. A negative offset comes "
        "out in "
        "two's complement, as in a computer, so its highest bit is the sign.");
}

} // namespace amoeboscope
