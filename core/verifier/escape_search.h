#pragma once

#include "core/verifier/convexity_check.h"

#include <functional>

namespace amoeboscope::verifier {

/// Looks for a shortest path of the structure that leaves a set and comes back. Any such path contains one that runs
/// from rim to rim entirely outside the set, so only those are sought.
class EscapeSearch {
public:
    /// `pulse` is called every few milliseconds of work, and may throw.
    EscapeSearch(const Subset& set, std::function<void()> pulse);

    /// A member that no path within the set joins to the first, or Structure::none.
    int findUnreachable();

    /// An escaping path, or nothing if the set is convex. Searches from every rim amoebot.
    std::vector<int> findInAnySet();

    /// The same for a connected, hole-free set, with at most three searches per straight stretch of its rim.
    ///
    /// Let p(0) to p(k) be a straight line in the set, and f(i) the distance within the set from p(i) to some v. In a
    /// hole-free set a distance is half the sum of the distances in the three portal trees, so f first falls by one
    /// per step, then stays level, then rises by one per step. Take a way outside from p(i) to v that is no longer
    /// than f(i). If f falls up to i, it extends to one from p(0) that is no longer than f(0); if f rises from i on,
    /// likewise to one from p(k); otherwise f(i) is least, and a search from the whole line at once finds it.
    ///
    /// A rim of many stretches is searched only once ConvexityCheck has said that there is a path to find.
    std::vector<int> findInSimpleSet();

private:
    void findRim();
    void layLines();
    void layLineThrough(int member);
    std::vector<int> searchFrom(std::span<const int> sources);
    void measureInside(std::span<const int> sources);
    std::vector<int> searchOutside();
    std::vector<int> traceBack(int end, int lastOutside) const;

    const Subset& m_set;
    const Structure& m_structure;
    std::function<void()> m_pulse;
    std::size_t m_work = 0;
    ConvexityCheck m_check;

    std::vector<int> m_rim;
    std::vector<bool> m_onALine;
    /// The straight stretches of the rim as one list, and where each of them ends.
    std::vector<int> m_lines;
    std::vector<std::size_t> m_lineEnds;

    /// Distance from the sources: within the set for members, unrestricted for others. Set only for queued amoebots.
    std::vector<int> m_distance;
    std::vector<int> m_inner;
    std::vector<int> m_outer;
};

} // namespace amoeboscope::verifier
