#include "core/merging/union_judge.h"

#include <limits>
#include <numeric>

namespace amoeboscope::merging {
namespace {

constexpr int none = Structure::none;
constexpr std::int64_t portalsPerPulse = 1 << 16;
/// About what ConvexityCheck takes on a long set.
constexpr std::int64_t checkWorkPerAmoebot = 40;

} // namespace

UnionJudge::UnionJudge(const PortalGraph& portals, std::function<void()> pulse)
    : m_portals(portals), m_pulse(std::move(pulse)), m_subset(portals.structure()), m_check(m_subset, m_pulse),
      m_stretchOn(portals.size(), none), m_lastArrival(portals.size(), none) {}

Verdict UnionJudge::judge(const Stretches& set, const Stretches& convexPart) {
    for (const Stretch& stretch : m_set)
        m_stretchOn[stretch.portal] = none;
    m_set = set;
    m_reached = none;
    m_work += std::ssize(set);
    if (const Verdict verdict = findDentOrHole(); verdict.kind != Verdict::Kind::Fits)
        return verdict;
    findSources(convexPart);
    return findEscape();
}

Verdict UnionJudge::findEscape() {
    const int amoebots = countAmoebots(m_set);
    const std::int64_t start = m_work;
    // Neighbouring sources mostly agree, so long strides find an escape sooner.
    const std::int64_t count = std::ssize(m_sources);
    std::int64_t stride = count * 5 / 8;
    while (std::gcd(stride, count) > 1)
        ++stride;
    for (std::int64_t tried = 0, next = 0; tried < count; ++tried, next = (next + stride) % count) {
        // Each source costs a walk over the set, and two long parts have many sources.
        if (tried > 0 && (m_work - start) / tried * (count - tried) > checkWorkPerAmoebot * amoebots) {
            m_subset.assign(m_portals.amoebotsOf(m_set, amoebots));
            return {m_check.isConvex() ? Verdict::Kind::Fits : Verdict::Kind::Hopeless};
        }
        if (escapesFrom(m_sources[next].first, m_sources[next].second))
            return {Verdict::Kind::Hopeless};
    }
    return {};
}

Verdict UnionJudge::findDentOrHole() {
    for (int stretch = 0; stretch < std::ssize(m_set); ++stretch) {
        const int portal = m_set[stretch].portal;
        // A portal is the only shortest path between its amoebots.
        if (m_stretchOn[portal] != none)
            return {Verdict::Kind::Dented, m_portals.amoebotAt(portal, m_set[stretch].span.low - 2)};
        m_stretchOn[portal] = stretch;
    }
    m_touching.clear();
    m_touchingFrom.assign(1, 0);
    for (const Stretch& stretch : m_set) {
        const Span near = stretch.span.widened(1);
        m_portals.forEachBeside(stretch.portal, near, [&](int portal) {
            if (const int other = m_stretchOn[portal]; other != none && m_set[other].span.meets(near))
                m_touching.push_back(other);
        });
        m_touchingFrom.push_back(static_cast<int>(m_touching.size()));
    }
    // Without a hole, the stretches form a tree.
    if (m_touching.size() != 2 * (m_set.size() - 1))
        return {Verdict::Kind::Hopeless};
    for (int stretch = 0; stretch < std::ssize(m_set); ++stretch)
        if (const int missing = findDent(stretch); missing != none)
            return {Verdict::Kind::Dented, missing};
    return {};
}

/// The amoebot just beyond an end of the stretch is missing if a stretch beside it reaches further than that end's
/// neighbours, or if stretches on both sides reach as far as them.
int UnionJudge::findDent(int stretch) const {
    const auto [portal, span] = m_set[stretch];
    for (const auto& [end, outwards] : {std::pair(span.low, -1), std::pair(span.high, 1)}) {
        if (!m_portals[portal].span.has(end + 2 * outwards))
            continue;
        int flanks = 0;
        for (const int other : touching(stretch))
            flanks += int{m_set[other].span.has(end + outwards)} + int{m_set[other].span.has(end + 3 * outwards)};
        if (flanks > 1)
            return m_portals.amoebotAt(portal, end + 2 * outwards);
    }
    return none;
}

std::span<const int> UnionJudge::touching(int stretch) const {
    return {m_touching.begin() + m_touchingFrom[stretch], m_touching.begin() + m_touchingFrom[stretch + 1]};
}

/// The members with a neighbour outside. An escaping path leaves at one and returns at another, and the convex part
/// cannot hold both.
void UnionJudge::findSources(const Stretches& convexPart) {
    m_sources.clear();
    auto known = convexPart.begin();
    for (int stretch = 0; stretch < std::ssize(m_set); ++stretch) {
        const int portal = m_set[stretch].portal;
        const Span span = m_set[stretch].span;
        const Span exempt = known != convexPart.end() && known->portal == portal ? known++->span : Span{1, 0};
        if (exempt.has(span.low) && exempt.has(span.high))
            continue;
        const auto addNextTo = [&](Span outside, int reach) {
            const Span near = outside.widened(reach).within(span);
            for (int place = near.low; outside.low <= outside.high && place <= near.high; place += 2)
                if (!exempt.has(place))
                    m_sources.emplace_back(stretch, place);
        };
        const auto addNextToRestOf = [&](int other, int reach) {
            const Span whole = m_portals[other].span;
            if (m_stretchOn[other] == none) {
                addNextTo(whole, reach);
            } else {
                addNextTo({whole.low, m_set[m_stretchOn[other]].span.low - 2}, reach);
                addNextTo({m_set[m_stretchOn[other]].span.high + 2, whole.high}, reach);
            }
        };
        addNextToRestOf(portal, 2);
        m_portals.forEachBeside(portal, span.widened(1), [&](int other) { addNextToRestOf(other, 1); });
    }
    std::ranges::sort(m_sources);
    m_sources.erase(std::unique(m_sources.begin(), m_sources.end()), m_sources.end());
}

/// Follows every other way through the portal graph, nearest first, until one is back in the set in time.
bool UnionJudge::escapesFrom(int stretch, int place) {
    if (m_work >= m_nextPulse) {
        m_nextPulse = m_work + portalsPerPulse;
        m_pulse();
    }
    for (const Arrival& arrival : m_arrivals)
        m_lastArrival[arrival.beam.portal] = none;
    m_arrivals.clear();
    m_queue.clear();
    shineInside(stretch, place);
    if (std::ranges::any_of(m_inside, [this](const Beam& beam) { return spread(beam, true); }))
        return true;
    while (!m_queue.empty()) {
        std::ranges::pop_heap(m_queue, std::greater());
        const Beam beam = m_arrivals[m_queue.back().second].beam;
        m_queue.pop_back();
        if (spread(beam, false))
            return true;
    }
    return false;
}

/// Without dents, the distances along the set's own tree of portals are those within the set.
void UnionJudge::shineInside(int stretch, int place) {
    m_inside.resize(m_set.size());
    m_inside[stretch] = {m_set[stretch].portal, none, {place, place}, 0};
    m_farthest = 0;
    m_greatestLeads.fill(std::numeric_limits<int>::min());
    for (m_pending.assign(1, stretch); !m_pending.empty();) {
        const int next = m_pending.back();
        m_pending.pop_back();
        const Beam& beam = m_inside[next];
        for (const int end : {m_set[next].span.low, m_set[next].span.high}) {
            m_farthest = std::max(m_farthest, beam.at(end));
            const std::array<int, 6> leads = leadsOf(beam.portal, {end, end}, beam.at(end));
            for (int side = 0; side < 6; ++side)
                m_greatestLeads[side] = std::max(m_greatestLeads[side], leads[side]);
        }
        for (const int other : touching(next)) {
            if (m_set[other].portal != beam.cameFrom) {
                m_inside[other] = crossed(beam, m_set[other].portal);
                m_pending.push_back(other);
            }
        }
    }
}

UnionJudge::Beam UnionJudge::crossed(const Beam& beam, int portal) const {
    const Span whole = m_portals[portal].span;
    const Beam unbounded{portal, beam.portal, beam.nearest.widened(1), beam.distance + 1};
    const Span nearest{std::clamp(unbounded.nearest.low, whole.low, whole.high),
                       std::clamp(unbounded.nearest.high, whole.low, whole.high)};
    return {portal, beam.portal, nearest, unbounded.at(nearest.low)};
}

/// Twice the distance gone plus or minus twice each coordinate, at least. No step makes a lead smaller, so a beam whose
/// lead is greater than that of every member will be late.
std::array<int, 6> UnionJudge::leadsOf(int portal, Span span, int distance) const {
    const int x = m_portals[portal].x;
    const int gone = 2 * distance;
    return {gone + 2 * x,        gone - 2 * x,         gone + span.low + x,
            gone + span.low - x, gone - span.high + x, gone - span.high - x};
}

/// Takes a beam to the next portals. True if it then reaches a member no later than the way inside does.
bool UnionJudge::spread(const Beam& beam, bool inside) {
    ++m_work;
    bool escaped = false;
    m_portals.forEachBeside(beam.portal, beam.nearest.widened(2 * (m_farthest - beam.distance)), [&](int portal) {
        if (portal == beam.cameFrom)
            return;
        const int stretch = m_stretchOn[portal];
        if (!inside || stretch == none || m_inside[stretch].cameFrom != beam.portal)
            escaped = escaped || arrive(crossed(beam, portal));
    });
    return escaped;
}

bool UnionJudge::arrive(const Beam& beam) {
    ++m_work;
    const std::array<int, 6> leads = leadsOf(beam.portal, beam.nearest, beam.distance);
    for (int side = 0; side < 6; ++side)
        if (leads[side] > m_greatestLeads[side])
            return false;
    const auto isBeatenBy = [&](const Beam& other) {
        return std::max(other.at(beam.nearest.low), other.at(beam.nearest.high)) <= beam.distance;
    };
    if (const int stretch = m_stretchOn[beam.portal]; stretch != none) {
        // A beam gains most on another at an end of its own nearest places.
        const Span members = m_set[stretch].span;
        for (const int end : {beam.nearest.low, beam.nearest.high}) {
            if (const int place = std::clamp(end, members.low, members.high);
                beam.at(place) <= m_inside[stretch].at(place)) {
                m_reached = m_portals.amoebotAt(beam.portal, place);
                return true;
            }
        }
        if (isBeatenBy(m_inside[stretch]))
            return false;
    }
    int& last = m_lastArrival[beam.portal];
    for (int earlier = last; earlier != none; earlier = m_arrivals[earlier].earlier)
        if (isBeatenBy(m_arrivals[earlier].beam))
            return false;
    m_arrivals.push_back({beam, last});
    last = static_cast<int>(m_arrivals.size()) - 1;
    m_queue.emplace_back(beam.distance, last);
    std::ranges::push_heap(m_queue, std::greater());
    return false;
}

} // namespace amoeboscope::merging
