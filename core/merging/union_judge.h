#pragma once

#include "core/merging/portal_graph.h"
#include "core/verifier/convexity_check.h"

#include <cstdint>
#include <functional>

namespace amoeboscope::merging {

struct Verdict {
    enum class Kind : std::uint8_t {
        /// Simple and convex.
        Fits,
        /// A convex set that holds this one must hold `missing` too.
        Dented,
        /// No simple, convex set holds this one.
        Hopeless,
    };

    Kind kind = Kind::Fits;
    int missing = Structure::none;
};

/// Decides whether a connected set is simple and convex. It works on whole portals, which is fast when
/// paths need to be tried from only a few amoebots. Otherwise it hands the set to the verifier's ConvexityCheck.
///
/// A shortest path can leave a set in two ways. If no hole lies between it and the set, the set has a dent: two members
/// that are two steps apart with a common neighbour outside. Otherwise the path goes round a hole, and so takes another
/// way through the portal graph than the set does.
class UnionJudge {
public:
    /// `pulse` is called every few milliseconds of work, and may throw.
    UnionJudge(const PortalGraph& portals, std::function<void()> pulse);

    /// `convexPart` is a subset that is known to be convex, or empty. No path needs to be tried from there.
    Verdict judge(const Stretches& set, const Stretches& convexPart);

    /// The member at which an escaping path ended in the last judgement, or Structure::none if none is known.
    int reached() const { return m_reached; }
    /// The portals visited so far: a measure of time that is the same on every machine.
    std::int64_t work() const { return m_work + m_check.work(); }

private:
    /// The distances from one amoebot to all of a portal, along one way through the portal graph. They are `distance`
    /// on `nearest`, and grow by one per amoebot on both sides of it.
    struct Beam {
        int portal = 0;
        int cameFrom = Structure::none;
        Span nearest;
        int distance = 0;

        int at(int place) const { return distance + std::max({0, nearest.low - place, place - nearest.high}) / 2; }
    };
    struct Arrival {
        Beam beam;
        /// The arrival before it at the same portal.
        int earlier = Structure::none;
    };

    Verdict findDentOrHole();
    int findDent(int stretch) const;
    std::span<const int> touching(int stretch) const;
    void findSources(const Stretches& convexPart);
    Verdict findEscape();
    bool escapesFrom(int stretch, int place);
    void shineInside(int stretch, int place);
    Beam crossed(const Beam& beam, int portal) const;
    std::array<int, 6> leadsOf(int portal, Span span, int distance) const;
    bool spread(const Beam& beam, bool inside);
    bool arrive(const Beam& beam);

    const PortalGraph& m_portals;
    std::function<void()> m_pulse;
    std::int64_t m_work = 0;
    std::int64_t m_nextPulse = 0;

    verifier::Subset m_subset;
    verifier::ConvexityCheck m_check;

    Stretches m_set;
    /// Per portal, its stretch of the set, or none.
    std::vector<int> m_stretchOn;
    /// The stretches that touch each stretch, as one list.
    std::vector<int> m_touching;
    std::vector<int> m_touchingFrom;
    /// Stretches and places.
    std::vector<std::pair<int, int>> m_sources;

    // The search from one source.
    /// Per stretch.
    std::vector<Beam> m_inside;
    std::vector<int> m_pending;
    int m_farthest = 0;
    int m_reached = Structure::none;
    std::array<int, 6> m_greatestLeads{};
    std::vector<Arrival> m_arrivals;
    /// Per portal.
    std::vector<int> m_lastArrival;
    /// A heap of distances and arrivals.
    std::vector<std::pair<int, int>> m_queue;
};

} // namespace amoeboscope::merging
