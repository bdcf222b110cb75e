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
/// two copies of an amoebot. One object serves region after region, so that the work on each follows its own size.
class Region {
public:
    explicit Region(const Structure& structure);

    /// Becomes the region that holds `start`, which will be copy 0.
    void gather(const Cuts& cuts, CopyRef start);

    int size() const { return static_cast<int>(m_copies.size()); }
    int amoebot(int copy) const { return m_copies[copy].amoebot; }
    Cell cell(int copy) const { return m_structure.cell(amoebot(copy)); }
    Sectors sectors(int copy) const { return m_copies[copy].sectors; }
    bool isCut(int copy) const { return sectors(copy) != Sectors::all(); }
    /// The neighbouring copy, or `none`.
    int neighbour(int copy, Direction direction) const { return m_copies[copy].neighbours[direction]; }
    /// The earlier copy from which the search came to this one.
    int foundFrom(int copy) const { return m_copies[copy].foundFrom; }
    /// The region's copy of an amoebot, or `none`.
    int copyOf(int amoebot) const {
        const int copy = m_copyOf[amoebot];
        return copy < size() && m_copies[copy].amoebot == amoebot ? copy : none;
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
    struct Copy {
        int amoebot = none;
        int foundFrom = none;
        Sectors sectors;
        /// The edges that the search has already crossed from their other ends.
        Rays linked;
        std::array<int, 6> neighbours{none, none, none, none, none, none};
    };

    inline int add(const Cuts& cuts, CopyRef start, int foundFrom);

    const Structure& m_structure;
    std::vector<Copy> m_copies;
    /// Never cleared: an entry counts only if the copy that it names points back.
    std::vector<int> m_copyOf;
};

} // namespace amoeboscope::direct
