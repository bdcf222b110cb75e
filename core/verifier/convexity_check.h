#pragma once

#include "core/verifier/reach.h"
#include "core/verifier/subset.h"

#include <functional>

namespace amoeboscope::verifier {

/// Decides whether a connected, hole-free set is convex, in a time that hardly depends on the length of its rim. It
/// gives no witness.
///
/// The y-portals of such a set form a tree. Cut it at a middle portal p(0) to p(k). The distance within the set from an
/// amoebot to p(i) first falls by one per step, then stays level, then rises by one per step. So for u and v on
/// different branches, their distance within the set is the greatest of
///
///     d(u, portal) + d(v, portal),   d(u, p(0)) + d(v, p(k)) - k,   d(u, p(k)) + d(v, p(0)) - k.
///
/// Each is a term for u plus a term for v. One search outside can therefore try all u against all v: it gives each u
/// its term as a head start, and each v its term as a deadline. The branches are then cut in turn.
class ConvexityCheck {
public:
    /// `pulse` is called every few milliseconds of work, and may throw.
    ConvexityCheck(const Subset& set, std::function<void()> pulse);

    bool isConvex();

    /// The amoebots visited so far: a measure of time that is the same on every machine.
    std::int64_t work() const { return m_work; }

private:
    /// The amoebots of a y-portal have consecutive indices.
    struct Portal {
        int first = 0;
        int last = 0;
        int parent = Structure::none;
        /// The amoebots in it and below it.
        int weight = 0;
        int branch = 0;
    };
    struct RimAmoebot {
        int branch = 0;
        int amoebot = 0;
        /// Within the set: to the middle portal, to its first amoebot, and to its last.
        std::array<int, 3> distances{};
    };
    using Rim = std::span<const RimAmoebot>;

    bool escapesAcrossMiddleOf(int member);
    void listPortals(int member);
    int findMiddle();
    void listRim(int middle);
    void measureFrom(int first, int last, int slot);
    bool escapesBetweenBranches(Rim rim, int length);
    bool escapes(Rim from, int headStart, Rim to, int deadline, int less);
    bool searchOutside(const Reach& reach);
    void unmarkQueue();

    const Subset& m_set;
    const Structure& m_structure;
    std::function<void()> m_pulse;
    std::int64_t m_work = 0;
    std::int64_t m_nextPulse = 0;

    /// Per amoebot: that it is cut out, or a number of the step at hand, which that step takes away again.
    std::vector<int> m_mark;
    std::vector<int> m_queue;
    /// A member of each branch that is still to be cut.
    std::vector<int> m_uncut;
    /// Of the branch being cut, each after its parent.
    std::vector<Portal> m_portals;
    std::vector<RimAmoebot> m_rim;
    /// Times and amoebots.
    std::vector<std::pair<int, int>> m_starts;
};

} // namespace amoeboscope::verifier
