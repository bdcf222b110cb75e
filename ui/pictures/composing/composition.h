#pragma once

#include "core/simulator/memory.h"
#include "ui/pictures/composing/legend.h"
#include "ui/pictures/glyphs/glyph.h"
#include "ui/pictures/glyphs/ground.h"

#include <map>
#include <span>
#include <unordered_map>

namespace amoeboscope {

/// The least spacing, in pixels, at which each kind of detail is drawn.
namespace detailFrom {
inline constexpr double fewCuts = 1.5;
inline constexpr double fewOutlines = 4;
inline constexpr double fewNames = 4;
inline constexpr double senderDots = 4;
inline constexpr double portals = 5;
inline constexpr double outlines = 7;
inline constexpr double grid = 9;
inline constexpr double emblems = 9;
inline constexpr double wires = 14;
inline constexpr double names = 18;
inline constexpr double distances = 22;
inline constexpr double symbolsApart = 22;
inline constexpr double coordinates = 38;
inline constexpr double bits = 64;
} // namespace detailFrom

/// Every place where one glyph stands, in pixels.
struct Stamps {
    Glyph glyph;
    std::vector<QPointF> places;
};

/// What a picture holds, whatever its theme and device: a ground colour per sector, and glyphs on top. The screen, the
/// exports and the legend all start from it.
class Composition {
public:
    Composition() = default;
    Composition(const Structure& structure, const Viewport& viewport);

    const Viewport& viewport() const { return m_viewport; }
    const std::vector<IndexRun>& visible() const { return m_visible; }
    int visibleCount() const { return m_visibleCount; }
    /// Whether beeps are animated as they spread. With more amoebots in view, that would be too slow.
    bool showsPulse() const { return m_visibleCount <= 15'000; }

    template <class Visit>
    void forEachVisible(Visit visit) const {
        for (const IndexRun run : m_visible) {
            for (int amoebot = run.first; amoebot < run.end; ++amoebot)
                visit(amoebot);
        }
    }

    /// The amoebot must be visible.
    const CellGround& ground(int amoebot) const { return m_grounds[amoebot - m_visible.front().first]; }
    /// Takes Structure::none too.
    bool isVisible(int amoebot) const;
    void setGround(int amoebot, const CellGround& ground) {
        m_grounds[amoebot - m_visible.front().first] = ground;
        for (const Ground sector : ground)
            m_groundsUsed[sector.number()] = true;
    }
    /// Needed to describe an algorithm's own marks.
    void setLayout(std::shared_ptr<const Layout> layout) { m_layout = std::move(layout); }
    MarkInfo describe(Mark mark) const { return m_layout ? m_layout->describe(mark) : amoeboscope::describe(mark); }
    QColor colourOf(Ground ground, const Theme& theme) const {
        return ground.colour(theme, ground.hasMark() ? describe(ground.mark()).look : MarkLook());
    }
    bool uses(Ground ground) const { return m_groundsUsed[ground.number()]; }

    /// From the bottom up, once finish() has been called.
    const std::vector<Stamps>& stamps() const { return m_stamps; }
    /// The same in three layers. A tree's edges can be of any length, so no sprites are made of them.
    std::span<const Stamps> belowTree() const { return std::span(m_stamps).first(m_belowTree); }
    std::span<const Stamps> treeEdges() const { return std::span(m_stamps).subspan(m_belowTree, m_treeEdges); }
    std::span<const Stamps> aboveTree() const { return std::span(m_stamps).subspan(m_belowTree + m_treeEdges); }
    void stamp(const Glyph& glyph, QPointF place);
    /// Reserves and returns the nearest place that no other glyph has claimed. Zoomed out, returns `place`.
    QPointF claim(const Glyph& glyph, QPointF place);
    /// Centres one line of letters on a place.
    void write(std::string_view text, LetterStyle style, bool dimmed, QPointF place);
    void finish();

private:
    Viewport m_viewport;
    std::shared_ptr<const Layout> m_layout;
    std::vector<IndexRun> m_visible;
    int m_visibleCount = 0;
    /// From the first visible amoebot to the last.
    std::vector<CellGround> m_grounds;
    std::vector<std::uint8_t> m_groundsUsed = std::vector<std::uint8_t>(Ground::count);
    std::vector<Stamps> m_stamps;
    std::size_t m_belowTree = 0;
    std::size_t m_treeEdges = 0;
    std::unordered_map<Glyph, int, GlyphHash> m_indexOf;
    /// A cache in front of m_indexOf, whose look-up would dominate the cost of a zoomed-out picture.
    std::array<int, 512> m_recent{};
    std::unordered_map<Glyph, QRectF, GlyphHash> m_extents;
    /// The boxes that claim() has reserved, by the cell of the place that was asked for.
    std::map<Cell, std::vector<QRectF>> m_claims;
};

/// Keeps what depends on the structure alone from one picture to the next.
class Composer {
public:
    Composition compose(const Scene& scene, const Viewport& viewport);

private:
    const std::vector<Rays>& holeSides(const std::shared_ptr<const Structure>& structure);

    std::weak_ptr<const Structure> m_structure;
    /// Per amoebot, the rays that point into a hole.
    std::vector<Rays> m_holeSides;
};

/// About how many points of the grid a picture draws.
double gridPointsIn(const Scene& scene, const Viewport& viewport);

std::vector<LegendEntry> legendOf(const Composition& composition);
void paintStamps(QPainter& painter, const Stamps& stamps, const Theme& theme, double spacing);
/// Ground and glyphs as vectors. `structure` may be null.
void paintComposition(QPainter& painter, const Composition& composition, const Structure* structure,
                      const Theme& theme);

} // namespace amoeboscope
