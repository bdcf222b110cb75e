#include "core/programs/answers.h"
#include "core/programs/picks.h"
#include "core/programs/programs.h"
#include "core/subroutines/election.h"
#include "core/subroutines/root_and_prune.h"
#include "core/subroutines/signals.h"
#include "core/support/wording.h"

namespace amoeboscope {
namespace {
namespace pruning_demonstration {

constexpr PhaseInfo phase{"root-and-prune", "Root and prune"};
constexpr Step picksStep{
    .phase = &phase,
    .id = "picks",
    .title = "Agree on the root and the marks",
    .words = {.line = "Agree on the root and the marks.",
              .goal = "Pruning needs one root and any number of marked amoebots.",
              .idea = "If you have picked no root, the amoebots elect one. If you have marked none, some on the "
                      "boundary mark themselves by lot.",
              .mechanism =
                  "In every round each candidate tosses a coin, and heads beep. Tails that hear a beep retire. So "
                  "about half are left each time, and never none. Nobody can tell when one candidate is left, so a "
                  "clock decides when to stop. It runs three times, for about log n rounds each, and 16 more tosses "
                  "follow. That leaves one leader with high probability: a tie has a chance below 1 in 100,000 n².",
              .outcome = "The root and the marked amoebots know themselves."},
    .section = "4.2",
    .marks = markSet({Mark::Selected, Mark::Candidate, Mark::Leader, Mark::Marked}),
    .tourRound = 3};
constexpr Step pruneStep{
    .phase = &phase,
    .id = "prune",
    .title = "Prune the portal tree",
    .words = {.line = "Branches without a mark are pruned.",
              .goal = "Keep just the y-portals that lie between the root and a marked amoebot.",
              .idea =
                  "Each y-portal is one dot of the portal tree. From the root a pair of wires runs around the tree, an "
                  "Euler tour, and PASC counts the marks that it has passed. The tour passes each edge twice. If the "
                  "count is the same both times, nothing beyond that edge is marked, and the branch is pruned.",
              .mechanism = "An edge compares its two counts bit by bit. The greater is that of the way back, so it "
                           "also tells where the parent lies. The paper takes this subroutine from earlier work.",
              .outcome = "Every portal knows whether it is kept, and each kept one knows the way to the root."},
    .section = "4.2",
    .marks = markSet({Mark::Root, Mark::Marked, Mark::InPortalTree, Mark::Pruned})};

void markByLot(Amoebot& amoebot) {
    amoebot.memory<Tree>().marked =
        wholeIf(amoebot.neighbours() != Rays::all() && amoebot.toss() && amoebot.toss() && amoebot.toss());
}

void program(Run& run, Parameters /*parameters*/) {
    run.beginStep(picksStep);
    settleReference(run);
    if (!run.round("Marked amoebots beep on the global circuit.", [](Amoebot& amoebot) {
            amoebot.memory<Tree>().marked = wholeIf(amoebot.memory<Input>().selected);
            amoebot.beepGloballyIf(amoebot.memory<Input>().selected);
        }))
        run.round("Nobody is marked, so each boundary amoebot that tosses three heads marks itself.", markByLot);

    run.beginStep(pruneStep);
    run.then([](Amoebot& amoebot) {
        amoebot.memory<Tree>().takingPart = Sectors::all();
        amoebot.memory<Tree>().root = wholeIf(amoebot.memory<Input>().reference);
    });
    rootAndPrune(run, Axis::Y);
    run.round("Every portal knows whether it is kept, and each kept one knows its parent.");
}

Answer answer(const Frame& last) {
    return {countedAs(last.count(Mark::Kept), "amoebot", "amoebots") + " on kept portals",
            {{"root", amoebotsWith(last, Mark::Root)},
             {"marked", amoebotsWith(last, Mark::Marked)},
             {"kept", amoebotsWith(last, Mark::Kept)}}};
}

/// A y-portal is named by its SSW end.
struct RootedPortals {
    std::vector<int> portalOf;
    std::vector<int> parentOf;
};

RootedPortals rootPortals(const Structure& structure, int root) {
    RootedPortals tree{std::vector<int>(structure.size()), std::vector<int>(structure.size(), Structure::none)};
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot)
        tree.portalOf[amoebot] = structure.neighbours(amoebot).has(ssw) ? tree.portalOf[amoebot - 1] : amoebot;
    std::vector<int> queue{tree.portalOf[root]};
    tree.parentOf[queue.front()] = queue.front();
    for (std::size_t next = 0; next < queue.size(); ++next) {
        const int portal = queue[next];
        for (int amoebot = portal; amoebot != Structure::none; amoebot = structure.neighbour(amoebot, nne)) {
            for (const Direction direction : structure.neighbours(amoebot)) {
                const int other = tree.portalOf[structure.neighbour(amoebot, direction)];
                if (tree.parentOf[other] == Structure::none) {
                    tree.parentOf[other] = portal;
                    queue.push_back(other);
                }
            }
        }
    }
    return tree;
}

std::optional<std::string> verify(const RunInput& input, const Frame& last, const Job& /*job*/) {
    const Structure& structure = *input.structure;
    const std::vector<int> roots = amoebotsWith(last, Mark::Root);
    if (roots.size() != 1 || input.reference.value_or(roots.front()) != roots.front())
        return "The amoebots did not agree on the root.";
    const RootedPortals tree = rootPortals(structure, roots.front());

    std::vector<bool> kept(structure.size());
    kept[tree.portalOf[roots.front()]] = true;
    for (const int marked : input.selection.empty() ? amoebotsWith(last, Mark::Marked) : input.selection)
        for (int portal = tree.portalOf[marked]; !kept[portal]; portal = tree.parentOf[portal])
            kept[portal] = true;

    std::vector<int> onKept;
    std::vector<int> claimedParent(structure.size(), Structure::none);
    claimedParent[tree.portalOf[roots.front()]] = tree.portalOf[roots.front()];
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot) {
        if (kept[tree.portalOf[amoebot]])
            onKept.push_back(amoebot);
        for (const Direction direction : last.rays(amoebot, RayMark::Parent) & structure.neighbours(amoebot))
            claimedParent[tree.portalOf[amoebot]] = tree.portalOf[structure.neighbour(amoebot, direction)];
    }
    if (auto fault = firstDifference(structure, amoebotsWith(last, Mark::Kept), onKept, "part of a kept portal"))
        return fault;
    for (int portal = 0; portal < structure.size(); ++portal)
        if (claimedParent[portal] != (kept[portal] ? tree.parentOf[portal] : Structure::none))
            return "The portal through " + coordinatesOf(structure.cell(portal)) + " is wrong about its parent.";
    return {};
}

} // namespace pruning_demonstration
} // namespace

const Algorithm& rootAndPruneAlgorithm() {
    static const Layout layout = Layout::of<Input, Echo, Election, Division, Tree>();
    static const Algorithm algorithm{.id = "root-and-prune",
                                     .title = "Root and prune",
                                     .summary = "Roots the tree of y-portals and prunes every branch without a marked "
                                                "amoebot. It needs a structure without holes.",
                                     .selectionName = "Marked amoebots",
                                     .referenceName = "Root",
                                     .needsHoleFree = true,
                                     .layout = &layout,
                                     .program = pruning_demonstration::program,
                                     .answer = pruning_demonstration::answer,
                                     .verify = pruning_demonstration::verify};
    return algorithm;
}

} // namespace amoeboscope
