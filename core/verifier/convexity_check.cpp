#include "core/verifier/convexity_check.h"

namespace amoeboscope::verifier {
namespace {

/// Both are earlier than any deadline.
constexpr int unmarked = std::numeric_limits<int>::min();
constexpr int cutOut = unmarked + 1;
constexpr std::int64_t visitsPerPulse = 1 << 16;

} // namespace

ConvexityCheck::ConvexityCheck(const Subset& set, std::function<void()> pulse)
    : m_set(set), m_structure(set.structure()), m_pulse(std::move(pulse)) {}

bool ConvexityCheck::isConvex() {
    // Most users never get here, and so never pay for the marks.
    m_mark.resize(m_structure.size(), unmarked);
    bool escaped = false;
    for (m_uncut.assign(1, m_set.members().front()); !m_uncut.empty() && !escaped;) {
        const int member = m_uncut.back();
        m_uncut.pop_back();
        escaped = escapesAcrossMiddleOf(member);
    }
    for (const int member : m_set.members())
        m_mark[member] = unmarked;
    return !escaped;
}

/// Cuts the branch that holds this member.
bool ConvexityCheck::escapesAcrossMiddleOf(int member) {
    listPortals(member);
    const int middle = findMiddle();
    listRim(middle);
    if (m_rim.size() < 2)
        return false;
    const int first = m_portals[middle].first;
    const int last = m_portals[middle].last;
    measureFrom(first, last, 0);
    if (first != last) {
        measureFrom(first, first, 1);
        measureFrom(last, last, 2);
    }
    if (escapesBetweenBranches(m_rim, last - first))
        return true;
    std::fill(m_mark.begin() + first, m_mark.begin() + last + 1, cutOut);
    for (int portal = 0; portal < std::ssize(m_portals); ++portal)
        if (m_portals[portal].parent == middle || m_portals[middle].parent == portal)
            m_uncut.push_back(m_portals[portal].first);
    return false;
}

void ConvexityCheck::listPortals(int member) {
    const auto addPortalOf = [&](int amoebot, int parent) {
        Portal portal{amoebot, amoebot, parent};
        while (m_set.inwards(portal.first).has(ssw))
            --portal.first;
        while (m_set.inwards(portal.last).has(nne))
            ++portal.last;
        for (int each = portal.first; each <= portal.last; ++each) {
            m_mark[each] = 0;
            m_queue.push_back(each);
        }
        m_portals.push_back(portal);
    };
    m_portals.clear();
    addPortalOf(member, Structure::none);
    for (int portal = 0; portal < std::ssize(m_portals); ++portal)
        for (int amoebot = m_portals[portal].first; amoebot <= m_portals[portal].last; ++amoebot)
            for (const Direction direction : m_set.inwards(amoebot) - Rays::of({nne, ssw}))
                if (const int other = m_structure.neighbour(amoebot, direction); m_mark[other] == unmarked)
                    addPortalOf(other, portal);
    unmarkQueue();
}

/// The portal that leaves no branch with more than half of the amoebots.
int ConvexityCheck::findMiddle() {
    int total = 0;
    for (const Portal& portal : m_portals)
        total += portal.last - portal.first + 1;
    for (int index = static_cast<int>(m_portals.size()) - 1;; --index) {
        Portal& portal = m_portals[index];
        portal.weight += portal.last - portal.first + 1;
        if (portal.weight > total / 2)
            return index;
        m_portals[portal.parent].weight += portal.weight;
    }
}

/// Branch by branch along the middle portal, which comes last as a branch of its own.
void ConvexityCheck::listRim(int middle) {
    m_rim.clear();
    for (int index = 0; index < std::ssize(m_portals); ++index) {
        Portal& portal = m_portals[index];
        if (index == middle)
            portal.branch = m_structure.size();
        else if (index == 0)
            portal.branch = m_portals[m_portals[middle].parent].first;
        else
            portal.branch = portal.parent == middle ? portal.first : m_portals[portal.parent].branch;
        for (int amoebot = portal.first; amoebot <= portal.last; ++amoebot)
            if (m_set.outwards(amoebot).any())
                m_rim.push_back({portal.branch, amoebot});
    }
    std::ranges::stable_sort(m_rim, {}, &RimAmoebot::branch);
}

void ConvexityCheck::measureFrom(int first, int last, int slot) {
    for (int amoebot = first; amoebot <= last; ++amoebot) {
        m_mark[amoebot] = 0;
        m_queue.push_back(amoebot);
    }
    for (std::size_t next = 0; next < m_queue.size(); ++next) {
        const int member = m_queue[next];
        for (const Direction direction : m_set.inwards(member)) {
            if (const int other = m_structure.neighbour(member, direction); m_mark[other] == unmarked) {
                m_mark[other] = m_mark[member] + 1;
                m_queue.push_back(other);
            }
        }
    }
    for (RimAmoebot& each : m_rim)
        each.distances[slot] = m_mark[each.amoebot];
    unmarkQueue();
}

/// Tries one half of the branches against the other, and then each half within itself.
bool ConvexityCheck::escapesBetweenBranches(Rim rim, int length) {
    if (rim.front().branch == rim.back().branch)
        return false;
    const auto central = std::ranges::equal_range(rim, rim[rim.size() / 2].branch, {}, &RimAmoebot::branch);
    const auto split = central.begin() - rim.begin() > rim.end() - central.end() ? central.begin() : central.end();
    const Rim one(rim.begin(), split);
    const Rim other(split, rim.end());
    return escapes(one, 0, other, 0, 0) ||
           (length > 0 && (escapes(one, 1, other, 2, length) || escapes(one, 2, other, 1, length))) ||
           escapesBetweenBranches(one, length) || escapesBetweenBranches(other, length);
}

/// `headStart` and `deadline` say which of the distances serve as such.
bool ConvexityCheck::escapes(Rim from, int headStart, Rim to, int deadline, int less) {
    Reach reach;
    for (const RimAmoebot& goal : to) {
        m_mark[goal.amoebot] = goal.distances[deadline] - less;
        reach.addGoal(m_structure.cell(goal.amoebot), m_mark[goal.amoebot]);
    }
    m_starts.clear();
    for (const RimAmoebot& start : from)
        if (reach.allows(m_structure.cell(start.amoebot), -start.distances[headStart]))
            m_starts.emplace_back(-start.distances[headStart], start.amoebot);
    std::ranges::sort(m_starts);
    const bool escaped = searchOutside(reach);
    for (const RimAmoebot& goal : to)
        m_mark[goal.amoebot] = unmarked;
    m_work += std::ssize(from) + std::ssize(to);
    unmarkQueue();
    return escaped;
}

/// Marks the amoebots outside with the time of arrival. The marks of members are their deadlines.
bool ConvexityCheck::searchOutside(const Reach& reach) {
    const auto stepTo = [&](int outsider, int time) {
        if (m_mark[outsider] == unmarked && reach.allows(m_structure.cell(outsider), time)) {
            m_mark[outsider] = time;
            m_queue.push_back(outsider);
        }
    };
    auto start = m_starts.begin();
    for (std::size_t next = 0; start != m_starts.end() || next < m_queue.size();) {
        if (start != m_starts.end() && (next == m_queue.size() || start->first <= m_mark[m_queue[next]])) {
            const auto [time, member] = *start++;
            for (const Direction direction : m_set.outwards(member))
                stepTo(m_structure.neighbour(member, direction), time + 1);
            continue;
        }
        const int outsider = m_queue[next++];
        const int time = m_mark[outsider] + 1;
        for (const Direction direction : m_structure.neighbours(outsider)) {
            const int other = m_structure.neighbour(outsider, direction);
            if (!m_set.has(other))
                stepTo(other, time);
            else if (time <= m_mark[other])
                return true;
        }
    }
    return false;
}

void ConvexityCheck::unmarkQueue() {
    for (const int amoebot : m_queue)
        m_mark[amoebot] = unmarked;
    m_work += std::ssize(m_queue);
    m_queue.clear();
    if (m_work >= m_nextPulse) {
        m_nextPulse = m_work + visitsPerPulse;
        m_pulse();
    }
}

} // namespace amoeboscope::verifier
