#include "core/merging/grouping.h"

#include <utility>

namespace amoeboscope::merging {
namespace {

/// How many further groups may be tried to fill the dents that joining one leaves.
constexpr int fillingTries = 6;
/// Beside the one that regrow() is asked for.
constexpr int mostBrokenUp = 3;

/// To take such a group or to break it up would mean trying all its many neighbours again.
bool isLong(const Group& group) {
    return group.sums.touches > 4096;
}

/// Removes a random element. std::shuffle would differ between standard libraries.
template <class Element>
Element drawFrom(std::vector<Element>& elements, Random& random) {
    std::swap(elements[random.below(static_cast<int>(elements.size()))], elements.back());
    const Element drawn = elements.back();
    elements.pop_back();
    return drawn;
}

} // namespace

Grouping::Grouping(const Structure& structure, const Regions& pieces, std::uint64_t seed, std::function<void()> pulse)
    : m_pieces(pieces), m_portals(structure), m_random(seed), m_touches(pieces.count()), m_count(pieces.count()),
      m_growing(m_portals, pieces.count(), std::move(pulse)), m_settledIn(pieces.count()), m_dentedIn(pieces.count()) {
    findTouches(structure);
    m_singles.reserve(pieces.count());
    for (int piece = 0; piece < pieces.count(); ++piece) {
        const std::vector<int>& amoebots = pieces.amoebots[piece];
        const Group::Sums sums{m_random.next(), std::ssize(amoebots), std::ssize(m_touches[piece])};
        m_singles.push_back(std::make_shared<const Group>(Group{{piece}, m_portals.stretchesOf(amoebots), sums}));
    }
    m_groupOf = m_singles;
}

void Grouping::findTouches(const Structure& structure) {
    std::vector<int> lastToucher(m_pieces.count(), Structure::none);
    for (int piece = 0; piece < m_pieces.count(); ++piece) {
        for (const int amoebot : m_pieces.amoebots[piece]) {
            const auto addPiecesAt = [&](int near) {
                for (const int other : m_pieces.ofSector[near])
                    if (other != piece && std::exchange(lastToucher[other], piece) != piece)
                        m_touches[piece].push_back({other, amoebot});
            };
            addPiecesAt(amoebot);
            for (const Direction direction : structure.neighbours(amoebot))
                addPiecesAt(structure.neighbour(amoebot, direction));
        }
    }
}

void Grouping::growAll() {
    for (int piece = 0; piece < m_pieces.count(); ++piece)
        if (headOf(piece) == piece)
            grow(piece, m_count);
    growLongGroups();
}

void Grouping::growLongGroups() {
    for (int countBefore = 0; std::exchange(countBefore, m_count) != m_count;)
        for (int piece = 0; piece < m_pieces.count(); ++piece)
            if (headOf(piece) == piece && isLong(*m_groupOf[piece]))
                grow(piece, m_count);
}

void Grouping::grow(int piece, int mostJoiners) {
    m_growing.start(*m_groupOf[piece]);
    // What was refused before the group had to be cut back may fit now.
    for (bool done = false; !done; keepGrown()) {
        ++m_growth;
        m_frontier.clear();
        m_aside.clear();
        extendFrontier(*m_groupOf[piece]);
        done = tryFrontier(mostJoiners) && m_growing.confirm();
    }
}

/// False if the group had to be cut back.
bool Grouping::tryFrontier(int mostJoiners) {
    int joined = 0;
    int joinedBefore = 0;
    do {
        joinedBefore = joined;
        ++m_pass;
        while (!m_frontier.empty() && joined < mostJoiners) {
            ++m_work;
            const Touch touch = drawFrom(m_frontier, m_random);
            const int head = headOf(touch.piece);
            if (m_dentedIn[head] == m_pass || !mayTake(head))
                continue;
            m_joiners.assign(1, m_groupOf[head].get());
            const Verdict verdict = m_growing.judgeWith(m_joiners, touch.amoebot);
            if (verdict.kind == Verdict::Kind::Hopeless) {
                m_settledIn[head] = m_growth;
            } else if (int tries = fillingTries; fillDents(verdict, touch.amoebot, tries)) {
                if (!m_growing.take(m_joiners))
                    return false;
                for (const Group* joiner : m_joiners)
                    extendFrontier(*joiner);
                joined += static_cast<int>(m_joiners.size());
            } else {
                m_dentedIn[head] = m_pass;
                putAside(touch);
            }
        }
    } while (joined < mostJoiners && refillFrontier(joined > joinedBefore));
    return true;
}

void Grouping::putAside(Touch touch) {
    if (isLong(m_growing.group()))
        ++touch.dents;
    if (touch.dents >= m_aside.size())
        m_aside.resize(touch.dents + 1);
    m_aside[touch.dents].touches.push_back(touch);
}

/// Those that have failed least often come first. A long group gathers many that never fit, and must not try them all
/// each time that its end moves on.
bool Grouping::refillFrontier(bool gained) {
    for (Aside& aside : m_aside)
        aside.due = (aside.due || gained) && !aside.touches.empty();
    const auto next = std::ranges::find_if(m_aside, &Aside::due);
    if (next == m_aside.end())
        return false;
    m_frontier.swap(next->touches);
    next->due = false;
    return true;
}

void Grouping::extendFrontier(const Group& group) {
    m_settledIn[group.pieces.front()] = m_growth;
    for (const int piece : group.pieces)
        for (const Touch& touch : m_touches[piece])
            if (m_settledIn[headOf(touch.piece)] != m_growth)
                m_frontier.push_back(touch);
}

/// It is quicker for a long group to take its many small neighbours than for each of them to take it.
bool Grouping::mayTake(int head) const {
    const Group& group = *m_groupOf[head];
    return m_settledIn[head] != m_growth && (!isLong(group) || group.sums.touches <= m_growing.group().sums.touches);
}

/// Adds joiners that hold the missing amoebots. Three or more regions round a point often fit only all together.
bool Grouping::fillDents(Verdict verdict, int seam, int& tries) {
    if (verdict.kind != Verdict::Kind::Dented)
        return verdict.kind == Verdict::Kind::Fits;
    const std::array<int, 6>& holders = m_pieces.ofSector[verdict.missing];
    std::array<int, 6> heads{};
    const int first = m_random.below(6);
    for (int turn = 0; turn < 6 && tries > 0; ++turn) {
        const int head = heads[turn] = headOf(holders[turned(first, turn)]);
        if (!mayTake(head) || std::count(heads.begin(), heads.begin() + turn, head) > 0)
            continue;
        --tries;
        ++m_work;
        m_joiners.push_back(m_groupOf[head].get());
        if (fillDents(m_growing.judgeWith(m_joiners, seam), seam, tries))
            return true;
        m_joiners.pop_back();
    }
    return false;
}

void Grouping::keepGrown() {
    const Group& group = m_growing.group();
    const auto heads = std::ranges::count_if(group.pieces, [&](int piece) { return headOf(piece) == piece; });
    if (heads == 1)
        return;
    m_count -= static_cast<int>(heads) - 1;
    const auto grown = std::make_shared<const Group>(group);
    for (const int piece : group.pieces)
        assign(piece, grown);
}

void Grouping::regrow(int piece) {
    if (isLong(*m_groupOf[piece]))
        return;
    m_journal.clear();
    const int countBefore = m_count;
    std::vector<int> loose;
    const auto breakUp = [&](int member) {
        const SharedGroup group = m_groupOf[member];
        if (isLong(*group))
            return;
        for (const int each : group->pieces)
            assign(each, m_singles[each]);
        loose.insert(loose.end(), group->pieces.begin(), group->pieces.end());
        m_count += static_cast<int>(group->pieces.size()) - 1;
    };
    const auto anyOf = [&](const std::vector<int>& some) {
        return some[m_random.below(static_cast<int>(some.size()))];
    };
    breakUp(piece);
    for (int more = m_random.below(mostBrokenUp + 1); more > 0; --more) {
        // No group is growing, so the marks are free to tell the loose pieces from the rest.
        ++m_growth;
        for (const int each : loose)
            m_settledIn[each] = m_growth;
        std::vector<int> around;
        for (const int each : loose)
            for (const Touch& touch : m_touches[each])
                if (m_settledIn[touch.piece] != m_growth)
                    around.push_back(touch.piece);
        if (!around.empty())
            breakUp(anyOf(around));
    }
    // The first group to grow takes all that it can, and some of the best groupings need several to grow in step.
    if (m_random.below(4) == 0)
        for (std::size_t turn = 0; turn < loose.size(); ++turn)
            grow(anyOf(loose), 1);
    while (!loose.empty())
        if (const int next = drawFrom(loose, m_random); headOf(next) == next)
            grow(next, m_count);
    // An equal count is kept, as it may open the way to a smaller one.
    if (m_count <= countBefore)
        return;
    for (; !m_journal.empty(); m_journal.pop_back())
        m_groupOf[m_journal.back().first] = std::move(m_journal.back().second);
    m_count = countBefore;
}

void Grouping::assign(int piece, const SharedGroup& group) {
    m_journal.emplace_back(piece, std::exchange(m_groupOf[piece], group));
}

} // namespace amoeboscope::merging
