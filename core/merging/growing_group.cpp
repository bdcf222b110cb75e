#include "core/merging/growing_group.h"

#include <bit>
#include <utility>

namespace amoeboscope::merging {
namespace {

constexpr std::size_t memosPerPiece = 512;
constexpr std::size_t mostMemos = 1 << 20;
/// Copying this many stretches takes as long as one step of the judge.
constexpr std::int64_t copiesPerStep = 8;
constexpr std::size_t mostRecentStretches = 256;

constexpr int firstRadius = 4;
constexpr int radiusFactor = 4;
constexpr int firstTrustedRadius = 16;
/// An excerpt pays while the union is this many times as heavy.
constexpr std::int64_t excerptsPerUnion = 16;
/// A landmark is measured once failures have cost this much work per unit of weight.
constexpr std::int64_t wastePerLandmark = 32;

/// Otherwise it is quickest to judge the union whole: it is small, or will be tried with only a few others.
bool isWorthShortcuts(const Group::Sums& sums) {
    return sums.weight >= 256 && sums.touches >= 512;
}

} // namespace

GrowingGroup::GrowingGroup(const PortalGraph& portals, int pieceCount, std::function<void()> pulse)
    : m_judge(portals, std::move(pulse)), m_excerpt(portals), m_landmarks(portals),
      m_memos(std::min(mostMemos, std::bit_ceil(memosPerPiece * static_cast<std::size_t>(pieceCount)))) {}

void GrowingGroup::start(const Group& group) {
    m_group = group;
    m_work += std::ssize(group.amoebots) / copiesPerStep;
    m_trustedRadius = firstTrustedRadius;
    m_wasted = 0;
}

bool GrowingGroup::isTrusting() const {
    return isWorthShortcuts(m_group.sums) && m_group.sums.weight >= excerptsPerUnion * m_trustedRadius;
}

Verdict GrowingGroup::judgeWith(Joiners joiners, int seam) {
    Group::Sums sums = m_group.sums;
    for (const Group* joiner : joiners)
        sums = sums + joiner->sums;
    Memo& memo = m_memos[sums.key & (m_memos.size() - 1)];
    if (memo.key == sums.key)
        return memo.verdict;
    Verdict verdict = isWorthShortcuts(sums) ? judgeNearSeam(joiners, seam, sums.weight) : Verdict();
    if (verdict.kind == Verdict::Kind::Fits) {
        if (isTrusting())
            return verdict;
        verdict = judgeWhole(joiners);
    }
    memo = {sums.key, verdict};
    return verdict;
}

Verdict GrowingGroup::judgeNearSeam(Joiners joiners, int seam, std::int64_t weight) {
    const std::array<const Stretches*, 2> own{&m_group.amoebots, &m_recent};
    m_others.clear();
    for (const Group* joiner : joiners)
        m_others.push_back(&joiner->amoebots);
    const bool trusting = isTrusting();
    for (int radius = firstRadius;; radius *= radiusFactor) {
        m_excerpt.take(own, m_others, seam, trusting ? std::min(radius, m_trustedRadius) : radius);
        m_work += std::ssize(m_excerpt.whole());
        if (const Verdict verdict = m_judge.judge(m_excerpt.whole(), m_excerpt.known());
            verdict.kind != Verdict::Kind::Fits)
            return verdict;
        if (radius == firstRadius)
            if (const int missing = m_landmarks.findMissing(own, m_others); missing != Structure::none)
                return {Verdict::Kind::Dented, missing};
        if (trusting ? radius >= m_trustedRadius
                     : excerptsPerUnion * std::max(radius, countAmoebots(m_excerpt.whole())) >= weight)
            return {};
    }
}

Verdict GrowingGroup::judgeWhole(Joiners joiners) {
    const std::int64_t before = work();
    m_union = m_group.amoebots;
    const Group* largest = &m_group;
    for (const Group* joiner : joiners) {
        addTo(m_union, joiner->amoebots);
        if (joiner->amoebots.size() > largest->amoebots.size())
            largest = joiner;
    }
    const Verdict verdict = m_judge.judge(m_union, largest->amoebots);
    if (m_judge.reached() != Structure::none && isWorthShortcuts(m_group.sums)) {
        m_wasted += work() - before;
        if (m_wasted >= wastePerLandmark * m_group.sums.weight)
            m_landmarks.add(m_judge.reached(), std::exchange(m_wasted, 0));
    }
    return verdict;
}

bool GrowingGroup::take(Joiners joiners) {
    const bool trusting = isTrusting();
    if (trusting) {
        if (m_trusted.empty())
            m_confirmed = m_group;
        m_trusted.emplace_back(joiners.begin(), joiners.end());
    }
    for (const Group* joiner : joiners) {
        m_group.pieces.insert(m_group.pieces.end(), joiner->pieces.begin(), joiner->pieces.end());
        m_group.sums = m_group.sums + joiner->sums;
        addTo(trusting ? m_recent : m_group.amoebots, joiner->amoebots);
    }
    if (m_recent.size() > mostRecentStretches)
        addTo(m_group.amoebots, std::exchange(m_recent, {}));
    return !trusting || m_group.sums.weight < 2 * m_confirmed.sums.weight || confirm();
}

void GrowingGroup::addTo(Stretches& set, const Stretches& more) {
    unite(set, more, m_spare);
    set.swap(m_spare);
    m_work += std::ssize(set) / copiesPerStep;
}

bool GrowingGroup::confirm() {
    if (m_trusted.empty())
        return true;
    addTo(m_group.amoebots, std::exchange(m_recent, {}));
    const bool fits = m_judge.judge(m_group.amoebots, m_confirmed.amoebots).kind == Verdict::Kind::Fits;
    if (!fits)
        cutBack();
    m_trusted.clear();
    return fits;
}

/// Finds a wrong join by bisection, and keeps those before it.
void GrowingGroup::cutBack() {
    m_group = m_confirmed;
    std::size_t good = 0;
    for (std::size_t bad = m_trusted.size(); bad - good > 1;) {
        const std::size_t middle = (good + bad) / 2;
        Group longer = withTrusted(good, middle);
        if (m_judge.judge(longer.amoebots, m_group.amoebots).kind == Verdict::Kind::Fits) {
            m_group = std::move(longer);
            good = middle;
        } else {
            bad = middle;
        }
    }
    m_judge.judge(withTrusted(good, good + 1).amoebots, m_group.amoebots);
    if (m_judge.reached() != Structure::none)
        m_landmarks.add(m_judge.reached(), wastePerLandmark * m_group.sums.weight);
    m_trustedRadius *= 2;
}

/// The group with some of the joins on trust.
Group GrowingGroup::withTrusted(std::size_t begin, std::size_t end) {
    Group longer{m_group.pieces, {}, m_group.sums};
    Stretches added;
    for (std::size_t join = begin; join < end; ++join) {
        for (const Group* joiner : m_trusted[join]) {
            longer.pieces.insert(longer.pieces.end(), joiner->pieces.begin(), joiner->pieces.end());
            longer.sums = longer.sums + joiner->sums;
            added.insert(added.end(), joiner->amoebots.begin(), joiner->amoebots.end());
        }
    }
    std::ranges::sort(added, {}, &Stretch::start);
    unite(m_group.amoebots, added, longer.amoebots);
    return longer;
}

} // namespace amoeboscope::merging
