#include "ui/pictures/scene/region_view.h"

#include "core/merging/merging.h"
#include "core/support/random.h"
#include "ui/pictures/scene/theme.h"

#include <amoeboscope/phase.h>

#include <algorithm>
#include <numeric>
#include <span>

namespace amoeboscope {

namespace {

constexpr std::uint8_t noColour = regionColourCount;

/// Which regions lie on the two sides of a cut ray, as one list per region.
class Touches {
public:
    Touches(const Cuts& cuts, const Regions& regions) : m_starts(regions.count() + 2) {
        const auto forEachTouch = [&](auto visit) {
            for (std::size_t amoebot = 0; amoebot < cuts.size(); ++amoebot) {
                for (const Direction ray : cuts[amoebot]) {
                    const int left = regions.ofSector[amoebot][ray];
                    const int right = regions.ofSector[amoebot][turned(ray, -1)];
                    if (left != right) {
                        visit(left, right);
                        visit(right, left);
                    }
                }
            }
        };
        forEachTouch([&](int region, int) { ++m_starts[region + 2]; });
        std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
        m_others.resize(m_starts.back());
        forEachTouch([&](int region, int other) { m_others[m_starts[region + 1]++] = other; });
    }

    /// With repeats.
    std::span<const int> of(int region) const {
        return {m_others.begin() + m_starts[region], m_others.begin() + m_starts[region + 1]};
    }

private:
    std::vector<int> m_starts;
    std::vector<int> m_others;
};

class Colouring {
public:
    Colouring(const Structure& structure, RegionView& view)
        : m_structure(structure), m_regions(view.regions), m_touches(view.cuts, view.regions), m_colours(view.colours) {
        m_colours.assign(m_regions.count(), noColour);
    }

    /// A region that was not split keeps its colour; so does the largest piece of one that was, if it can.
    void inherit(const RegionView& previous) {
        std::vector<int> heirs(previous.regions.count(), -1);
        for (int region = 0; region < m_regions.count(); ++region) {
            int& heir = heirs[parentOf(region, previous)];
            if (heir < 0 || size(region) > size(heir))
                heir = region;
        }
        for (const bool whole : {true, false}) {
            for (int parent = 0; parent < std::ssize(heirs); ++parent) {
                const int heir = heirs[parent];
                if (heir >= 0 && (size(heir) == previous.regions.amoebots[parent].size()) == whole &&
                    clashes(heir)[previous.colours[parent]] == 0)
                    m_colours[heir] = previous.colours[parent];
            }
        }
    }

    void colourTheRest() {
        // Regions with the longest borders are coloured first, while most colours are free.
        std::vector<int> waiting;
        for (int region = 0; region < m_regions.count(); ++region) {
            if (m_colours[region] == noColour)
                waiting.push_back(region);
        }
        std::ranges::sort(waiting, {}, [this](int region) { return std::pair(m_touches.of(region).size(), region); });
        for (int evictions = 0; !waiting.empty();) {
            const int region = waiting.back();
            waiting.pop_back();
            m_colours[region] = bestColour(region, evictions);
            // If all colours are taken, it gets the least touched one, and those neighbours are recoloured.
            for (const int other : m_touches.of(region)) {
                if (m_colours[other] == m_colours[region] && evictions < 4 * m_regions.count()) {
                    ++evictions;
                    m_colours[other] = noColour;
                    waiting.push_back(other);
                }
            }
        }
    }

private:
    std::size_t size(int region) const { return m_regions.amoebots[region].size(); }

    /// The earlier region that held most of this one. Slivers can come from another.
    int parentOf(int region, const RegionView& previous) const {
        int parent = 0;
        int lead = 0;
        for (const int amoebot : m_regions.amoebots[region]) {
            for (int sector = 0; sector < 6; ++sector) {
                if (m_regions.ofSector[amoebot][sector] != region)
                    continue;
                if (lead == 0)
                    parent = previous.regions.ofSector[amoebot][sector];
                lead += previous.regions.ofSector[amoebot][sector] == parent ? 1 : -1;
            }
        }
        return parent;
    }

    std::array<int, noColour + 1> clashes(int region) const {
        std::array<int, noColour + 1> counts{};
        for (const int other : m_touches.of(region))
            ++counts[m_colours[other]];
        return counts;
    }

    std::uint8_t bestColour(int region, int salt) const {
        const auto alongCuts = clashes(region);
        std::array<bool, noColour + 1> atCorners{};
        for (const int amoebot : m_regions.amoebots[region]) {
            for (const int other : m_regions.ofSector[amoebot])
                atCorners[m_colours[other]] = true;
        }
        // Choosing by position keeps most colours unchanged when the drawing is edited elsewhere.
        const Cell place = m_structure.cell(m_regions.amoebots[region].front());
        const std::uint64_t start = m_regions.count() == 1 ? 0 : scramble(place.x * goldenStep + place.y) + salt;
        const auto cost = [&](int colour) { return std::pair(alongCuts[colour], atCorners[colour]); };
        auto best = static_cast<std::uint8_t>(start % regionColourCount);
        for (int step = 1; step < regionColourCount; ++step) {
            if (const auto colour = static_cast<std::uint8_t>((start + step) % regionColourCount);
                cost(colour) < cost(best))
                best = colour;
        }
        return best;
    }

    const Structure& m_structure;
    const Regions& m_regions;
    Touches m_touches;
    std::vector<std::uint8_t>& m_colours;
};

} // namespace

std::shared_ptr<RegionView> makeRegionView(const Structure& structure, Cuts cuts, const RegionView* previous) {
    auto view = std::make_shared<RegionView>();
    view->cuts = std::move(cuts);
    view->newest = view->cuts;
    view->gates = view->cuts;
    view->regions = findRegions(structure, view->cuts);
    Colouring colouring(structure, *view);
    if (previous != nullptr && previous->cuts.size() == view->cuts.size()) {
        for (int amoebot = 0; amoebot < structure.size(); ++amoebot)
            view->newest[amoebot] -= previous->cuts[amoebot];
        colouring.inherit(*previous);
    }
    colouring.colourTheRest();
    return view;
}

std::shared_ptr<const RegionView> makeMergedView(const Structure& structure, std::shared_ptr<const RegionView> unmerged,
                                                 Regions merged) {
    auto view = std::make_shared<RegionView>();
    view->cuts = cutsBetween(merged, unmerged->cuts);
    view->gates = unmerged->gates;
    view->regions = std::move(merged);
    view->unmerged = std::move(unmerged);
    Colouring(structure, *view).colourTheRest();
    return view;
}

std::shared_ptr<const RegionView> withoutNewestCuts(const std::shared_ptr<const RegionView>& view) {
    if (!view)
        return nullptr;
    auto plain = std::make_shared<RegionView>(*view);
    plain->newest.clear();
    return plain;
}

std::vector<std::shared_ptr<const RegionView>> phaseViews(const Structure& structure, std::vector<Cuts> phases,
                                                          const Job& job) {
    std::vector<std::shared_ptr<const RegionView>> views;
    for (Cuts& cuts : phases) {
        job.checkpoint(static_cast<double>(views.size()) / static_cast<double>(phases.size()));
        const auto view = makeRegionView(structure, std::move(cuts), views.empty() ? nullptr : views.back().get());
        if (views.size() == static_cast<std::size_t>(Phase::Convex))
            view->gates = views.back()->gates;
        views.push_back(view);
    }
    return views;
}

} // namespace amoeboscope
