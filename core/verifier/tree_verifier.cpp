#include "core/verifier/tree_verifier.h"

#include "core/support/wording.h"

#include <algorithm>
#include <cstdlib>

namespace amoeboscope {
namespace {

/// Examines one tree at a time and reuses its arrays, so that a tree takes time proportional to its own size.
class TreeExaminer {
public:
    TreeExaminer(const Structure& structure, const Forest& forest, const Job& job)
        : m_structure(structure), m_forest(forest), m_job(job), m_depth(structure.size(), outside),
          m_parent(structure.size()), m_distance(structure.size(), unknown) {}

    /// Says why the region's parents form no tree, if they do not.
    std::optional<std::string> load(int region) {
        if (region % 256 == 0)
            reportProgress(region);
        for (const int amoebot : m_forest.regions[m_region])
            m_depth[amoebot] = outside;
        m_region = region;
        if (m_forest.parents[region].size() != members().size())
            return "Region " + std::to_string(region) + " does not list one parent per amoebot.";
        for (std::size_t place = 0; place < members().size(); ++place) {
            m_depth[members()[place]] = unknown;
            m_parent[members()[place]] = m_forest.parents[region][place];
        }
        std::optional<std::string> fault = findRoot();
        return fault ? fault : measureDepths();
    }

    /// Requires a successful load().
    std::optional<Detour> worstDetour(ShortestWhere rivals) {
        search(rivals);
        const auto excess = [&](int amoebot) {
            return isDoubtful(amoebot) ? m_depth[amoebot] - m_distance[amoebot] : 0;
        };
        const int worst = std::ranges::max(members(), {}, excess);
        if (excess(worst) == 0)
            return {};
        Detour detour{m_region, {worst}, {worst}};
        while (detour.inTree.back() != m_root)
            detour.inTree.push_back(m_parent[detour.inTree.back()]);
        while (detour.shortest.back() != m_root)
            detour.shortest.push_back(nearerNeighbour(detour.shortest.back()));
        return detour;
    }

private:
    static constexpr int unknown = -1;
    static constexpr int outside = -2;
    static constexpr int onTheWay = -3;

    const std::vector<int>& members() const { return m_forest.regions[m_region]; }
    std::string nameOf(int amoebot) const { return coordinatesOf(m_structure.cell(amoebot)); }
    void reportProgress(int region) const { m_job.checkpoint(region / static_cast<double>(m_forest.regions.size())); }

    std::optional<std::string> findRoot() {
        m_root = Structure::none;
        for (const int amoebot : members()) {
            const int parent = m_parent[amoebot];
            if (parent == Structure::none) {
                if (m_root != Structure::none)
                    return "The amoebots at " + nameOf(m_root) + " and " + nameOf(amoebot) +
                           " both have no parent, but a tree has one root.";
                m_root = amoebot;
                continue;
            }
            bool adjacent = false;
            for (const Direction direction : m_structure.neighbours(amoebot))
                adjacent = adjacent || m_structure.neighbour(amoebot, direction) == parent;
            if (!adjacent || m_depth[parent] == outside)
                return "The parent of the amoebot at " + nameOf(amoebot) +
                       (adjacent ? " lies outside its region." : " is not its neighbour.");
        }
        if (members().empty())
            return "Region " + std::to_string(m_region) + " is empty.";
        return {};
    }

    /// Without a root, this finds the cycle that there must be.
    std::optional<std::string> measureDepths() {
        if (m_root != Structure::none)
            m_depth[m_root] = 0;
        std::vector<int> way;
        for (int amoebot : members()) {
            for (; m_depth[amoebot] == unknown; amoebot = m_parent[amoebot]) {
                m_depth[amoebot] = onTheWay;
                way.push_back(amoebot);
            }
            if (m_depth[amoebot] == onTheWay)
                return "The parents form a cycle through " + nameOf(amoebot) + ".";
            for (; !way.empty(); way.pop_back())
                m_depth[way.back()] = m_depth[m_parent[way.back()]] + 1;
        }
        return {};
    }

    /// Whether a shorter path might exist. None does if the tree path is as short as on the full grid.
    bool isDoubtful(int amoebot) const {
        const Cell way = m_structure.cell(amoebot) - m_structure.cell(m_root);
        return m_depth[amoebot] > std::max({std::abs(way.x), std::abs(way.y), std::abs(way.x + way.y)});
    }

    void search(ShortestWhere rivals) {
        for (const int amoebot : m_reached)
            m_distance[amoebot] = unknown;
        m_reached = {m_root};
        m_distance[m_root] = 0;
        auto wanted = std::ranges::count_if(members(), [&](int amoebot) { return isDoubtful(amoebot); });
        for (std::size_t next = 0; wanted > 0; ++next) {
            if (++m_work % 65536 == 0)
                reportProgress(m_region);
            const int amoebot = m_reached[next];
            for (const Direction direction : m_structure.neighbours(amoebot)) {
                const int other = m_structure.neighbour(amoebot, direction);
                if (m_distance[other] != unknown || (rivals == ShortestWhere::InRegion && m_depth[other] == outside))
                    continue;
                m_distance[other] = m_distance[amoebot] + 1;
                m_reached.push_back(other);
                wanted -= int{isDoubtful(other)};
            }
        }
    }

    int nearerNeighbour(int amoebot) const {
        for (const Direction direction : m_structure.neighbours(amoebot))
            if (const int other = m_structure.neighbour(amoebot, direction);
                m_distance[other] == m_distance[amoebot] - 1)
                return other;
        return m_root;
    }

    const Structure& m_structure;
    const Forest& m_forest;
    const Job& m_job;
    int m_region = 0;
    int m_root = Structure::none;
    std::vector<int> m_depth;
    std::vector<int> m_parent;
    /// From the root. Only those in m_reached have one.
    std::vector<int> m_distance;
    std::vector<int> m_reached;
    std::size_t m_work = 0;
};

} // namespace

std::optional<std::string> verifyTrees(const Structure& structure, const Forest& forest, ShortestWhere rivals,
                                       const Job& job) {
    if (forest.parents.size() != forest.regions.size())
        return "There is not one tree per region.";
    TreeExaminer examiner(structure, forest, job);
    for (int region = 0; region < std::ssize(forest.regions); ++region) {
        if (std::optional<std::string> fault = examiner.load(region))
            return fault;
        if (const std::optional<Detour> detour = examiner.worstDetour(rivals))
            return sentenceOn(structure, *detour);
    }
    return {};
}

std::vector<Detour> findDetours(const Structure& structure, const Forest& forest, const Job& job) {
    std::vector<Detour> detours;
    TreeExaminer examiner(structure, forest, job);
    for (int region = 0; region < std::min(std::ssize(forest.regions), std::ssize(forest.parents)); ++region) {
        if (examiner.load(region))
            continue;
        if (std::optional<Detour> detour = examiner.worstDetour(ShortestWhere::InStructure))
            detours.push_back(std::move(*detour));
    }
    std::ranges::sort(detours, {}, [](const Detour& detour) { return std::pair(-detour.excess(), detour.region); });
    return detours;
}

std::string sentenceOn(const Structure& structure, const Detour& detour) {
    const auto steps = [](const std::vector<int>& path) {
        return countedAs(static_cast<int>(path.size()) - 1, "step", "steps");
    };
    return "The tree path from " + coordinatesOf(structure.cell(detour.inTree.front())) + " to its root " +
           coordinatesOf(structure.cell(detour.inTree.back())) + " has " + steps(detour.inTree) + ", but a path of " +
           steps(detour.shortest) + " exists.";
}

} // namespace amoeboscope
