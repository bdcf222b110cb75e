#pragma once

#include "core/grid/structure.h"

#include <algorithm>
#include <array>
#include <span>

namespace amoeboscope::merging {

/// The places from `low` to `high` along a y-portal. A cell's place is 2y + x, so its neighbours lie two places away on
/// its own portal, and one place away on the portals beside it.
struct Span {
    int low = 0;
    int high = 0;

    bool has(int place) const { return low <= place && place <= high; }
    bool meets(Span other) const { return low <= other.high && other.low <= high; }
    Span widened(int by) const { return {low - by, high + by}; }
    Span within(Span other) const { return {std::max(low, other.low), std::min(high, other.high)}; }
};

/// Amoebots in a row on one portal.
struct Stretch {
    int portal = 0;
    Span span;

    std::pair<int, int> start() const { return {portal, span.low}; }
};

/// A set of amoebots as its longest stretches, in the order of the amoebots.
using Stretches = std::vector<Stretch>;
/// Sets that stand for their union.
using UnionParts = std::span<const Stretches* const>;

inline std::span<const Stretch> stretchesOn(const Stretches& stretches, int portal) {
    const auto found = std::ranges::equal_range(stretches, portal, {}, &Stretch::portal);
    return {found.begin(), found.end()};
}

int countAmoebots(const Stretches& stretches);
/// Adds a stretch that starts no earlier than the last one.
void appendStretch(Stretches& stretches, Stretch next);
/// Makes `both` the union of two sets.
void unite(const Stretches& one, const Stretches& other, Stretches& both);

/// The y-portals of a structure, and which of them are adjacent. Every cycle of this graph goes round a hole.
class PortalGraph {
public:
    struct Portal {
        int x = 0;
        Span span;
        int firstAmoebot = 0;
        /// The adjacent portals to the west and to the east, each from the first to one past the last.
        std::array<std::pair<int, int>, 2> beside{};
    };

    explicit PortalGraph(const Structure& structure);

    const Structure& structure() const { return m_structure; }
    int size() const { return static_cast<int>(m_portals.size()); }
    const Portal& operator[](int portal) const { return m_portals[portal]; }
    int amoebotAt(int portal, int place) const {
        return m_portals[portal].firstAmoebot + (place - m_portals[portal].span.low) / 2;
    }
    Stretch stretchOf(int amoebot) const;
    /// The amoebots must be ascending.
    Stretches stretchesOf(std::span<const int> amoebots) const;
    /// Only the first `most` of them.
    std::vector<int> amoebotsOf(const Stretches& stretches, int most) const;

    /// Calls `visit` with each adjacent portal that has a place in `span`.
    void forEachBeside(int portal, Span span, const auto& visit) const {
        for (const auto& [first, end] : m_portals[portal].beside) {
            const auto reached = std::partition_point(m_portals.begin() + first, m_portals.begin() + end,
                                                      [&](const Portal& other) { return other.span.high < span.low; });
            for (auto other = static_cast<int>(reached - m_portals.begin());
                 other < end && m_portals[other].span.low <= span.high; ++other)
                visit(other);
        }
    }

private:
    const Structure& m_structure;
    std::vector<Portal> m_portals;
    std::vector<int> m_portalOf;
};

} // namespace amoeboscope::merging
