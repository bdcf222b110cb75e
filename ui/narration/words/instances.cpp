#include "ui/narration/words/instances.h"

#include "core/grid/topology.h"
#include "core/verifier/verifier.h"
#include "ui/narration/words/spots.h"
#include "ui/pictures/scene/geometry.h"

#include <QLineF>

#include <algorithm>
#include <map>

namespace amoeboscope {
namespace {

/// Looks for the instance of one term, and lights it in the scene.
class InstanceSearch {
public:
    InstanceSearch(Scene& scene, const Term& term, const Viewport& viewport)
        : m_scene(scene), m_structure(*scene.structure), m_term(term), m_viewport(viewport) {}

    void amoebot() {
        light(singles([](int) { return Sectors::all(); }));
    }
    void everyone() {
        light(piecesOf(m_structure, {}, [](int) { return Sectors::all(); }));
    }

    void pin() {
        if (const auto spot = light(singles([&](int at) { return wholeIf(m_structure.neighbours(at).any()); })))
            m_scene.callouts[0].place += rayVector(m_structure.neighbours(spot->amoebot).first()) / 2;
    }
    void partitionSet() {
        light(singles([&](int at) { return wholeIf(m_scene.frame && !m_scene.frame->partitionSets(at).empty()); }));
    }
    void beep() {
        light(singles([&](int at) { return wholeIf(m_scene.frame && (m_scene.frame->sent(at) - globalPins).any()); }));
    }
    void circuit() {
        const auto spot =
            light(singles([&](int at) { return wholeIf(m_scene.frame && !m_scene.frame->partitionSets(at).empty()); }));
        if (!spot)
            return;
        const Pin pin = m_scene.frame->partitionSets(spot->amoebot).front().first();
        m_scene.litCircuit = std::make_shared<const Circuit>(traceCircuit(*m_scene.frame, spot->amoebot, pin));
        Spots spots;
        for (const CircuitPart& part : m_scene.litCircuit->parts)
            spots.push_back({part.amoebot});
        m_scene.focus = focusOn(m_structure, spots);
    }
    void globalCircuit() {
        everyone();
        m_scene.overlays |= Overlay::GlobalCircuit;
    }
    void eulerTour() {
        if (m_scene.frame && m_scene.frame->count(Mark::Root) > 0)
            circuit();
    }

    /// Lights an amoebot with an arrow, and points at where that leads.
    void parent(bool wholePortal) {
        const auto arrows = [&](int at) {
            return m_scene.frame ? m_scene.frame->rays(at, RayMark::Parent) & m_structure.neighbours(at) : Rays();
        };
        const auto child = light(singles([&](int at) { return wholeIf(arrows(at).any()); }));
        if (!child)
            return;
        const int parent = m_structure.neighbour(child->amoebot, arrows(child->amoebot).first());
        Spots spots =
            wholePortal ? portalThrough(m_structure, parent, m_scene.frame->info().step->portals) : Spots{{parent}};
        spots.push_back(*child);
        m_scene.focus = focusOn(m_structure, spots);
        m_scene.callouts[0].place = planePoint(m_structure.cell(parent));
    }

    void gap() {
        if (const auto spot = light(singles([&](int at) { return wholeIf((~m_structure.neighbours(at)).any()); })))
            pointAtGap({spot->amoebot});
    }
    void hole() {
        if (const auto spot = light(holeBoundaries(m_structure), true))
            pointAtGap(*spot);
    }
    void boundary() {
        if (!light(holeBoundaries(m_structure), true))
            light(piecesOf(m_structure, {}, [&](int at) { return wholeIf((~m_structure.neighbours(at)).any()); }));
    }
    void portal() {
        const Step* const step = m_scene.frame ? m_scene.frame->info().step : nullptr;
        if (const auto spot = light(singles([](int) { return Sectors::all(); })))
            light({portalThrough(m_structure, spot->amoebot, step != nullptr ? step->portals : Axis::Y)});
    }
    void portalTree() {
        m_scene.overlays |= Overlay::PortalTree;
        region();
    }
    /// Names the two cells that lie `way` before and behind an amoebot.
    void directions(Cell way) {
        if (const auto spot = light(singles([](int) { return Sectors::all(); }))) {
            const Cell cell = m_structure.cell(spot->amoebot);
            m_scene.callouts = {{planePoint(cell + way), m_term.words[0] + " of this amoebot"},
                                {planePoint(cell - way), m_term.words[1] + " of it"}};
        }
    }

