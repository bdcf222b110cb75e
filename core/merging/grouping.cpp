#include "core/merging/grouping.h"

#include <bit>
#include <utility>

namespace amoeboscope::merging {
namespace {

/// How many further groups may be tried to fill the dents that joining one leaves.
constexpr int fillingTries = 6;
/// Beside the one that regrow() is asked for.
constexpr int mostBrokenUp = 3;
constexpr std::size_t mostMemos = 1 << 20;

/// Removes a random element. std::shuffle would differ between standard libraries.
int drawFrom(std::vector<int>& numbers, Random& random) {
    std::swap(numbers[random.below(static_cast<int>(numbers.size()))], numbers.back());
    const int drawn = numbers.back();
    numbers.pop_back();
    return drawn;
}

} // namespace

Grouping::Grouping(const Structure& structure, const Regions& pieces, std::uint64_t seed, std::function<void()> pulse)
    : m_pieces(pieces), m_portals(structure), m_judge(m_portals, std::move(pulse)), m_random(seed),
      m_touches(pieces.count()), m_memos(std::min(mostMemos, std::bit_ceil(512 * pieces.amoebots.size()))),
      m_count(pieces.count()), m_settledIn(pieces.count()) {
    findTouches(structure);
    m_singles.reserve(pieces.count());
    for (int piece = 0; piece < pieces.count(); ++piece)
        m_singles.push_back(std::make_shared<const Group>(
            Group{{piece}, m_portals.stretchesOf(pieces.amoebots[piece]), m_random.next()}));
    m_groupOf = m_singles;
}

void Grouping::findTouches(const Structure& structure) {
    for (int piece = 0; piece < m_pieces.count(); ++piece) {
        std::vector<int>& touches = m_touches[piece];
        const auto addPiecesAt = [&](int amoebot) {
            for (const int other : m_pieces.ofSector[amoebot])
                if (other != piece && std::ranges::find(touches, other) == touches.end())
                    touches.push_back(other);
        };
        for (const int amoebot : m_pieces.amoebots[piece]) {
            addPiecesAt(amoebot);
            for (const Direction direction : structure.neighbours(amoebot))
                addPiecesAt(structure.neighbour(amoebot, direction));
        }
    }
}

void Grouping::growBy(int piece, int mostJoiners) {
    ++m_growth;
    m_growing.pieces.clear();
    m_growing.amoebots.clear();
    m_growing.key = 0;
    absorb(*m_groupOf[piece]);
    const int countBefore = m_count;
    // A dent may be gone once others have joined.
    std::vector<int> dented;
    for (int countAtStart = 0; countAtStart != m_count; m_frontier.swap(dented)) {
        countAtStart = m_count;
        while (!m_frontier.empty() && countBefore - m_count < mostJoiners) {
            ++m_work;
            const int head = headOf(drawFrom(m_frontier, m_random));
            if (m_settledIn[head] == m_growth || std::ranges::find(dented, head) != dented.end())
                continue;
            m_joiners.assign(1, m_groupOf[head].get());
            const Verdict verdict = judgeWithJoiners();
            if (verdict.kind == Verdict::Kind::Hopeless) {
                m_settledIn[head] = m_growth;
            } else if (int tries = fillingTries; fillDents(verdict, tries)) {
                for (const Group* joiner : m_joiners)
                    absorb(*joiner);
                m_count -= static_cast<int>(m_joiners.size());
            } else {
                dented.push_back(head);
            }
        }
    }
    m_frontier.clear();
    if (m_count == countBefore)
        return;
    const auto grown = std::make_shared<const Group>(m_growing);
    for (const int member : grown->pieces)
        assign(member, grown);
}

void Grouping::absorb(const Group& group) {
    m_settledIn[group.pieces.front()] = m_growth;
    m_growing.pieces.insert(m_growing.pieces.end(), group.pieces.begin(), group.pieces.end());
    m_growing.key += group.key;
    unite(m_growing.amoebots, group.amoebots, m_spare);
    m_growing.amoebots.swap(m_spare);
    for (const int piece : group.pieces)
        for (const int other : m_touches[piece])
            if (m_settledIn[headOf(other)] != m_growth)
                m_frontier.push_back(other);
}

Verdict Grouping::judgeWithJoiners() {
    std::uint64_t key = m_growing.key;
    for (const Group* joiner : m_joiners)
        key += joiner->key;
    Memo& memo = m_memos[key & (m_memos.size() - 1)];
    if (memo.key == key)
        return memo.verdict;
    m_union = m_growing.amoebots;
    const Group* largest = &m_growing;
    for (const Group* joiner : m_joiners) {
        unite(m_union, joiner->amoebots, m_spare);
        m_union.swap(m_spare);
        if (joiner->amoebots.size() > largest->amoebots.size())
            largest = joiner;
    }
    memo = {key, m_judge.judge(m_union, largest->amoebots)};
    return memo.verdict;
}

/// Adds joiners that hold the missing amoebots. Three or more regions round a point often fit only all together.
bool Grouping::fillDents(Verdict verdict, int& tries) {
    if (verdict.kind != Verdict::Kind::Dented)
        return verdict.kind == Verdict::Kind::Fits;
    const std::array<int, 6>& holders = m_pieces.ofSector[verdict.missing];
    std::array<int, 6> heads{};
    const int first = m_random.below(6);
    for (int turn = 0; turn < 6 && tries > 0; ++turn) {
        const int head = heads[turn] = headOf(holders[turned(first, turn)]);
        if (m_settledIn[head] == m_growth || std::count(heads.begin(), heads.begin() + turn, head) > 0)
            continue;
        --tries;
        ++m_work;
        m_joiners.push_back(m_groupOf[head].get());
        if (fillDents(judgeWithJoiners(), tries))
            return true;
        m_joiners.pop_back();
    }
    return false;
}

void Grouping::regrow(int piece) {
    m_journal.clear();
    const int countBefore = m_count;
    std::vector<int> loose;
    const auto breakUp = [&](int member) {
        if (std::ranges::find(loose, member) != loose.end())
            return;
        const SharedGroup group = m_groupOf[member];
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
        std::vector<int> around;
        for (const int each : loose)
            for (const int other : m_touches[each])
                if (std::ranges::find(loose, other) == loose.end())
                    around.push_back(other);
        if (!around.empty())
            breakUp(anyOf(around));
    }
    // The first group to grow takes all that it can, and some of the best groupings need several to grow in step.
    if (m_random.below(4) == 0)
        for (std::size_t turn = 0; turn < loose.size(); ++turn)
            growBy(anyOf(loose), 1);
    while (!loose.empty())
        if (const int next = drawFrom(loose, m_random); headOf(next) == next)
            grow(next);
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
