#include "ui/pictures/composing/composition.h"

#include <QLineF>

#include <algorithm>

namespace amoeboscope {

Composition::Composition(const Structure& structure, const Viewport& viewport)
    // Arrows reach a whole edge, and far out an emblem is larger than its cell.
    : m_viewport(viewport), m_visible(visibleAmoebots(structure, viewport, std::max(1.0, 10 / viewport.spacing))) {
    for (const IndexRun run : m_visible)
        m_visibleCount += run.end - run.first;
    if (!m_visible.empty())
        m_grounds.resize(m_visible.back().end - m_visible.front().first);
    // So that isVisible() holds from the start.
    forEachVisible(
        [this](int amoebot) { m_grounds[amoebot - m_visible.front().first][0] = Ground::ofBase(Ground::body); });
}

bool Composition::isVisible(int amoebot) const {
    return !m_visible.empty() && amoebot >= m_visible.front().first && amoebot < m_visible.back().end &&
           ground(amoebot)[0].base() != Ground::absent;
}

void Composition::stamp(const Glyph& glyph, QPointF place) {
    int& index = m_recent[GlyphHash()(glyph) % m_recent.size()];
    if (index >= std::ssize(m_stamps) || m_stamps[index].glyph != glyph) {
        const auto [entry, isNew] = m_indexOf.try_emplace(glyph, static_cast<int>(m_stamps.size()));
        if (isNew)
            m_stamps.push_back({glyph, {}});
        index = entry->second;
    }
    m_stamps[index].places.push_back(place);
}

QPointF Composition::claim(const Glyph& glyph, QPointF place) {
    if (m_viewport.spacing < detailFrom::symbolsApart)
        return place;
    const auto [extent, isNew] = m_extents.try_emplace(glyph);
    for (const InkedPath& shape : isNew ? shapesOf(glyph, Theme::light(), m_viewport.spacing) : InkedPaths())
        extent->second |= shape.path.boundingRect();

    const Cell cell = m_viewport.cellAt(place);
    std::vector<QRectF> near;
    for (int x = -2; x <= 2; ++x) {
        const auto end = m_claims.upper_bound(cell + Cell{x, 2});
        for (auto claims = m_claims.lower_bound(cell + Cell{x, -2}); claims != end; ++claims)
            near.insert(near.end(), claims->second.begin(), claims->second.end());
    }
    constexpr int turns = 12;
    QPointF free = place;
    for (int trial = turns - 1; trial < 20 * turns; ++trial) {
        const int ring = trial / turns;
        free = place + QLineF::fromPolar(ring * 0.06 * m_viewport.spacing, 360.0 * trial / turns).p2();
        if (std::ranges::none_of(near,
                                 [&](const QRectF& box) { return box.intersects(extent->second.translated(free)); }))
            break;
    }
    m_claims[cell].push_back(extent->second.translated(free));
    return free;
}

void Composition::write(std::string_view text, LetterStyle style, bool dimmed, QPointF place) {
    const auto advance = [&](char letter) {
        return letterAdvance(style, m_viewport.spacing) * (letter == ',' ? 0.6 : letter == '-' ? 0.7 : 1);
    };
    for (const char letter : text)
        place.rx() -= advance(letter) / 2;
    for (const char letter : text) {
        stamp({GlyphKind::Letter, static_cast<std::uint8_t>(letter), static_cast<std::uint8_t>(style), dimmed},
              place + QPointF(advance(letter) / 2, 0));
        place.rx() += advance(letter);
    }
}

void Composition::finish() {
    const bool hasTree =
        std::ranges::any_of(m_stamps, [](const Stamps& stamps) { return stamps.glyph.kind == GlyphKind::TreeNode; });
    const auto layerOf = [hasTree](const Stamps& stamps) {
        const GlyphKind kind = stamps.glyph.kind;
        return !hasTree || kind < GlyphKind::PrunedTreeEdge ? 0 : kind <= GlyphKind::TreeEdge ? 1 : 2;
    };
    std::ranges::sort(m_stamps, {}, [&](const Stamps& stamps) {
        return std::tuple(layerOf(stamps), !stamps.glyph.dimmed, stamps.glyph);
    });
    m_belowTree = std::ranges::count(m_stamps, 0, layerOf);
    m_treeEdges = std::ranges::count(m_stamps, 1, layerOf);
    m_indexOf.clear();
    m_claims.clear();
}

} // namespace amoeboscope