    void region() {
        regionThat([](const std::vector<int>&) { return true; });
    }
    void simpleRegion() {
        regionThat([&](const std::vector<int>& amoebots) {
            std::vector<Cell> cells;
            cells.reserve(amoebots.size());
            for (const int at : amoebots)
                cells.push_back(m_structure.cell(at));
            return countHoles(Structure(std::move(cells))) == 0;
        });
    }
    void convexRegion() {
        regionThat([&](const std::vector<int>& amoebots) { return findEscapingPath(m_structure, amoebots).empty(); });
    }
    void escapingPath() {
        if (!m_scene.paths || !m_scene.paths->escapes || m_scene.paths->from == Structure::none)
            return;
        Spots spots{{m_scene.paths->from}};
        for (const auto& edge : m_scene.paths->edges)
            spots.push_back({edge.second});
        light({spots});
    }
    void cut() {
        const auto spot =
            light(singles([&](int at) { return wholeIf((cuts(at) & m_structure.neighbours(at)).any()); }));
        if (!spot)
            return;
        const Direction ray = (cuts(spot->amoebot) & m_structure.neighbours(spot->amoebot)).first();
        Spots spots = portalThrough(m_structure, spot->amoebot, static_cast<Axis>(ray % 3));
        std::erase_if(spots, [&](Spot other) { return !cuts(other.amoebot).meets(Rays::of({ray, opposite(ray)})); });
        light({spots});
    }
    void nodeCut() {
        light(singles([&](int at) {
            const Rays rays = cuts(at) | (m_scene.frame ? m_scene.frame->rays(at, RayMark::PlannedCut) : Rays());
            return wholeIf(nodeCutsAmong(rays, m_structure.neighbours(at)).any());
        }));
    }
    void copy() {
        light(singles([&](int at) { return cuts(at).count() == 2 ? copyAt(cuts(at), 0) : Sectors(); }));
    }
    void gates(bool wholeTunnels) {
        std::vector<Spots> found;
        for (GatedRegion& region :
             m_scene.regions ? gatedRegions(m_structure, m_scene.regions->gates) : std::vector<GatedRegion>()) {
            if (wholeTunnels && region.gates.size() == 2)
                found.push_back(std::move(region.spots));
            else if (!wholeTunnels && !region.gates.empty() && region.spots.size() > region.gates.front().size())
                std::ranges::move(region.gates, std::back_inserter(found));
        }
        light(found);
    }

    /// Takes the first of the marks that anyone in view carries.
    void marked(const std::vector<Mark>& marks) {
        for (const Mark mark : m_scene.frame ? marks : std::vector<Mark>()) {
            const auto sectors = [&](int at) { return m_scene.frame->marked(at, mark); };
            if (describe(mark).kind == MarkKind::Area ? light(piecesOf(m_structure, m_scene.frame->cuts(), sectors))
                                                      : light(singles(sectors), true))
                return;
        }
    }

private:
    Rays cuts(int amoebot) const { return m_scene.regions ? m_scene.regions->cuts[amoebot] : Rays(); }

    std::vector<Spots> singles(const std::function<Sectors(int)>& sectorsOf) const {
        std::vector<Spots> all;
        for (const IndexRun run : visibleAmoebots(m_structure, m_viewport)) {
            for (int amoebot = run.first; amoebot < run.end; ++amoebot) {
                if (const Sectors sectors = sectorsOf(amoebot); sectors.any())
                    all.push_back({{amoebot, sectors}});
            }
        }
        return all;
    }

    /// Distance from the middle of the view, for ranking. Dimmed spots rank last; those out of view are excluded.
    double remoteness(Spot spot) const {
        const QPointF pixel = m_viewport.toPixel(placeOf(m_structure, spot));
        if (!m_viewport.rect().contains(pixel))
            return outOfView;
        const bool dimmed = m_focus && !(*m_focus)[spot.amoebot].meets(spot.sectors);
        return QLineF(pixel, m_viewport.rect().center()).length() + (dimmed ? outOfView / 2 : 0);
    }

    /// The nearest first.
    std::vector<std::pair<Spot, const Spots*>> ranked(const std::vector<Spots>& instances) const {
        std::vector<std::pair<Spot, const Spots*>> ranks;
        for (const Spots& spots : instances) {
            Spot spot = middleOf(m_structure, spots);
            if (remoteness(spot) == outOfView)
                spot = std::ranges::min(spots, {}, [this](Spot other) { return remoteness(other); });
            if (remoteness(spot) < outOfView)
                ranks.emplace_back(spot, &spots);
        }
        std::ranges::sort(ranks, {}, [this](const auto& rank) { return remoteness(rank.first); });
        return ranks;
    }

    /// Returns the spot that the callout points at.
    std::optional<Spot> light(const std::vector<Spots>& instances, bool wholeAmoebots = false) {
        const auto ranks = ranked(instances);
        if (ranks.empty())
            return {};
        Spots spots = *ranks.front().second;
        for (Spot& spot : spots)
            spot.sectors |= wholeIf(wholeAmoebots);
        m_scene.focus = focusOn(m_structure, spots);
        m_scene.callouts = {{placeOf(m_structure, ranks.front().first), m_term.name()}};
        return ranks.front().first;
    }

