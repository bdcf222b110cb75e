#include "core/merging/excerpt.h"

#include <cstdlib>

namespace amoeboscope::merging {

void Excerpt::take(UnionParts known, UnionParts others, int centre, int radius) {
    const Stretch middle = m_portals.stretchOf(centre);
    const auto addFrom = [&](UnionParts parts, bool isKnown, int portal, Span bounds) {
        for (const Stretches* part : parts)
            for (const Stretch& stretch : stretchesOn(*part, portal))
                if (stretch.span.meets(bounds))
                    m_found.emplace_back(Stretch{portal, stretch.span.within(bounds)}, isKnown);
    };
    // Takes all that the parts have on a portal, or nothing. If that falls apart, the union has a dent anyway.
    const auto takeIfNear = [&](int portal, Span near) {
        const int aside = std::abs(m_portals[portal].x - m_portals[middle.portal].x);
        if (m_taken[portal] || aside > radius)
            return;
        const auto before = std::ssize(m_found);
        const Span bounds = middle.span.widened(2 * radius - aside);
        addFrom(known, true, portal, bounds);
        addFrom(others, false, portal, bounds);
        m_taken[portal] = std::any_of(m_found.begin() + before, m_found.end(),
                                      [&](const auto& found) { return found.first.span.meets(near); });
        if (!m_taken[portal])
            m_found.resize(before);
    };
    m_found.clear();
    takeIfNear(middle.portal, middle.span);
    for (std::size_t next = 0; next < m_found.size();) {
        const Stretch stretch = m_found[next++].first;
        const Span near = stretch.span.widened(1);
        m_portals.forEachBeside(stretch.portal, near, [&](int portal) { takeIfNear(portal, near); });
    }

    std::ranges::sort(m_found, {}, [](const auto& found) { return found.first.start(); });
    m_whole.clear();
    m_known.clear();
    for (const auto& [stretch, isKnown] : m_found) {
        m_taken[stretch.portal] = false;
        appendStretch(m_whole, stretch);
        if (isKnown)
            appendStretch(m_known, stretch);
    }
}

} // namespace amoeboscope::merging
