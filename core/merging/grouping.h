#pragma once

#include "core/grid/regions.h"
#include "core/merging/union_judge.h"
#include "core/support/random.h"

#include <memory>

namespace amoeboscope::merging {

/// The given regions, here called pieces, sorted into groups whose unions are simple and convex.
class Grouping {
public:
    /// At first each piece is a group. `pulse` is called every few milliseconds of work, and may throw.
    Grouping(const Structure& structure, const Regions& pieces, std::uint64_t seed, std::function<void()> pulse);

    /// Joins other groups to that of a piece, in random order, until none that touches it can be joined.
    void grow(int piece) { growBy(piece, m_count); }
    /// Breaks up the group of a piece and a few that touch it, and grows them anew. Undoes that if it leaves more.
    void regrow(int piece);

    int count() const { return m_count; }
    /// The piece that stands for the group of this one.
    int headOf(int piece) const { return m_groupOf[piece]->pieces.front(); }
    /// A measure of the time taken that is the same on every machine.
    std::int64_t work() const { return m_work + m_judge.work(); }

private:
    struct Group {
        std::vector<int> pieces;
        Stretches amoebots;
        /// The sum of a random word per piece.
        std::uint64_t key = 0;
    };
    using SharedGroup = std::shared_ptr<const Group>;
    struct Memo {
        std::uint64_t key = 0;
        Verdict verdict;
    };

    void findTouches(const Structure& structure);
    /// Stops early once that many groups have joined.
    void growBy(int piece, int mostJoiners);
    void absorb(const Group& group);
    Verdict judgeWithJoiners();
    bool fillDents(Verdict verdict, int& tries);
    void assign(int piece, const SharedGroup& group);

    const Regions& m_pieces;
    PortalGraph m_portals;
    UnionJudge m_judge;
    Random m_random;
    std::int64_t m_work = 0;
    /// Per piece, those that share an amoebot with it or have one next to it.
    std::vector<std::vector<int>> m_touches;
    std::vector<SharedGroup> m_singles;
    /// Regrowing meets the same unions again and again. A newer one takes the place of an older.
    std::vector<Memo> m_memos;

    std::vector<SharedGroup> m_groupOf;
    int m_count;
    /// Pieces with the groups that they had before, for undoing.
    std::vector<std::pair<int, SharedGroup>> m_journal;

    // While a group grows.
    Group m_growing;
    /// The groups that are being tried with it.
    std::vector<const Group*> m_joiners;
    /// Pieces that touch it, still to be tried.
    std::vector<int> m_frontier;
    /// Per head: the last growth that took its group, or found that it never can.
    std::vector<std::int64_t> m_settledIn;
    std::int64_t m_growth = 0;
    Stretches m_union;
    Stretches m_spare;
};

} // namespace amoeboscope::merging