    void pointAtGap(Spot spot) {
        const Direction ray = (raysInside(spot.sectors) - m_structure.neighbours(spot.amoebot)).first();
        m_scene.callouts[0].place = planePoint(m_structure.cell(spot.amoebot) + offset(ray));
    }

    void regionThat(const std::function<bool(const std::vector<int>&)>& qualifies) {
        constexpr std::size_t mostTried = 8;
        std::vector<Spots> regions;
        for (int region = 0; m_scene.regions && region < m_scene.regions->regions.count(); ++region)
            regions.push_back(spotsOf(m_scene.regions->regions, region));
        if (!m_scene.regions)
            regions = piecesOf(m_structure, {}, [](int) { return Sectors::all(); });
        auto ranks = ranked(regions);
        ranks.resize(std::min(ranks.size(), mostTried));
        for (const auto& rank : ranks) {
            if (qualifies(amoebotsOf(*rank.second)) && light({*rank.second}))
                return;
        }
    }

    static constexpr double outOfView = 1e9;

    Scene& m_scene;
    const Structure& m_structure;
    const Term& m_term;
    const Viewport& m_viewport;
    /// The scene's focus before the search changed it.
    std::shared_ptr<const Focus> m_focus = m_scene.focus;
};

using InstanceFinder = std::function<void(InstanceSearch&)>;

InstanceFinder byMarks(std::vector<Mark> marks) {
    return [marks = std::move(marks)](InstanceSearch& search) { search.marked(marks); };
}

/// By the term's name. A round, the viewer and the verifier are nowhere on the canvas.
const std::map<QString, InstanceFinder>& instanceFinders() {
    using Search = InstanceSearch;
    static const std::map<QString, InstanceFinder> finders{
        {"amoebot", &Search::amoebot},
        {"structure", &Search::everyone},
        {"pin", &Search::pin},
        {"partition set", &Search::partitionSet},
        {"circuit", &Search::circuit},
        {"beep", &Search::beep},
        {"global circuit", &Search::globalCircuit},
        {"gap", &Search::gap},
        {"hole", &Search::hole},
        {"boundary", &Search::boundary},
        {"portal", &Search::portal},
        {"portal tree", &Search::portalTree},
        {"WNW", [](Search& search) { search.directions(offset(west) + offset(nnw)); }},
        {"NNE", [](Search& search) { search.directions(offset(nne) + offset(nne)); }},
        {"region", &Search::region},
        {"cut", &Search::cut},
        {"node cut", &Search::nodeCut},
        {"copy", &Search::copy},
        {"simple", &Search::simpleRegion},
        {"convex", &Search::convexRegion},
        {"escaping path", &Search::escapingPath},
        {"gate", [](Search& search) { search.gates(false); }},
        {"tunnel", [](Search& search) { search.gates(true); }},
        {"shared portal", byMarks({Mark::SharedPortal})},
        {"facing portal", byMarks({Mark::FacingPortal})},
        {"middle region", byMarks({Mark::Middle})},
        {"halfway portal", byMarks({Mark::HalfwayPortal})},
        {"U-turn", byMarks({Mark::Bottleneck})},
        {"skeleton", byMarks({Mark::Skeleton})},
        {"coin", byMarks({Mark::Candidate})},
        {"election", byMarks({Mark::Candidate, Mark::Leader})},
        {"candidate", byMarks({Mark::Candidate, Mark::MaximumCandidate, Mark::MinimumCandidate})},
        {"leader", byMarks({Mark::Leader})},
        {"clock", byMarks({Mark::Clock})},
        {"PASC", byMarks({Mark::PascMember})},
        {"reference", byMarks({Mark::Reference})},
        {"active", byMarks({Mark::Active})},
        {"offset", byMarks({Mark::ReadOne})},
        {"block", byMarks({Mark::BlockStart})},
        {"ruler", byMarks({Mark::Ruler})},
        {"cursor", byMarks({Mark::Cursor})},
        {"root", byMarks({Mark::Root})},
        {"source", byMarks({Mark::Root, Mark::Leader})},
        {"parent", [](Search& search) { search.parent(false); }},
        {"parent portal", [](Search& search) { search.parent(true); }},
        {"Euler tour", &Search::eulerTour},
        {"prune", byMarks({Mark::Pruned})},
        {"kept", byMarks({Mark::Kept})},
        {"junction", byMarks({Mark::BranchPortal})},
    };
    return finders;
}

} // namespace

Scene withInstanceLit(Scene scene, const Term& term, const Viewport& viewport) {
    constexpr int mostSearched = 100'000;
    const auto finder = instanceFinders().find(term.name());
    if (finder != instanceFinders().end() && scene.structure && scene.structure->size() <= mostSearched) {
        InstanceSearch search(scene, term, viewport);
        finder->second(search);
    }
    return scene;
}

} // namespace amoeboscope
