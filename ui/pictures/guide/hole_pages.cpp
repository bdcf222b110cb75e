#include "ui/pictures/guide/decomposition_narrator.h"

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
    for (auto spot = block.rbegin(); spot != block.rend(); ++spot)
        number = 2 * number + (frame.marked(spot->amoebot, Mark::BitOfMaximum).meets(spot->sectors) ? 1 : 0);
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
        "Each hole finds its two ends: the amoebots of its boundary that lie furthest WNW and furthest "
        "ESE. The structure is then cut along the y-portals through them.");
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
        // By the last vote most candidates have retired, and the picture is no longer crowded.
        GuidePage& work = addWork({span.step, span.last, span.last}, one);
        work.showsReadings = false;
        say(work, {},
            "This is the last vote, on the lowest bit. The block seeks both ends at once: for ESE a 1 is better, for "
            "WNW a 0.");
        addOutcome(span, one);
    } else if (span.step == &search.store) {
        addWork(span, one);
        const Spot leader =
            carrying(outcomeOf(*spanOf(steps::boundaryElection)), Mark::Leader, m_subject.spots).front();
        const Spot winner = carrying(heats, Mark::MaximumCandidate, block).front();
        const std::int64_t offset = m_structure.cell(winner.amoebot).x - m_structure.cell(leader.amoebot).x;
        const std::int64_t number = storedNumber(outcomeOf(span), block);
        GuidePage& page = addOutcome(span, one);
        pointAt(page, block.front(), "The block's start has the lowest bit");
        say(page, "Here",
            QString(
                "The ESE winner's offset from the leader is %1. Every block adds %2, so that no number is negative. "
                "So the squares hold %3, in binary %4, read from the cursor back to the lowest bit. The circles "
                "hold the same for the WNW winner, counted the other way.")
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
        addOutcome(span, m_subject);
    }
}

void DecompositionNarrator::tellOffsets(const Subject& block) {
    GuidePage& page = addAside(*spanOf(steps::holeMaxima.blocks), block, "Positions without coordinates");
    page.overlays = Overlay::YPortals;
    const auto offsetOf = [&](Spot spot) {
        return m_structure.cell(spot.amoebot).x - m_structure.cell(block.spots.front().amoebot).x;
    };
    pointAt(page, block.spots.front(), "The block's start: offset 0");
    const auto [least, most] = std::ranges::minmax(block.spots, {}, offsetOf);
    for (const Spot spot : {least, most}) {
        if (offsetOf(spot) != 0)
            pointAt(page, spot, "Offset " + withSign(offsetOf(spot)));
    }
    say(page, "Offsets",
        "How far ESE an amoebot lies is counted in grid lines along y, from a reference. Lines to the ESE count "
        "up, and lines to the WNW down. Amoebots on the same line lie equally far.");
    say(page, "How",
        "PASC counts crossings of its two wires. So here the wires cross only where the boundary steps to another "
        "line, and not where it follows one. A step back undoes the crossing of the step forth. Each amoebot then "
        "reads its offset, bit by bit, in place of its distance.");
}

} // namespace amoeboscope
