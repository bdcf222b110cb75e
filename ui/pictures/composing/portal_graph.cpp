#include "ui/pictures/composing/portal_graph.h"

#include "ui/pictures/scene/geometry.h"

#include <algorithm>

namespace amoeboscope {
namespace {

/// Above these limits, a round's tree would be unreadable and slow to draw.
constexpr int mostAmoebotsInTree = 40'000;
constexpr std::size_t mostTreeNodes = 2'000;

/// The step's axis while it works on a portal tree; otherwise the axis of the chosen portal overlay.
Axis treeAxis(const ComposeContext& context) {
    const std::optional<Frame>& frame = context.scene.frame;
    const Axis usual = frame && frame->info().step != nullptr ? frame->info().step->portals : Axis::Y;
    for (const Axis axis : {Axis::Y, Axis::X, Axis::Z}) {
        if (!context.showsNote(Mark::InPortalTree) && context.shows(portalOverlay(axis)))
            return axis;
    }
    return usual;
}

} // namespace

PortalGraph portalGraphOf(const ComposeContext& context) {
    const bool ofRound = context.showsNote(Mark::InPortalTree);
    if (!ofRound && (!context.shows(Overlay::PortalTree) || context.spacing() < detailFrom::portals))
        return {};
    if (ofRound && context.composition.visibleCount() > mostAmoebotsInTree)
        return {};
    const Structure& structure = context.structure;
    const std::optional<Frame>& frame = context.scene.frame;
    const Direction forwards = along(treeAxis(context));

    // Each sector's node, plus one.
    std::unordered_map<int, std::array<int, 6>> nodeOf;
    const auto isFree = [&](int amoebot, int sector) {
        return context.composition.isVisible(amoebot) && nodeOf[amoebot][sector] == 0 &&
               (!ofRound || frame->marked(amoebot, Mark::InPortalTree).has(sector));
    };
    PortalGraph graph;
    std::vector<PortalGraph::Node> portal;
    const auto reach = [&](int amoebot, int sector) {
        if (!isFree(amoebot, sector))
            return;
        const Sectors copy = copyAt(context.cuts(amoebot), sector);
        for (const int own : copy)
            nodeOf[amoebot][own] = static_cast<int>(graph.nodes.size()) + 1;
        portal.push_back({amoebot, copy, frame && frame->marked(amoebot, Mark::Pruned).meets(copy)});
    };
    context.composition.forEachVisible([&](int start) {
        for (const int first : Sectors::all()) {
            portal.clear();
            reach(start, first);
            for (std::size_t next = 0; next < portal.size(); ++next) { // NOLINT(modernize-loop-convert): it grows
                const PortalGraph::Node copy = portal[next];
                for (const Direction way : {forwards, opposite(forwards)}) {
                    if (copy.sectors.has(way))
                        reach(structure.neighbour(copy.amoebot, way), turned(way, 2));
                    if (copy.sectors.has(turned(way, -1)))
                        reach(structure.neighbour(copy.amoebot, way), turned(way, 3));
                }
            }
            std::ranges::sort(portal, {}, &PortalGraph::Node::amoebot);
            if (!portal.empty())
                graph.nodes.push_back(portal[portal.size() / 2]);
        }
    });

    if (ofRound && graph.nodes.size() > mostTreeNodes)
        return {};

    std::set<std::pair<int, int>> edges;
    context.composition.forEachVisible([&](int amoebot) {
        for (const Direction ray : structure.neighbours(amoebot)) {
            const auto other = nodeOf.find(structure.neighbour(amoebot, ray));
            const int here = nodeOf.at(amoebot)[ray];
            const int there = other == nodeOf.end() ? 0 : other->second[turned(ray, 2)];
            if (here != 0 && there != 0 && here != there)
                edges.emplace(std::min(here, there) - 1, std::max(here, there) - 1);
        }
    });
    graph.edges.assign(edges.begin(), edges.end());
    return graph;
}

void addPortalTree(const ComposeContext& context) {
    const PortalGraph graph = portalGraphOf(context);
    const auto placeOf = [&](const PortalGraph::Node& node) {
        return planePoint(context.structure.cell(node.amoebot)) + anchorOf(node.sectors) * 1.3;
    };
    // A portal that touches no other is a sliver along a rim.
    std::set<int> joined;
    for (const auto& [from, to] : graph.edges) {
        const PortalGraph::Node& one = graph.nodes[from];
        const PortalGraph::Node& other = graph.nodes[to];
        context.stamp(one.amoebot,
                      {.kind = one.pruned || other.pruned ? GlyphKind::PrunedTreeEdge : GlyphKind::TreeEdge,
                       .bits = packedVector(placeOf(other) - placeOf(one))},
                      anchorOf(one.sectors) * 1.3, one.sectors);
        joined.insert({from, to});
    }
    for (const int index : joined) {
        const PortalGraph::Node& node = graph.nodes[index];
        context.stampSymbol(node.amoebot, {GlyphKind::TreeNode, node.pruned}, anchorOf(node.sectors) * 1.3,
                            node.sectors);
    }
}

} // namespace amoeboscope
