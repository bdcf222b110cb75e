#pragma once

#include "core/programs/shared_steps.h"

namespace amoeboscope::decomposition::steps {

inline constexpr Chapter simple{"simple", "Simple regions"};
inline constexpr Chapter tunnels{"tunnels", "Tunnel regions"};
inline constexpr Chapter convex{"convex", "Convex regions"};

inline constexpr Step boundaryElection = boundaryElectionStep(simple);
inline constexpr Step boundaryTest = boundaryTestStep(simple);
inline constexpr BoundaryMaximaSteps holeMaxima = boundaryMaximaSteps(simple);

inline constexpr Step openHoles{
    &simple,
    "cut",
    "Cut at both ends of each hole",
    "Of its WNW-most and of its ESE-most amoebots, each hole takes the one furthest to the NNE. The y-portals through "
    "these two are cut, and the two amoebots also cut towards the hole. No region can then reach round a hole, so all "
    "are simple.",
    "3.1",
    markSet({Mark::HoleBoundary, Mark::MaximumCandidate, Mark::MinimumCandidate, Mark::Extreme})};

inline constexpr Step rootElection{
    &tunnels,
    "election",
    "Elect a root gate in each region",
    "Where a region borders on a cut portal, it has a gate. Phase 2 leaves each region at most two. The y-portals of a "
    "simple region form a tree, and first the gates toss coins to choose its root.",
    "4.4",
    markSet({Mark::Gate, Mark::Candidate, Mark::Leader, Mark::Clock})};

inline constexpr Step prune{
    &tunnels,
    "prune",
    "Prune the portal tree",
    "Only portals that lie between gates matter. An Euler tour passes each edge of the portal tree twice, and PASC "
    "counts one marked amoebot per gate along it. If both passes see the same count, no gate lies beyond the edge, and "
    "that branch is "
    "pruned.",
    "3.2",
    markSet({Mark::Gate, Mark::Root, Mark::Marked, Mark::Active, Mark::Kept, Mark::Pruned})};

inline constexpr Step branches{
    &tunnels,
    "branches",
    "Cut where the tree branches",
    "A kept portal with three or more kept neighbours is a junction on the ways between gates. It counts them with a "
    "beep that moves over one wire per neighbour. Junctions are cut, and their sides become gates.",
    "3.2",
    markSet({Mark::Gate, Mark::Pruned, Mark::BranchPortal})};

inline constexpr Step splitGates{
    &tunnels,
    "split-gates",
    "Split gates with several neighbours",
    "A gate may still lead to several kept portals, with gaps between them. It is split at each of them but the "
    "northernmost. Every region is now a tunnel between two gates, or has just one.",
    "3.2",
    markSet({Mark::Gate, Mark::Pruned, Mark::Contact, Mark::CutNode})};

inline constexpr Step gateElection{
    &convex,
    "election",
    "Name the gates G and G'",
    "A tunnel need not be convex: a shortest path may leave by one gate and come back by the other. To treat its two "
    "ends differently, the gates toss coins; the winner is G and the other G'. A region with one gate is convex "
    "already.",
    "4.4",
    markSet({Mark::Gate, Mark::Candidate, Mark::Leader, Mark::Clock, Mark::GateG, Mark::GateGPrime})};

inline constexpr MarkSet crossingMarks = markSet({Mark::GateG, Mark::GateGPrime, Mark::MeetsG, Mark::MeetsGPrime,
                                                  Mark::SharedPortal, Mark::FacingPortal, Mark::CutNode});

inline constexpr Step facingX{
    &convex,
    "facing-x",
    "Plan the cuts along x",
    "If some x-portals run from gate to gate (case 1), the northernmost and the southernmost will be cut. Otherwise "
    "(case 2) each gate's x-portal that is nearest to the other gate will be: the facing portals. Where such a portal "
    "passes a gap, a node is cut too, so that no region bends round it.",
    "3.3",
    crossingMarks,
    Axis::X};

inline constexpr Step facingZ{
    &convex,
    "facing-z",
    "Plan the cuts along z",
    "The same two cases are worked out for the z-portals, still on the uncut tunnel. With the cuts along x, they trim "
    "the corners at both gates down to triangles, parallelograms and obtuse wedges, which are all convex.",
    "3.3",
    crossingMarks,
    Axis::Z};

inline constexpr Step cutAcross{
    &convex,
    "cut",
    "Cut across the tunnels",
    "The planned cuts along x and z are made together. Every piece is now convex, except that a tunnel in case 2 for "
    "both axes may keep a middle region between its facing portals.",
    "3.3",
    markSet({Mark::GateG, Mark::GateGPrime, Mark::CutNode})};

inline constexpr MarkSet middleMarks = markSet({Mark::Middle, Mark::PointG, Mark::PointGPrime});
inline constexpr MarkSet halfwayMarks = middleMarks | markSet({Mark::Kept, Mark::HalfwayPortal});

inline constexpr Step middle{
    &convex,
    "middle",
    "Find the middle region M",
    "M is what lies between the facing portals of both axes. A way out of M through G can always pass its corner g "
    "without getting longer, and one through G' its corner g'. So M counts as a tunnel whose gates are single "
    "amoebots.",
    "3.3",
    middleMarks};

inline constexpr std::array<Step, 3> halfway{{
    {&convex, "halfway-x", "Find the halfway x-portal",
     "Root and prune leaves the path of x-portals from g to g'. PASC then streams each portal its distances from both "
     "ends, and the portal at which they agree lies halfway. It will be cut.",
     "3.3", halfwayMarks, Axis::X},
    {&convex, "halfway-y", "Find the halfway y-portal",
     "The same is done with the y-portals. The distance between two amoebots is half the sum of their distances in the "
     "three portal trees, so each axis needs a cut of its own.",
     "3.3", halfwayMarks, Axis::Y},
    {&convex, "halfway-z", "Find the halfway z-portal",
     "The same is done with the z-portals. After all three cuts, two amoebots of one piece are so close on every axis "
     "that the way round the outside of M is longer.",
     "3.3", halfwayMarks, Axis::Z},
}};

inline constexpr Step uTurns{
    &convex,
    "u-turns",
    "Look for U-turns",
    "If the path reaches a halfway portal and leaves it on the same side, cutting the portal does not part g from g'. "
    "Then every shortest path between them bends round one amoebot of that portal, and this node is cut too.",
    "3.3",
    middleMarks | markSet({Mark::ShortestPaths, Mark::HalfwayPortal, Mark::Bottleneck, Mark::CutNode})};

inline constexpr Step cutMiddle{
    &convex,
    "cut-middle",
    "Cut the middle regions",
    "The three halfway portals and the nodes at U-turns are cut. Every region is now simple and geodesically convex: "
    "it holds every shortest path between any two of its amoebots.",
    "3.3",
    {}};

inline constexpr Step nothingInTheMiddle{
    &convex,
    "done",
    "No middle region is left",
    "No tunnel kept a middle region, so nothing more needs cutting. Every region is simple and geodesically convex: it "
    "holds every shortest path between any two of its amoebots.",
    "3.3",
    {}};

inline constexpr Step noGates{
    &tunnels,
    "no-gates",
    "No hole, so no gate",
    "Gates arise only where phase 1 cuts round a hole. This structure has none, so it stays one region.",
    "3.2",
    {}};

inline constexpr Step alreadyConvex{
    &convex,
    "already-convex",
    "The structure is convex already",
    "Convex means that no shortest path of the structure leaves the region. A region that is the whole structure "
    "cannot be left, whatever its shape. Erase a hole to see the amoebots cut.",
    "3.3",
    {}};

} // namespace amoeboscope::decomposition::steps
