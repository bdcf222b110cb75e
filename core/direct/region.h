#pragma once

#include "core/grid/copies.h"
#include "core/grid/structure.h"

namespace amoeboscope::direct {

inline constexpr int none = Structure::none;

/// One side of a portal.
struct Side {
    /// Its two rays are this one and the next counter-clockwise.
    Direction firstRay;

    constexpr Rays rays() const { return Rays::of({firstRay, turned(firstRay, 1)}); }
    constexpr Side other() const { return {opposite(firstRay)}; }
};

/// The copies of one region, numbered from 0 in the order in which a search finds them. After phase 1 no region holds
/// two copies of an amoebot. The object is reused, so that a region takes time proportional to its own size.
class Region {
public:
    explicit Region(const Structure& structure) : m_structure(structure) {}

    /// Loads the region that holds `start`, which will be copy 0.
    void gather(const Cuts& cuts, CopyRef start);

    const Structure& structure() const { return m_structure; }
    int size() const { return m_size; }
    int amoebot(int copy) const { return m_amoebots[copy]; }
    Cell cell(int copy) const { return m_structure.cell(amoebot(copy)); }
    Sectors sectors(int copy) const { return m_sectors[copy]; }
    bool isCut(int copy) const { return sectors(copy) != Sectors::all(); }
    /// The neighbouring copy, or `none`.
    int neighbour(int copy, Direction direction) const {
        return m_edges[copy].has(direction) ? m_copyOf[m_structure.neighbour(amoebot(copy), direction)] : none;
    }
    /// The earlier copy from which the search came to this one.
    int foundFrom(int copy) const { return m_foundFrom[copy]; }
    /// The region's copy of an amoebot, or `none`.
    int copyOf(int amoebot) const {
        const int copy = m_copyOf[amoebot];
        return copy < size() && m_amoebots[copy] == amoebot ? copy : none;
    }

    /// A sector of the copy that has a lane of its edge towards `direction`.
    int sectorTowards(int copy, Direction direction) const {
        return sectors(copy).has(direction) ? direction : turned(direction, -1);
    }
    Rays gaps(int copy, Side side) const { return side.rays() - m_structure.neighbours(amoebot(copy)); }

    /// Cuts those of the rays that lie strictly inside the copy.
    void cut(int copy, Rays rays, Cuts& cuts) const { cuts[amoebot(copy)] |= rays & raysInside(sectors(copy)); }
    /// Cuts the ray to the first gap counter-clockwise on that side, if there is one.
    void cutNode(int copy, Side side, Cuts& cuts) const;

private:
    void makeRoom();

    const Structure& m_structure;
    int m_size = 0;
    // Per copy, with room for all amoebots.
    std::vector<int> m_amoebots;
    std::vector<int> m_foundFrom;
    std::vector<Sectors> m_sectors;
    std::vector<Rays> m_edges;
    /// Per amoebot, its copy. Never cleared: an entry is valid only if m_amoebots maps it back to that amoebot.
    std::vector<int> m_copyOf;
};

} // namespace amoeboscope::direct
