#pragma once

#include "core/grid/regions.h"
#include "core/merging/growing_group.h"
#include "core/support/random.h"

#include <memory>

namespace amoeboscope::merging {

/// The given regions, here called pieces, sorted into groups whose unions are simple and convex.
class Grouping {
public:
    /// At first each piece is a group. `pulse` is called every few milliseconds of work, and may throw.
    Grouping(const Structure& structure, const Regions& pieces, std::uint64_t seed, std::function<void()> pulse);

    /// Joins groups in random order, until no two that touch can be joined.
    void growAll();
    /// Breaks up the group of a piece and a few that touch it, and grows them anew. Undoes that if it leaves more.
    /// Long groups are left alone, so finish with growLongGroups().
    void regrow(int piece);
    /// Lets the long groups take what they can, since no shorter one tries to take them.
    void growLongGroups();

    int count() const { return m_count; }
    /// The piece that stands for the group of this one.
    int headOf(int piece) const { return m_groupOf[piece]->pieces.front(); }
    /// A measure of the time taken that is the same on every machine.
    std::int64_t work() const { return m_work + m_growing.work(); }

private:
    using SharedGroup = std::shared_ptr<const Group>;
    /// A piece that shares `amoebot` with another, or has one next to it.
    struct Touch {
        int piece = 0;
        int amoebot = 0;
        /// On the frontier: how often it has left a dent in a long group.
        unsigned dents = 0;
    };

    void findTouches(const Structure& structure);
    /// Joins other groups to that of a piece, until none fits or `mostJoiners` have joined.
    void grow(int piece, int mostJoiners);
    bool tryFrontier(int mostJoiners);
    void putAside(Touch touch);
    bool refillFrontier(bool gained);
    void extendFrontier(const Group& group);
    bool mayTake(int head) const;
    bool fillDents(Verdict verdict, int seam, int& tries);
    void keepGrown();
    void assign(int piece, const SharedGroup& group);

    const Regions& m_pieces;
    PortalGraph m_portals;
    Random m_random;
    std::int64_t m_work = 0;
    /// Per piece.
    std::vector<std::vector<Touch>> m_touches;
    std::vector<SharedGroup> m_singles;

    std::vector<SharedGroup> m_groupOf;
    int m_count;
    /// Pieces with the groups that they had before, for undoing.
    std::vector<std::pair<int, SharedGroup>> m_journal;

    GrowingGroup m_growing;
    /// The groups that are being tried with it.
    std::vector<const Group*> m_joiners;
    /// Pieces that touch it, still to be tried.
    std::vector<Touch> m_frontier;
    /// Those that left a dent, by Touch::dents. They are due again once others have joined, which may fill the dent.
    struct Aside {
        std::vector<Touch> touches;
        bool due = false;
    };
    std::vector<Aside> m_aside;
    /// Per head: the last growth that took its group, or found that it never can.
    std::vector<std::int64_t> m_settledIn;
    std::int64_t m_growth = 0;
    /// Per head: the last pass over the frontier in which its group left a dent.
    std::vector<std::int64_t> m_dentedIn;
    std::int64_t m_pass = 0;
};

} // namespace amoeboscope::merging
