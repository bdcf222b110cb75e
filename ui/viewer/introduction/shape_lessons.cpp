#include "core/direct/direct_engine.h"
#include "core/formats/count_of.h"
#include "core/grid/topology.h"
#include "ui/narration/words/spots.h"
#include "ui/viewer/introduction/lesson.h"
#include "ui/viewer/study/finding.h"

#include <QLineF>

#include <algorithm>

namespace amoeboscope {
namespace {

/// The regions after each phase, by the direct engine, with no cut stressed.
std::vector<std::shared_ptr<const RegionView>> plainPhases(const Structure& structure) {
    auto views = phaseViews(structure, decomposeDirectly(structure));
    std::ranges::transform(views, views.begin(), withoutNewestCuts);
    return views;
}

class PortalLesson : public Lesson {
public:
    PortalLesson()
        : Lesson({{},
                  "Portals and the portal tree",
                  {{{},
                    "The grid has three axes: x, y and z. A portal is an unbroken row of amoebots along one of them. "
                    "It can "
                    "be one circuit, and so act as one."},
                   {{},
                    "Draw a dot for each portal of one axis, and join two dots where their portals touch. If the "
                    "structure "
                    "has no hole, this is a tree, the portal tree. Trees are easy: between two dots there is just one "
                    "way."},
                   {"Try it", "Click amoebots to erase them, and make a hole."}}},
                 "Next Axis") {}

    Scene scene() const override {
        Scene scene;
        scene.structure = m_structure;
        scene.overlays = Overlay::Compass | Overlay::PortalTree | portalOverlay(m_axis);
        const Spots portal = portalThrough(*m_structure, 0, m_axis);
        scene.callouts = {{placeOf(*m_structure, portal.front()), QString("One %1-portal").arg(axisName())}};
        const Spots other = portalThrough(*m_structure, m_structure->size() - 1, m_axis);
        const std::vector<int> amoebots = amoebotsOf(other);
        scene.callouts.push_back({placeOf(*m_structure, {amoebots[amoebots.size() / 2]}), "A portal's dot"});
        return scene;
    }
    QString result() const override {
        int portals = 0;
        for (int amoebot = 0; amoebot < m_structure->size(); ++amoebot)
            portals += int{!m_structure->neighbours(amoebot).has(along(m_axis))};
        return QString("There are %1 %2-portals. ").arg(portals).arg(axisName()) +
               (countHoles(*m_structure) == 0 ? "With no hole, they form a tree."
                                              : "Around the hole they form a cycle, so this is no tree.");
    }
    QRectF bounds() const override { return m_bounds; }
    void pressButton() override { m_axis = static_cast<Axis>((along(m_axis) + 1) % 3); }
    void press(const Pointer& pointer) override {
        std::vector<Cell> cells = m_structure->cells();
        if (std::erase(cells, pointer.cell) == 0)
            cells.push_back(pointer.cell);
        if (Structure edited(std::move(cells)); findParts(edited).count() == 1) {
            m_structure = std::make_shared<const Structure>(std::move(edited));
            changed();
        }
    }

private:
    QChar axisName() const { return QChar('x' + along(m_axis)); }

    std::shared_ptr<const Structure> m_structure = sketched({
        "          o o o o o",
        "   o o o o o o o o",
        "  o o o o o",
        " o o o o o",
        "o o o o o",
        " o o o o o o o o",
        "    o o o o o o",
    });
    const QRectF m_bounds = planeBounds(m_structure->cells()).adjusted(-2, -1, 1, 2);
    Axis m_axis = Axis::Y;
};

/// Two amoebots of a ring to drag, and the shortest paths between them.
class PathLesson : public Lesson {
public:
    PathLesson(Passage passage, Phase phase, Cell from, Cell to)
        : Lesson(std::move(passage), "Move B"),
          m_regions(plainPhases(*m_structure)[static_cast<int>(phase)]), m_ends{m_structure->find(from),
                                                                                m_structure->find(to)} {}

    Scene scene() const override {
        Scene scene;
        scene.structure = m_structure;
        scene.regions = m_regions;
        scene.paths = finding().paths;
        for (const std::vector<int>& region : m_regions->regions.amoebots) {
            const auto holds = [&](int amoebot) { return std::ranges::binary_search(region, amoebot); };
            std::vector<int> outside;
            for (const auto& edge : scene.paths->edges) {
                if (!holds(edge.first))
                    outside.push_back(edge.first);
            }
            if (std::ranges::all_of(m_ends, holds) && !outside.empty()) {
                scene.callouts = {
                    {placeOf(*m_structure, middleOf(*m_structure, spotsOf(region))), "A and B both lie in this region"},
                    {placeOf(*m_structure, {outside[outside.size() / 2]}), "A shortest path escapes from it"}};
            }
        }
        return scene;
    }
    QString result() const override { return "The viewer finds: " + finding().text; }
    void pressButton() override { m_ends[1] = (m_ends[1] + 5) % m_structure->size(); }
    void press(const Pointer& pointer) override {
        const auto distance = [&](int end) {
            return QLineF(planePoint(pointer.cell), planePoint(m_structure->cell(end))).length();
        };
        m_dragged = distance(m_ends[0]) <= distance(m_ends[1]) ? 0 : 1;
        drag(pointer);
    }
    void drag(const Pointer& pointer) override {
        if (const int amoebot = m_structure->find(pointer.cell); amoebot != Structure::none) {
            m_ends[m_dragged] = amoebot;
            changed();
        }
    }

private:
    Finding finding() const { return probePaths({m_structure, m_regions}, m_ends[0], m_ends[1]); }

