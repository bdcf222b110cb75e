#pragma once

#include "core/programs/shared_steps.h"

namespace amoeboscope::decomposition::steps {

inline constexpr PhaseInfo simple{"simple", "Simple regions", "Make every region simple: none may surround a hole."};
inline constexpr PhaseInfo tunnels{
    "tunnels", "Tunnel regions",
    "Leave each region at most two gates. A gate is where a region borders on a cut, so paths enter and leave only "
    "there. Phase 3 has rules that make a region with two gates convex, but none for more."};
inline constexpr PhaseInfo convex{
    "convex", "Convex regions",
    "Make every region convex. One with a single gate is so already: to leave and come back is longer than to follow "
    "the gate. But in a tunnel, a shortest path may leave by one gate and come back by the other.",
    true};

inline constexpr std::string_view findingHoles = "Find the holes";
inline constexpr std::string_view findingEnds = "Find each hole's two ends";
inline constexpr std::string_view openingHoles = "Cut the holes open";
inline constexpr std::string_view findingWays = "Find the ways between gates";
inline constexpr std::string_view cuttingForks = "Cut where the ways fork";
inline constexpr std::string_view trimmingTunnels = "Cut across each tunnel";
inline constexpr std::string_view halvingMiddles = "Halve what is left";

inline constexpr Step boundaryElection = boundaryElectionStep(simple, findingHoles);
inline constexpr Step boundaryTest = boundaryTestStep(simple, findingHoles);
inline constexpr BoundaryMaximaSteps holeMaxima = boundaryMaximaSteps(simple, findingEnds);

inline constexpr Step openHoles{
    .phase = &simple,
    .id = "cut",
    .title = "Cut at both ends of each hole",
    .purpose = openingHoles,
    .words = {.line = "Cut at both ends of each hole.",
              .goal = "Break every loop around a hole. One cut would not do: the region would still wrap around the "
                      "hole and meet itself across that cut. So each hole is cut at both its ends.",
              .idea = "The y-portal through an end just grazes the hole. Each end beeps along its portal, and all who "
                      "hear it will cut. The amoebots of a cut belong to both sides, so a region could still squeeze "
                      "past the hole through the end itself. So the end also makes a node cut, from its middle to the "
                      "hole. Of several that lie equally far out, the one furthest NNE is the end.",
              .mechanism = "Amoebots that lie equally far out stand in order along the boundary, so one beep from the "
                           "opposite side finds the one furthest NNE. H holes leave at most 3H + 1 regions.",
              .outcome = "Every hole now has a cut on either side, so no region surrounds one: all are simple."},
    .section = "3.1",
    .marks = markSet({Mark::MaximumCandidate, Mark::MinimumCandidate, Mark::Extreme}),
    .outcomeMarks = {},
    .tourRound = 1};

inline constexpr Step rootElection{
    .phase = &tunnels,
    .id = "election",
    .title = "Elect a root gate in each region",
    .purpose = findingWays,
    .words = {.line = "Each region elects a root gate.",
              .goal = "To see how its gates are connected, a region will walk through its portal tree. That walk needs "
                      "one place to start, the root.",
              .idea = "It is the same election as on the boundaries. Each region is one circuit, and each of its gates "
                      "puts up one candidate.",
              .mechanism = "A gate's candidate is its SSW end. In every round each candidate tosses a coin, and heads "
                           "beep. Tails that hear a beep retire. So about half are left each time, and never none. "
                           "Nobody can tell when one candidate is left, so a clock decides when to stop. It runs three "
                           "times, for about log n rounds each, and 16 more tosses follow. That leaves one leader with "
                           "high probability: a tie has a chance below 1 in 100,000 n².",
              .outcome = "Each region has one leader, whose gate is the root."},
    .section = "4.4",
    .marks = markSet({Mark::Gate, Mark::Candidate, Mark::Leader}),
    .outcomeMarks = markSet({Mark::Gate, Mark::Leader}),
    .tourRound = 1};

inline constexpr Step prune{
    .phase = &tunnels,
    .id = "prune",
    .title = "Prune the portal tree",
    .purpose = findingWays,
    .words = {.line = "Dead ends are set aside.",
              .goal = "Find the part of each region that connects its gates. Dead ends without a gate do not matter, "
                      "since no way between gates needs them.",
              .idea =
                  "Each y-portal is one dot of the portal tree. From the root a pair of wires runs around the tree, an "
                  "Euler tour, and PASC counts the gates that it has passed. The tour passes each edge twice, out and "
                  "back. If the count is the same both times, no gate lies beyond that edge, and the branch is pruned.",
              .mechanism = "One marked amoebot stands for each gate. An edge compares its two counts bit by bit as "
                           "they stream past, so it stores neither. The greater count also tells which way the root "
                           "lies. The paper gives the rule, and takes the Euler tour from earlier work.",
              .outcome = "The kept portals are the ways between the gates. The pruned ones stay in the region, but the "
                         "next steps ignore them."},
    .section = "3.2",
    .marks = markSet({Mark::Gate, Mark::Root, Mark::Marked, Mark::InPortalTree, Mark::Pruned}),
    .outcomeMarks = markSet({Mark::Gate, Mark::InPortalTree, Mark::Pruned})};

inline constexpr Step branches{
    .phase = &tunnels,
    .id = "branches",
    .title = "Cut the junctions",
    .purpose = cuttingForks,
    .words = {.line = "Cut where the ways fork.",
              .goal = "Where the kept portal tree forks, three or more gates lie in different directions. That portal, "
                      "a junction, is cut. This parts the ways on its left from those on its right; the next step "
                      "parts those on the same side.",
              .idea = "Each kept portal counts its kept neighbours with one beep. The beep runs along the portal and "
                      "moves over by one wire at each such neighbour. There are only three wires, so the third "
                      "neighbour pushes it off. A portal whose far end hears nothing is a junction.",
              .mechanism =
                  "Only portals that are no gates are cut here, since gates are cut already; the next step deals with "
                  "forks at a gate. The paper gives the rule, and the counter of three wires is this program's way.",
              .outcome =
                  "The junctions are cut, and both their sides are gates now. So any fork that remains lies at a gate.",
              .idle = "A portal at which the ways between gates fork would be cut here, to leave fewer gates per "
                      "region. Away from the gates, no way forks in this drawing."},
    .section = "3.2",
    .marks = markSet({Mark::Gate, Mark::InPortalTree, Mark::Pruned, Mark::BranchPortal}),
    .outcomeMarks = {}};

inline constexpr Step splitGates{
    .phase = &tunnels,
    .id = "split-gates",
    .title = "Split the gates that fork",
    .purpose = cuttingForks,
    .words = {.line = "Split gates from which several ways start.",
              .goal = "Several ways may start from the same gate, with gaps between them. The region then still has "
                      "three or more gates. So that gate is split, into one part for each way.",
              .idea = "The gate marks the amoebot at which each way first touches it. A beep from its NNE end stops at "
                      "the first mark, which needs no cut. Every later mark makes a node cut to the gap beside it, and "
                      "so parts its way from the one before.",
              .mechanism = "A way is a kept neighbouring portal. Each side of a cut junction is a gate of its own.",
              .outcome = "Every region is now a tunnel between two gates, or has just one.",
              .idle = "A gate from which several ways start would be split here, into one part for each. None has more "
                      "than one, so every region has at most two gates already."},
    .section = "3.2",
    .marks = markSet({Mark::Gate, Mark::InPortalTree, Mark::Contact}),
    .outcomeMarks = {}};

inline constexpr Step gateElection{
    .phase = &convex,
    .id = "election",
    .title = "Name the gates G and G'",
    .purpose = trimmingTunnels,
    .words = {.line = "Each tunnel names its two gates.",
              .goal = "The rules to come ask which portals touch one gate, and which the other. But a tunnel's two "
                      "gates look alike, so they need names.",
              .idea = "Once more an election: the gate that wins is G, and the other is G'. A region that hears of no "
                      "G' has only one gate, and takes no further part.",
              .mechanism =
                  "In every round each candidate tosses a coin, and heads beep. Tails that hear a beep retire. So "
                  "about half are left each time, and never none. Nobody can tell when one candidate is left, so a "
                  "clock decides when to stop. It runs three times, for about log n rounds each, and 16 more tosses "
                  "follow. That leaves one leader with high probability: a tie has a chance below 1 in 100,000 n².",
              .outcome = "Every tunnel knows its G and its G'."},
    .section = "4.4",
    .marks = markSet({Mark::Gate, Mark::Candidate, Mark::Leader, Mark::GateG, Mark::GateGPrime}),
    .outcomeMarks = markSet({Mark::GateG, Mark::GateGPrime}),
    .tourRound = 1};

inline constexpr MarkSet crossingProduct =
    markSet({Mark::GateG, Mark::GateGPrime, Mark::SharedPortal, Mark::FacingPortal});
inline constexpr MarkSet crossingMarks = crossingProduct | markSet({Mark::MeetsG, Mark::MeetsGPrime});

inline constexpr Step facingX{
    .phase = &convex,
    .id = "facing-x",
    .title = "Plan the cuts along x",
    .purpose = trimmingTunnels,
    .words = {.line = "Plan the cuts along x.",
              .goal = "A path escapes by leaving a piece over one border and returning over another. Three shapes rule "
                      "that out: a parallelogram, a triangle, and a piece whose two borders meet in a wide corner. "
                      "Cuts along x and z, across the gates, aim for those. First x.",
              .idea = "Each gate beeps along the x-portals that touch it. A portal that hears both beeps runs straight "
                      "from gate to gate. If the tunnel has such a shared portal, it is in case 1; otherwise it bends, "
                      "and is in case 2.",
              .mechanism = "In case 1, beeps from both ends of G stop at the outermost shared portals. In case 2, "
                           "pruning the tree of x-portals leaves the way from G to G', and the facing portals are "
                           "where it leaves the gates. Each chosen portal gets at most one node cut per side: at the "
                           "westernmost gap in case 1, at the gap nearest its gate in case 2.",
              .outcome = "These cuts are only planned so far, since z must be worked out on the uncut tunnel too."},
    .section = "3.3",
    .marks = crossingMarks,
    .outcomeMarks = crossingProduct,
    .portals = Axis::X};

inline constexpr Step facingZ{
    .phase = &convex,
    .id = "facing-z",
    .title = "Plan the cuts along z",
    .purpose = trimmingTunnels,
    .words = {.line = "Plan the cuts along z.",
              .goal = "Leave no sharp corner open. A cut along z runs across it and closes it into a triangle, which "
                      "is convex. What is left of that piece meets its two borders in wide corners only.",
              .idea = "The rule that chose x-portals now chooses z-portals. Walk out of the corner, across one "
                      "z-portal after another: the chosen one is the last before a gap gets in the way. So the "
                      "triangle that it closes has no gap in it.",
              .mechanism = "The gates run along y, so x and z are the two axes that cross them. Cutting a convex piece "
                           "along a portal keeps it convex, so cuts that were not needed do no harm.",
              .outcome = "The cuts along both axes are planned now."},
    .section = "3.3",
    .marks = crossingMarks,
    .outcomeMarks = crossingProduct,
    .portals = Axis::Z};

inline constexpr Step cutAcross{
    .phase = &convex,
    .id = "cut",
    .title = "Make the planned cuts",
    .purpose = trimmingTunnels,
    .words =
        {.line = "The planned cuts are made.",
         .idea = "All the cuts that were planned along x and z are made in one round.",
         .outcome =
             "Each piece is now a parallelogram, a triangle or a wide corner, or a slice of one where more cuts cross "
             "it. Slicing does no harm, since crossing a straight line twice is longer than following it. There is one "
             "exception: a tunnel that was in case 2 for both axes may keep a middle region between its cut ends.",
         .idle = "The planned cuts all run along the rims of their tunnels, so they change nothing."},
    .section = "3.3",
    .marks = markSet({Mark::GateG, Mark::GateGPrime}),
    .outcomeMarks = {}};

inline constexpr MarkSet middleMarks = markSet({Mark::Middle, Mark::PointG, Mark::PointGPrime});
inline constexpr MarkSet halfwayMarks = middleMarks | markSet({Mark::InPortalTree, Mark::HalfwayPortal});

inline constexpr Step middle{
    .phase = &convex,
    .id = "middle",
    .title = "Find the middle region M",
    .purpose = halvingMiddles,
    .words = {.line = "What is left of a tunnel is M.",
              .goal = "A winding tunnel has lost only its two ends. The part in between, the middle region M, can "
                      "still let a path escape.",
              .idea = "The facing portals beep, and M is the piece that hears those of both ends. At each end, its "
                      "border runs straight towards the gate, and g is the border's last amoebot. A path that crosses "
                      "the border is heading for that gate anyway, so going by g is no longer. Likewise g'. So M is a "
                      "tunnel whose gates are single amoebots.",
              .mechanism =
                  "While planning, each tunnel tried out its cuts and noted the piece that heard both facing portals. "
                  "M is what those pieces of x and z share. Its corners know themselves by their neighbours.",
              .outcome =
                  "The amoebots of M know it, and so do g and g': no neighbour in M follows them on their border.",
              .idle = "The amoebots check for a tunnel that bends like a U, so that the cuts took off only its two "
                      "ends. A path could still take a short cut across the U, between the ends of the piece that is "
                      "left, the middle region M. So M would be cut halfway, which puts those ends into different "
                      "regions. Here no tunnel bends that much; in the example “Every step” one does."},
    .section = "3.3",
    .marks = middleMarks,
    .evidence = markSet({Mark::Middle})};

inline constexpr std::array<Step, 3> halfway{
    {{.phase = &convex,
      .id = "halfway-x",
      .title = "Find the halfway x-portal",
      .purpose = halvingMiddles,
      .words =
          {.line = "Find the halfway x-portal.",
           .goal =
               "Cut M halfway between g and g'. Two amoebots in the same half are at most half the way apart. A path "
               "around the outside passes both g and g', so it must also cross the whole other half, and is longer.",
           .idea = "Amoebots can measure a way in a portal tree. Pruning the tree of x-portals leaves the way from g "
                   "to g'. PASC then tells each portal on it its distance from both ends at once. The portal subtracts "
                   "the two, bit by bit. Where they are equal, or differ by one, is halfway.",
           .mechanism = "For an odd length the distances never agree; the halfway portal is then the one that "
                        "lies a step further from g than from g'.",
           .outcome = "The halfway x-portal knows itself, and will be cut."},
      .section = "3.3",
      .marks = halfwayMarks,
      .outcomeMarks = middleMarks | markSet({Mark::HalfwayPortal}),
      .portals = Axis::X,
      .tourRound = -2},
     {.phase = &convex,
      .id = "halfway-y",
      .title = "Find the halfway y-portal",
      .purpose = halvingMiddles,
      .words = {.line = "Find the halfway y-portal.",
                .goal = "The tree of x-portals does not see steps along x, so it measures only part of a distance. "
                        "Each step changes portal on exactly two of the three axes. So a distance is half the sum of "
                        "the three distances in the portal trees, and to halve it, all three must be halved.",
                .idea = "The same is done with the y-portals.",
                .outcome = "The halfway y-portal will be cut too."},
      .section = "3.3",
      .marks = halfwayMarks,
      .outcomeMarks = middleMarks | markSet({Mark::HalfwayPortal}),
      .portals = Axis::Y},
     {.phase = &convex,
      .id = "halfway-z",
      .title = "Find the halfway z-portal",
      .purpose = halvingMiddles,
      .words = {.line = "Find the halfway z-portal.",
                .goal = "The third axis completes it. Two amoebots of one piece will then lie in the same half on "
                        "every axis, so the way around the outside is longer.",
                .idea = "The same is done with the z-portals.",
                .outcome = "All three halfway portals are planned."},
      .section = "3.3",
      .marks = halfwayMarks,
      .outcomeMarks = middleMarks | markSet({Mark::HalfwayPortal}),
      .portals = Axis::Z}}};

inline constexpr Step uTurns{
    .phase = &convex,
    .id = "u-turns",
    .title = "Look for U-turns",
    .purpose = halvingMiddles,
    .words = {.line = "Check for U-turns.",
              .goal = "At a U-turn the way from g to g' only touches its halfway portal and turns back. Cutting that "
                      "portal then leaves both halves on the same side, so nothing is halved on this axis. The other "
                      "axes may happen to part them, but that is not certain.",
              .idea = "Every shortest path from g to g' then squeezes past the gap inside the bend. The amoebots on "
                      "such paths know themselves, as they were kept on all three axes. One whose neighbours among "
                      "them fall into two separate groups is a bottleneck. A beep along the portal stops at the first, "
                      "and its node cut parts the two halves.",
              .mechanism = "The amoebots on the ways of all three portal trees form S, the shortest paths from g to "
                           "g'. Where an amoebot's neighbours in S fall into separate groups, all those paths pass "
                           "through it. The westernmost such amoebot of the portal is cut.",
              .outcome = "The node cut is planned.",
              .idle = "If the way from g to g' only touched a halfway portal and turned back, cutting that portal "
                      "would not part them, and a node cut would be needed. That happens nowhere here; it does in the "
                      "example “Every step”."},
    .section = "3.3",
    .marks = middleMarks | markSet({Mark::TurningPortal, Mark::Bottleneck}),
    .outcomeMarks = middleMarks | markSet({Mark::TurningPortal, Mark::Bottleneck}),
    .evidence = markSet({Mark::Bottleneck})};

inline constexpr Step cutMiddle{
    .phase = &convex,
    .id = "cut-middle",
    .title = "Cut the middle regions",
    .purpose = halvingMiddles,
    .words =
        {.line = "The middle regions are cut.",
         .idea = "The three halfway portals of each M are cut, and any node cuts at U-turns are made.",
         .outcome = "Every region is simple and convex, and the amoebots stop.",
         .idle =
             "The halfway portals all run along the rims of their middle regions, so cutting them changes nothing."},
    .section = "3.3"};

inline constexpr Step nothingInTheMiddle{
    .phase = &convex,
    .id = "done",
    .title = "Stop",
    .purpose = halvingMiddles,
    .words = {.line = "Every region is convex.",
              .idle = "Silence on the global circuit tells everyone that no middle region is left, so they stop."},
    .section = "3.3"};

inline constexpr Step noGates{
    .phase = &tunnels,
    .id = "no-gates",
    .title = "No hole, so no gate",
    .words = {.line = "No hole, so no gate.",
              .idle =
                  "Gates arise only where phase 1 cuts at a hole. This structure has none, so it stays one region."},
    .section = "3.2"};

inline constexpr Step alreadyConvex{
    .phase = &convex,
    .id = "already-convex",
    .title = "The structure is convex already",
    .words = {.line = "It is convex already.",
              .idle = "No path can leave a region that is the whole structure, whatever its shape. Erase some amoebots "
                      "to make a hole, and there will be cuts."},
    .section = "3.3"};

} // namespace amoeboscope::decomposition::steps
