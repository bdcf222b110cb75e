#pragma once

#include "core/merging/excerpt.h"
#include "core/merging/landmarks.h"
#include "core/merging/union_judge.h"

namespace amoeboscope::merging {

/// Some of the given regions, here called pieces, whose union is simple and convex.
struct Group {
    std::vector<int> pieces;
    Stretches amoebots;

    /// Sums over the pieces.
    struct Sums {
        /// Of a random word each.
        std::uint64_t key = 0;
        /// Of their amoebots.
        std::int64_t weight = 0;
        /// Of the pieces that each touches.
        std::int64_t touches = 0;

        Sums operator+(const Sums& other) const {
            return {key + other.key, weight + other.weight, touches + other.touches};
        }
    } sums;
};

/// The group that others are tried with, at a cost that does not grow with its length.
///
/// A long group has many neighbours, and to walk all of it for each would take quadratic time. So a union is first
/// judged near its seam and against the landmarks. What passes is taken on trust, and the group is judged whole only
/// each time it has doubled. If that fails, it is cut back to before the wrong join, and looks further from then on.
class GrowingGroup {
public:
    /// They must stay alive until the next confirm().
    using Joiners = std::span<const Group* const>;

    /// `pulse` is called every few milliseconds of work, and may throw.
    GrowingGroup(const PortalGraph& portals, int pieceCount, std::function<void()> pulse);

    void start(const Group& group);
    /// `seam` is a member that the joiners touch. Only Fits can be wrong, and only until confirm().
    Verdict judgeWith(Joiners joiners, int seam);
    /// For joiners that fit. False if the group had to be cut back.
    bool take(Joiners joiners);
    /// False if the group had to be cut back. Either way, group() is then simple and convex.
    bool confirm();

    const Group& group() const { return m_group; }
    /// A measure of the time taken that is the same on every machine.
    std::int64_t work() const { return m_work + m_judge.work() + m_landmarks.work(); }

private:
    struct Memo {
        std::uint64_t key = 0;
        Verdict verdict;
    };

    bool isTrusting() const;
    Verdict judgeNearSeam(Joiners joiners, int seam, std::int64_t weight);
    Verdict judgeWhole(Joiners joiners);
    void addTo(Stretches& set, const Stretches& more);
    void cutBack();
    Group withTrusted(std::size_t begin, std::size_t end);

    UnionJudge m_judge;
    Excerpt m_excerpt;
    Landmarks m_landmarks;
    /// Regrowing meets the same unions again and again. A newer one takes the place of an older.
    std::vector<Memo> m_memos;
    std::int64_t m_work = 0;

    Group m_group;
    /// Amoebots taken on trust that m_group does not list yet, since it is too long to be copied for each join.
    Stretches m_recent;
    /// The group before the joins on trust, and those joins.
    Group m_confirmed;
    std::vector<std::vector<const Group*>> m_trusted;
    int m_trustedRadius = 0;
    /// The work on whole unions that failed, since the start or the last landmark.
    std::int64_t m_wasted = 0;

    std::vector<const Stretches*> m_others;
    Stretches m_union;
    Stretches m_spare;
};

} // namespace amoeboscope::merging