    const std::shared_ptr<const Structure> m_structure = sketched({
        "      o o o o o o o o o o o o",
        "     o o o o o o o o o o o o",
        "    o o o o o o o o o o o o",
        "   o o o             o o o",
        "  o o o             o o o",
        " o o o o o       o o o o",
        "o o o o o       o o o o",
        "     o o       o o",
        "    o o o o o o o",
        "   o o o o o o o",
    });
    const std::shared_ptr<const RegionView> m_regions;
    std::array<int, 2> m_ends;
    int m_dragged = 0;
};

class PlanLesson : public Lesson {
public:
    PlanLesson()
        : Lesson({{},
                  "The plan: three phases",
                  {{"Phase 1",
                    "Cut along a y-portal on both sides of each hole. Every region is then simple. Where it borders on "
                    "a cut, it has a gate."},
                   {"Phase 2",
                    "Cut where a region forks, until none has more than two gates. A region with two is a tunnel."},
                   {"Phase 3",
                    "Cut across the tunnels, so that no shortest path can leave by one gate and return by the other. "
                    "Every region is then convex."},
                   {{}, "The guided tour shows how the amoebots do this by themselves."}}},
                 "Next Phase") {}

    Scene scene() const override {
        Scene scene;
        scene.structure = m_structure;
        scene.regions = m_phases[m_phase];
        if (m_phase + 1 < m_phases.size()) {
            const std::vector<GatedRegion> regions = gatedRegions(*m_structure, scene.regions->cuts);
            const GatedRegion& most = *std::ranges::max_element(
                regions, {}, [](const GatedRegion& each) { return std::pair(each.gates.size(), each.spots.size()); });
            scene.callouts = {
                {placeOf(*m_structure, middleOf(*m_structure, most.spots)),
                 most.gates.size() > 2 ? QString("Simple, but with %1 gates").arg(most.gates.size()) : "A tunnel"}};
            for (const Spots& gate : most.gates)
                scene.callouts.push_back({placeOf(*m_structure, middleOf(*m_structure, gate)), "Gate"});
        }
        return scene;
    }
    QString result() const override {
        return QString("After phase %1: %2, as the viewer works them out.")
            .arg(m_phase + 1)
            .arg(countOf(m_phases[m_phase]->regions.count(), "region"));
    }
    void pressButton() override { m_phase = (m_phase + 1) % m_phases.size(); }
    void press(const Pointer& /*pointer*/) override {
        pressButton();
        changed();
    }

private:
    const std::shared_ptr<const Structure> m_structure = sketched({
        "        o o o",
        "       o o o o o o o o",
        "      o o   o o o o o o",
        "       o o o o     o o o     o o o",
        "        o o o     o o o o o o o o o",
        "                 o o o o o o o   o o",
        "  o o o         o o o o o o o o o o",
        " o o o o o o o o o o         o o o",
        "o o   o o o o o o o",
        " o o o o",
        "  o o o",
    });
    const std::vector<std::shared_ptr<const RegionView>> m_phases = plainPhases(*m_structure);
    std::size_t m_phase = 0;
};

} // namespace

void addShapeLessons(Lessons& lessons) {
    lessons.push_back(std::make_unique<PortalLesson>());
    lessons.push_back(std::make_unique<PathLesson>(
        Passage{{},
                "Simple, but not convex",
                {{{},
                  "The task is to divide the structure into regions. Nothing moves: a cut just runs through amoebots, "
                  "which then belong to both sides."},
                 {{}, "A region is simple if it surrounds no hole. All four here are."},
                 {{},
                  "It is convex if, between any two of its amoebots, every shortest path of the whole structure stays "
                  "inside it. One escaping path proves that it is not."},
                 {"Try it", "Drag A and B."}}},
        Phase::Simple, Cell{5, -3}, Cell{12, -3}));
    lessons.push_back(std::make_unique<PathLesson>(
        Passage{
            {},
            "What convex regions are good for",
            {{{},
              "With a few more cuts, every region is simple and convex. Each black wedge is a node cut: a tiny cut "
              "from the middle of one amoebot to the gap beside it."},
             {"Simple", "Its portals form trees, and with those, amoebots find shortest paths in O(log n) rounds."},
             {"Convex", "A shortest path found inside the region is also shortest in the whole structure."},
             {{}, "So a hard problem on a shape with holes falls into easy ones, which all regions can solve at once."},
             {"Try it", "Drag A and B within one region. No path escapes."}}},
        Phase::Convex, Cell{5, 0}, Cell{8, -2}));
    lessons.push_back(std::make_unique<PlanLesson>());
}

} // namespace amoeboscope
