#include "core/programs/programs.h"
#include "core/programs/shared_steps.h"
#include "core/subroutines/blocks.h"
#include "core/subroutines/boundaries.h"
#include "core/subroutines/election.h"
#include "core/subroutines/pasc.h"
#include "core/subroutines/signals.h"
#include "core/support/wording.h"

#include <algorithm>

namespace amoeboscope {
namespace {
namespace spanning {

struct Skeleton {
    /// The occurrence from which its hole's path runs west.
    Sectors pathStart;
    Rays pathEdges;
    bool onSkeleton;
    /// Per visit: whether it comes later than the amoebot's next visit, counted cyclically.
    Sectors laterThanNext;
    Rays parent;
    bool root;

    static constexpr std::string_view name = "skeleton";
    static std::vector<Field> fields() {
        return {{"starts a path", &Skeleton::pathStart, Mark::Extreme},
                {"edges of paths", &Skeleton::pathEdges},
                {"on the skeleton", &Skeleton::onSkeleton, Mark::Skeleton},
                {"later than the next visit", &Skeleton::laterThanNext},
                {"parent", &Skeleton::parent, RayMark::Parent},
                {"root", &Skeleton::root, Mark::Root}};
    }
};

constexpr PhaseInfo skeletonPhase{
    "skeleton", "Skeleton",
    "Without holes, a tree is easy: follow the outer boundary, and let everyone inside point east. Holes get in the "
    "way of that. So first all boundaries are joined into one closed walk, the skeleton."};
constexpr PhaseInfo treePhase{"tree", "Spanning tree",
                              "Every amoebot but one chooses a neighbour as its parent, so that no cycle arises."};

constexpr Step electionStep = boundaryElectionStep(skeletonPhase, "Find the holes");
constexpr Step testStep = boundaryTestStep(skeletonPhase, "Find the holes");
constexpr BoundaryMaximaSteps extremeSteps = boundaryMaximaSteps(skeletonPhase, "Find each hole's WNW end");
constexpr Step pathsStep{
    .phase = &skeletonPhase,
    .id = "paths",
    .title = "Join the boundaries",
    .words = {.line = "Paths join the boundaries.",
              .goal = "Tie every hole to the outer boundary, without closing a cycle.",
              .idea = "From each hole's WNW end a beep runs west until it meets another boundary. That one reaches "
                      "further WNW, so these paths never close a cycle, and all lead to the outside.",
              .outcome = "The walk along all boundaries, and along each path and back, is the skeleton."},
    .section = "4.3",
    .marks = markSet({Mark::MaximumCandidate, Mark::Extreme, Mark::Skeleton}),
    .outcomeMarks = markSet({Mark::Extreme, Mark::Skeleton}),
    .tourRound = 1};
constexpr Step orderStep{
    .phase = &treePhase,
    .id = "order",
    .title = "Find each amoebot's first visit",
    .words =
        {.line = "Number the visits along the skeleton.",
         .goal = "The skeleton passes some amoebots up to three times. Each must know which of its visits comes first.",
         .idea = "From the outer boundary's leader, PASC tells every visit its distance along the skeleton. An amoebot "
                 "compares the distances of its visits as their bits pass.",
         .outcome = "Every amoebot on the skeleton knows its first visit."},
    .section = "4.3",
    .marks = markSet({Mark::Skeleton, Mark::Reference, Mark::Active}),
    .outcomeMarks = markSet({Mark::Skeleton})};
constexpr Step parentsStep{
    .phase = &treePhase,
    .id = "parents",
    .title = "Choose the parents",
    .words = {.line = "Everyone chooses a parent.",
              .idea = "An amoebot on the skeleton takes the neighbour from which it was first visited, which cannot "
                      "close a cycle. Every other amoebot takes its neighbour to the east, and so reaches the skeleton "
                      "in a straight line.",
              .outcome = "The arrows form a spanning tree: they lead from every amoebot to the root."},
    .section = "4.3",
    .marks = markSet({Mark::Skeleton, Mark::Root})};

/// The walk's visits to this amoebot, before it is opened. Swapping the exits of two visits merges their cycles, and
/// an edge of a path counts as a small cycle of its own.
Members visits(Amoebot& amoebot) {
    const auto& skeleton = amoebot.memory<Skeleton>();
    Members members = allOccurrences(amoebot);
    for (const Direction direction : skeleton.pathEdges)
        members.add({{}, {}, Lanes::only(rightLane(direction)), Lanes::only(leftLane(direction))});
    if (skeleton.pathStart.any()) {
        const auto isStart = [&](const Member& member) { return member.sectors.meets(skeleton.pathStart); };
        std::swap(std::ranges::find_if(members, isStart)->out, std::ranges::find_if_not(members, isStart)->out);
    } else if (skeleton.pathEdges.any()) {
        std::swap(members.begin()->out, (members.end() - 1)->out);
    }
    for (Member& member : members) {
        member.lanes = member.in | member.out;
        member.sectors = member.out.any() ? sectorsOf(member.out) : Sectors::all();
    }
    return members;
}

Sectors firstVisit(Amoebot& amoebot) {
    const auto& boundaries = amoebot.memory<Boundaries>();
    return visits(amoebot).within(boundaries.head & boundaries.outer).sectors();
}

Members openSkeleton(Amoebot& amoebot) {
    return visits(amoebot).openedAt(firstVisit(amoebot));
}

void sendPathsWest(Amoebot& amoebot) {
    auto& skeleton = amoebot.memory<Skeleton>();
    const Members chains = boundaryChains(amoebot);
    skeleton.pathStart = nearest(amoebot, chains, 0, chains.firsts(), amoebot.memory<Extremes>().highest);
    const Pins westwards = wire(Lanes::only(rightLane(west)), 0);
    if (amoebot.neighbours() == Rays::all()) {
        amoebot.join(westwards | wire(Lanes::only(leftLane(east)), 0));
    } else if (skeleton.pathStart.any() && skeleton.pathStart == allOccurrences(amoebot).sectors()) {
        // With a second occurrence, the path would have met the next boundary before its first step.
        amoebot.beep(westwards);
    }
}

void layPaths(Run& run) {
    run.round("Each hole picks the first of its WNW-most amoebots after the leader.", [](Amoebot& amoebot) {
        const Members chains = boundaryChains(amoebot);
        seekNearest(amoebot, chains, 0, chains.firsts(), amoebot.memory<Extremes>().highest);
    });
    run.round("Those amoebots beep westwards; the beep stops at the next boundary.", sendPathsWest);
    run.then([](Amoebot& amoebot) {
        auto& skeleton = amoebot.memory<Skeleton>();
        skeleton.pathEdges.set(Rays::only(west), amoebot.heard(wire(Lanes::only(rightLane(west)), 0)));
        skeleton.pathEdges.set(Rays::only(east), amoebot.heard(wire(Lanes::only(leftLane(east)), 0)));
    });
    run.forget<Extremes>();
}

void compareVisits(Amoebot& amoebot) {
    const Members members = openSkeleton(amoebot);
    auto& pasc = amoebot.memory<Pasc>();
    pasc.read(amoebot, members);
    for (const Member* visit = members.begin(); visit != members.end(); ++visit) {
        const Member* next = visit + 1 == members.end() ? members.begin() : visit + 1;
        if (const bool bit = pasc.bit.meets(visit->sectors); bit != pasc.bit.meets(next->sectors))
            amoebot.memory<Skeleton>().laterThanNext.set(visit->sectors, bit);
    }
}

void orderVisits(Run& run) {
    run.then([](Amoebot& amoebot) {
        amoebot.memory<Pasc>() = Pasc::alongLinks(openSkeleton(amoebot), firstVisit(amoebot));
    });
    run.notePascStart(false);
    while (run.round("PASC streams the next bit of every position along the skeleton.", [](Amoebot& amoebot) {
        amoebot.memory<Pasc>().send(amoebot, openSkeleton(amoebot));
        amoebot.beepGloballyIf(amoebot.memory<Pasc>().active.any());
    })) {
        run.then(compareVisits);
        run.notePascBit();
    }
    run.forget<Pasc>();
}

/// Of up to three visits, the earliest is the one that is earlier than both of its cyclic neighbours.
void chooseParent(Amoebot& amoebot) {
    auto& skeleton = amoebot.memory<Skeleton>();
    const Members members = openSkeleton(amoebot);
    if (!skeleton.onSkeleton) {
        skeleton.parent = Rays::only(east);
        return;
    }
    const Member* earliest = members.begin();
    for (const Member* visit = members.begin() + 1; visit != members.end(); ++visit)
        if (skeleton.laterThanNext.meets((visit - 1)->sectors) && !skeleton.laterThanNext.meets(visit->sectors))
            earliest = visit;
    skeleton.parent = raysOf(earliest->in);
    skeleton.root = skeleton.parent.none();
}

void program(Run& run, Parameters /*parameters*/) {
    run.beginStep(electionStep);
    run.then([](Amoebot& amoebot) { amoebot.memory<Boundaries>().takingPart = Sectors::all(); });
    electBoundaryHeads(run);
    run.beginStep(testStep);
    if (testBoundaries(run)) {
        run.then([](Amoebot& amoebot) { amoebot.memory<Boundaries>().takingPart = amoebot.memory<Boundaries>().hole; });
        findBoundaryExtremes(run, extremeSteps, Heading::WNW, Sought::Highest);
        run.beginStep(pathsStep);
        layPaths(run);
    }
    run.beginStep(pathsStep);
    run.round("Boundaries and paths together form the skeleton.",
              [](Amoebot& amoebot) { amoebot.memory<Skeleton>().onSkeleton = visits(amoebot).sectors().any(); });

    run.beginStep(orderStep);
    orderVisits(run);
    run.beginStep(parentsStep);
    run.round("Every amoebot but the root chooses its parent.", chooseParent);
}

std::vector<int> parentsOf(const Frame& last) {
    std::vector<int> parents(last.structure().size(), Structure::none);
    for (int amoebot = 0; amoebot < last.structure().size(); ++amoebot)
        for (const Direction direction : last.rays(amoebot, RayMark::Parent))
            parents[amoebot] = last.structure().neighbour(amoebot, direction);
    return parents;
}

Answer answer(const Frame& last) {
    std::vector<int> parents = parentsOf(last);
    const auto edges = static_cast<int>(std::ssize(parents) - std::ranges::count(parents, Structure::none));
    return {"a tree of " + countedAs(edges, "edge", "edges"), {{"parents", std::move(parents)}}};
}

std::optional<std::string> verify(const RunInput& input, const Frame& last, const Job& /*job*/) {
    const std::vector<int> parents = parentsOf(last);
    if (const auto roots = std::ranges::count(parents, Structure::none); roots != 1)
        return std::to_string(roots) + " amoebots have no parent instead of one.";
    std::vector<int> reachedFrom(parents.size(), Structure::none);
    for (int start = 0; start < std::ssize(parents); ++start) {
        int amoebot = start;
        for (; amoebot != Structure::none && reachedFrom[amoebot] == Structure::none; amoebot = parents[amoebot])
            reachedFrom[amoebot] = start;
        if (amoebot != Structure::none && reachedFrom[amoebot] == start)
            return "The parents form a cycle through " + coordinatesOf(input.structure->cell(amoebot)) + ".";
    }
    return {};
}

} // namespace spanning
} // namespace

const Algorithm& spanningTreeAlgorithm() {
    static const Layout layout = Layout::of<Input, Echo, Election, Boundaries, Pasc, Blocks, Extremes, BitMarker,
                                            StoredOffsets, spanning::Skeleton>();
    static const Algorithm algorithm{.id = "spanning-tree",
                                     .title = "Spanning tree",
                                     .summary = "Joins all boundaries into one cycle, the skeleton, and grows a "
                                                "spanning tree along it in O(log n) rounds.",
                                     .layout = &layout,
                                     .program = spanning::program,
                                     .answer = spanning::answer,
                                     .verify = spanning::verify};
    return algorithm;
}

} // namespace amoeboscope
