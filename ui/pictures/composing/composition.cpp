#include "ui/pictures/composing/composition.h"

#include <algorithm>

namespace amoeboscope {

Composition::Composition(const Structure& structure, const Viewport& viewport)
    // Arrows reach a whole edge, and far out an emblem is larger than its cell.
    : m_viewport(viewport), m_visible(visibleAmoebots(structure, viewport, std::max(1.0, 10 / viewport.spacing))) {
    for (const IndexRun run : m_visible)
        m_visibleCount += run.end - run.first;
    if (!m_visible.empty())
        m_grounds.resize(m_visible.back().end - m_visible.front().first);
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
    std::ranges::sort(m_stamps, {}, [](const Stamps& stamps) { return std::pair(!stamps.glyph.dimmed, stamps.glyph); });
    m_indexOf.clear();
}

} // namespace amoeboscope
