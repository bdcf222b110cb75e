#pragma once

#include "core/programs/shared_steps.h"
#include "core/simulator/step.h"

namespace amoeboscope::trees::steps {

inline constexpr PhaseInfo growing{
    "trees", "Shortest path trees",
    "Every amoebot is to choose a parent: a neighbour that is one step nearer to the root. Following the parents then "
    "gives a shortest path to the root, from anywhere."};

inline constexpr std::string_view findingRoots = "Agree on the root";
inline constexpr std::string_view collectingVotes = "Ask the three portal trees";

inline constexpr Step source{
    .phase = &growing,
    .id = "source",
    .title = "Agree on the source",
    .purpose = findingRoots,
    .words = {.line = "Agree on the source.",
              .goal = "All paths are to lead to one amoebot, the source. It is the root of the tree.",
              .idea =
                  "If you have picked none, the amoebots elect one. In every round each candidate tosses a coin, "
                  "and heads beep. Tails that hear a beep retire. So about half are left each time, and never none.",
              .mechanism = electionMechanism,
              .outcome = "The leader is the source, and so the root of the tree.",
              .idle = "You have picked the source, so no election is needed. It is the root of the tree."},
    .marks = markSet({Mark::Candidate, Mark::Leader, Mark::Root}),
    .evidence = markSet({Mark::Leader}),
    .tourRound = 3};

inline constexpr Step rootElection{
    .phase = &growing,
    .id = "election",
    .title = "Elect a root in each region",
    .purpose = findingRoots,
    .words = {.line = "Each region elects a root.",
              .goal = "Each region's tree needs a root. An amoebot on a cut has a copy in each of its regions, and "
                      "from here on each copy acts for itself.",
              .idea = "Each region is one circuit, and all its amoebots start as candidates. In every round each "
                      "candidate tosses a coin, and heads beep. Tails that hear a beep retire.",
              .mechanism = electionMechanism,
              .outcome = "Each region has one leader, which will be the root of its tree."},
    .marks = markSet({Mark::Candidate, Mark::Leader}),
    .tourRound = 2};

constexpr Step rootingStep(Axis axis, std::string_view id, std::string_view title, std::string_view line,
                           std::string_view goal) {
    return {.phase = &growing,
            .id = id,
            .title = title,
            .purpose = collectingVotes,
            .words = {.line = line,
                      .goal = goal,
                      .idea = "From the root, wires run once around the tree: an Euler tour. PASC tells each place on "
                              "it how many portals lie before it. The tour passes each edge twice, first away from the "
                              "root and later back. So the pass with the greater count points to the root.",
                      .mechanism = "One amoebot stands for each portal. An edge compares its two counts bit by bit as "
                                   "they stream past, so it stores neither. That takes one round per bit: about log n. "
                                   "The method is from Padalkin and Scheideler's paper on shortest path forests.",
                      .outcome = "In every portal but the root's, one amoebot now knows the way. Its arrow crosses "
                                 "into the parent portal."},
            .marks = markSet({Mark::Root, Mark::Marked, Mark::InPortalTree}),
            .outcomeMarks = markSet({Mark::Root}),
            .portals = axis};
}

constexpr Step votingStep(Axis axis, std::string_view id, std::string_view title, std::string_view line,
                          std::string_view goal) {
    return {.phase = &growing,
            .id = id,
            .title = title,
            .purpose = collectingVotes,
            .words = {.line = line,
                      .goal = goal,
                      .idea = "The edges between two portals form a zigzag, and the amoebots wire it into one circuit. "
                              "The one edge that knows which portal is the parent beeps on it.",
                      .mechanism = "The zigzag has two wires, one for each side on which the parent may lie. So both "
                                   "portals hear the beep, and both know which of them is meant.",
                      .outcome = "Each arrow is a vote: it leads to a neighbour that is one portal nearer to the root "
                                 "on this axis. Every amoebot remembers its own, with one bit per edge."},
            .marks = markSet({Mark::Root}),
            .portals = axis};
}

/// By axis.
inline constexpr std::array rooting{
    rootingStep(Axis::X, "root-x", "Root the tree of x-portals", "Each x-portal finds its parent.",
                "The joined dots are the portal tree, one dot per x-portal. Each x-portal must find its parent portal: "
                "the next one on the way to the root."),
    rootingStep(Axis::Y, "root-y", "Root the tree of y-portals", "Each y-portal finds its parent.",
                "The same again with the y-portals, the lines that run to NNE: each must find its parent portal."),
    rootingStep(Axis::Z, "root-z", "Root the tree of z-portals", "Each z-portal finds its parent.",
                "And once more with the z-portals, the lines that run to NNW: each must find its parent portal.")};
inline constexpr std::array voting{
    votingStep(Axis::X, "vote-x", "Collect the votes of x", "The x-portals vote.",
               "So far only one amoebot per portal knows the way. Now everyone must learn which of its neighbours lie "
               "in the parent portal. We say that the x axis votes for those."),
    votingStep(Axis::Y, "vote-y", "Collect the votes of y", "The y-portals vote.",
               "The y axis votes too: for each neighbour that lies in the parent portal."),
    votingStep(Axis::Z, "vote-z", "Collect the votes of z", "The z-portals vote.",
               "The z axis votes last: for each neighbour that lies in the parent portal.")};

inline constexpr Step parents{
    .phase = &growing,
    .id = "parents",
    .title = "Choose the parents",
    .words = {.line = "Two votes make a parent.",
              .goal = "Each amoebot must find a neighbour that is one step nearer to the root, without knowing any "
                      "distance.",
              .idea = "A step to a neighbour stays in its portal on one axis, and changes portal on the other two. If "
                      "both of those voted for it, the three portal distances add up to 2 less, so the distance is 1 "
                      "less. So a neighbour with two votes is a parent.",
              .mechanism = "Of two such neighbours, an amoebot takes the first counter-clockwise from east. The rule "
                           "is from Padalkin and Scheideler's paper on shortest path forests.",
              .outcome = "Everyone but a root has one arrow, to its parent. From anywhere, they lead to the root on a "
                         "shortest path."},
    .marks = markSet({Mark::Root}),
    .completesTrees = true};

} // namespace amoeboscope::trees::steps
