#include "ui/pictures/composing/legend.h"

#include "ui/pictures/composing/composition.h"
#include "ui/pictures/glyphs/mark_looks.h"
#include "ui/pictures/glyphs/outlines.h"
#include "ui/pictures/glyphs/wires.h"

#include <QPainter>

#include <algorithm>
#include <map>

namespace amoeboscope {

namespace {

struct LegendRow {
    Glyph sample;
    const char* name;
    /// Whether each form of this kind of glyph has its own legend entry.
    bool byForm = false;
};

constexpr std::uint64_t uprightRays = Rays::of({nne, ssw}).bits();
constexpr std::uint64_t acrossPins = Pins::of({wiresPerLane, west* pinsPerEdge + wiresPerLane}).bits();

constexpr Glyph wireSample(WireRole role, GlyphKind kind = GlyphKind::BeepingWire) {
    return {.kind = kind, .form = static_cast<std::uint8_t>(role), .bits = acrossPins};
}

/// An entry's symbol is its row here, or the number of rows plus its mark.
constexpr std::array legendRows{
    LegendRow{{GlyphKind::Sender}, "Beeps"},
    LegendRow{{GlyphKind::SenderDot}, "Beeps"},
    LegendRow{{GlyphKind::LostBeep}, "Muted: its beep is lost"},
    LegendRow{{GlyphKind::Damaged}, "Memory differs from the undisturbed run"},
    LegendRow{wireSample(WireRole::Message), "Circuit with a beep", true},
    LegendRow{wireSample(WireRole::Message, GlyphKind::SilentWire), "Silent circuit", true},
    LegendRow{wireSample(WireRole::Vote), "Voting circuit, thick with a beep", true},
    LegendRow{wireSample(WireRole::Primary), "Primary wire of PASC, thick with a beep", true},
    LegendRow{wireSample(WireRole::Secondary), "Secondary wire of PASC, thick with a beep", true},
    LegendRow{wireSample(WireRole::TourPrimary), "Euler tour: the beep on its primary wire", true},
    LegendRow{wireSample(WireRole::TourSecondary), "Euler tour: the beep on its secondary wire", true},
    LegendRow{{.kind = GlyphKind::LitWire, .bits = acrossPins}, "Circuit under the pointer"},
    LegendRow{{GlyphKind::Stray}, "Not joined to the largest part"},
    LegendRow{{.kind = GlyphKind::NewCut, .bits = uprightRays}, "Newest cut"},
    LegendRow{{.kind = GlyphKind::Cut, .bits = uprightRays}, "Cut"},
    LegendRow{{.kind = GlyphKind::NeedlessCut, .bits = uprightRays}, "Needless cut, undone by merging"},
    LegendRow{{.kind = GlyphKind::PlannedCut, .bits = uprightRays}, "Planned cut"},
    LegendRow{{.kind = GlyphKind::NodeCut, .form = static_cast<std::uint8_t>(GlyphKind::Cut), .bits = 1}, "Node cut"},
    LegendRow{{.kind = GlyphKind::Parent, .bits = 1}, "Towards the parent"},
    LegendRow{{.kind = GlyphKind::Gate, .bits = uprightRays}, "Gate"},
    LegendRow{{.kind = GlyphKind::HoleRim, .bits = 0b000110}, "Rim of a hole"},
    LegendRow{{.kind = GlyphKind::OuterRim, .bits = 0b000110}, "Outer rim"},
    LegendRow{{.kind = GlyphKind::Portal, .form = 0}, "x-portal", true},
    LegendRow{{.kind = GlyphKind::Portal, .form = 1}, "y-portal", true},
    LegendRow{{.kind = GlyphKind::Portal, .form = 2}, "z-portal", true},
    LegendRow{{GlyphKind::TreeNode, 0}, "Portal tree: one dot per portal", true},
    LegendRow{{GlyphKind::TreeNode, 1}, "Pruned portal's dot", true},
    LegendRow{{.kind = GlyphKind::Band, .form = 1, .bits = 0b001001}, "Block"},
    LegendRow{{GlyphKind::StoredBit, static_cast<std::uint8_t>(Mark::MaximumCandidate), 1}, "Stored bit", true},
    LegendRow{{GlyphKind::StoredBit, static_cast<std::uint8_t>(Mark::MinimumCandidate), 1},
              "Stored bit for the WNW end",
              true},
    LegendRow{{.kind = GlyphKind::Loop, .bits = 1}, "Loop around a hole (the viewer's)"},
    LegendRow{{.kind = GlyphKind::Path, .bits = 1}, "Shortest paths from A to B"},
    LegendRow{{.kind = GlyphKind::StressedPath, .bits = 1}, "A shortest path from A to B"},
    LegendRow{{.kind = GlyphKind::OtherPath, .bits = 1}, "Other shortest paths"},
    LegendRow{{.kind = GlyphKind::Detour, .bits = 1}, "The tree's path from A to B, which is longer"},
    LegendRow{{.kind = GlyphKind::PathPortal, .form = 0}, "x-portals on the way from A to B", true},
    LegendRow{{.kind = GlyphKind::PathPortal, .form = 1}, "y-portals on the way from A to B", true},
    LegendRow{{.kind = GlyphKind::PathPortal, .form = 2}, "z-portals on the way from A to B", true},
    LegendRow{{.kind = GlyphKind::EscapingPath, .bits = 1}, "Shortest path that leaves the region"},
    LegendRow{{GlyphKind::Bubble, 1, 1}, "Number read so far (viewer's aid, not in memory)"},
};
constexpr int legendRowCount = static_cast<int>(legendRows.size());

constexpr int rowOf(GlyphKind kind, int form = 0) {
    for (int row = 0; row < legendRowCount; ++row) {
        const LegendRow& entry = legendRows[row];
        if (entry.sample.kind == kind && (!entry.byForm || entry.sample.form == form))
            return row;
    }
    return -1;
}

/// The row that each Ground::Signal stands in for far out.
constexpr std::array signalRows{-1, rowOf(GlyphKind::BeepingWire), rowOf(GlyphKind::Sender), rowOf(GlyphKind::LitWire)};

constexpr int symbolOf(Mark mark) {
    return legendRowCount + static_cast<int>(mark);
}

constexpr int symbolOf(WireRole role) {
    return rowOf(GlyphKind::BeepingWire, static_cast<int>(role));
}

/// Two that share one entry when both are in the picture, so that a legend can be taken in at a glance.
struct LegendPair {
    int one;
    int other;
    const char* name;
};

constexpr std::array legendPairs{
    LegendPair{symbolOf(WireRole::Message), rowOf(GlyphKind::SilentWire), "Circuit: thick with a beep, else thin"},
    LegendPair{symbolOf(WireRole::Primary), symbolOf(WireRole::Secondary),
               "PASC: primary wire, and dashed secondary; thick with the beep"},
    LegendPair{symbolOf(WireRole::TourPrimary), symbolOf(WireRole::TourSecondary),
               "Euler tour of the beep, dashed where PASC reads a 1"},
    LegendPair{rowOf(GlyphKind::Cut), rowOf(GlyphKind::NodeCut), "Cut; a wedge is a node cut"},
    LegendPair{rowOf(GlyphKind::TreeNode, 0), rowOf(GlyphKind::TreeNode, 1),
               "Portal tree: one dot per portal, hollow once pruned"},
    LegendPair{rowOf(GlyphKind::StoredBit, static_cast<int>(Mark::MaximumCandidate)),
               rowOf(GlyphKind::StoredBit, static_cast<int>(Mark::MinimumCandidate)),
               "Stored bit: square for the ESE end, circle for WNW"},
    LegendPair{symbolOf(Mark::MaximumCandidate), symbolOf(Mark::MinimumCandidate),
               "Candidate for the ESE end △ or the WNW end ▼"},
    LegendPair{symbolOf(Mark::GateG), symbolOf(Mark::GateGPrime), "Gates G and G'"},
    LegendPair{symbolOf(Mark::MeetsG), symbolOf(Mark::MeetsGPrime), "Portal that touches G (wide) or G' (narrow)"},
    LegendPair{symbolOf(Mark::SharedPortal), symbolOf(Mark::FacingPortal),
               "Shared portal (mesh) or facing portal (stripes)"},
    LegendPair{symbolOf(Mark::PointG), symbolOf(Mark::PointGPrime), "Corners g and g' of M"},
    LegendPair{symbolOf(Mark::Middle), symbolOf(Mark::PointG), "Middle region M, with its corners g and g'"},
    LegendPair{symbolOf(Mark::Root), symbolOf(Mark::Marked), "Root, and amoebot marked for counting"},
};

int symbolOf(const Glyph& glyph) {
    if (glyph.kind == GlyphKind::Area || glyph.kind == GlyphKind::Token)
        return symbolOf(Mark{glyph.form});
    if (glyph.kind == GlyphKind::SilentWire && WireRole{glyph.form} != WireRole::Message)
        return symbolOf(WireRole{glyph.form});
    return rowOf(glyph.kind, glyph.form);
}

/// Without a composition, only the shared marks are known.
LegendEntry entryFor(int symbol, bool tint, const Composition* composition = nullptr) {
    if (symbol < legendRowCount)
        return {tint && symbol == rowOf(GlyphKind::BeepingWire) ? "Hears a beep" : legendRows[symbol].name, symbol,
                tint};
    const auto mark = static_cast<Mark>(symbol - legendRowCount);
    const MarkInfo info = composition != nullptr ? composition->describe(mark) : describe(mark);
    return {QString::fromUtf8(info.name), symbol, tint, {}, info.look};
}

Ground swatchGround(const LegendEntry& entry) {
    const Ground body = Ground::ofBase(Ground::body);
    if (entry.symbol == rowOf(GlyphKind::Stray))
        return Ground::ofBase(Ground::stray);
    if (entry.symbol == rowOf(GlyphKind::Damaged))
        return Ground::ofBase(Ground::damaged);
    if (entry.symbol == rowOf(GlyphKind::SenderDot))
        return body | Ground::ofSignal(Ground::Signal::Sends);
    if (!entry.tint)
        return body;
    if (entry.symbol >= legendRowCount)
        return body | Ground::ofMark(static_cast<Mark>(entry.symbol - legendRowCount));
    const auto signal = std::ranges::find(signalRows, entry.symbol) - signalRows.begin();
    return body | Ground::ofSignal(static_cast<Ground::Signal>(signal));
}

} // namespace

std::vector<LegendEntry> legendOf(const Composition& composition) {
    std::map<int, bool> tintBySymbol;
    for (int number = 0; number < Ground::count; ++number) {
        const Ground ground = Ground::numbered(number);
        if (!composition.uses(ground))
            continue;
        if (ground.hasMark())
            tintBySymbol[legendRowCount + static_cast<int>(ground.mark())] = true;
        if (ground.base() == Ground::stray)
            tintBySymbol[rowOf(GlyphKind::Stray)] = true;
        if (ground.base() == Ground::damaged)
            tintBySymbol[rowOf(GlyphKind::Damaged)] = true;
        tintBySymbol[signalRows[static_cast<int>(ground.signal())]] = true;
    }
    const double reach = composition.viewport().spacing / 4;
    const QRectF picture = composition.viewport().rect().adjusted(-reach, -reach, reach, reach);
    for (const auto& [glyph, places] : composition.stamps()) {
        if (std::ranges::none_of(places, [&](QPointF place) { return picture.contains(place); }))
            continue;
        tintBySymbol[symbolOf(glyph)] = false;
    }
    tintBySymbol.erase(-1);
    // A dot stands on the senders' tint, and its swatch shows both.
    if (tintBySymbol.contains(rowOf(GlyphKind::SenderDot)))
        tintBySymbol.erase(rowOf(GlyphKind::Sender));

    std::vector<LegendEntry> entries;
    entries.reserve(tintBySymbol.size());
    for (const auto& [symbol, tint] : tintBySymbol)
        entries.push_back(entryFor(symbol, tint, &composition));
    for (const LegendPair& pair : legendPairs) {
        const auto one = std::ranges::find(entries, pair.one, &LegendEntry::symbol);
        const auto other = std::ranges::find(entries, pair.other, &LegendEntry::symbol);
        if (one != entries.end() && other != entries.end() && one->tint == other->tint) {
            *one = {pair.name, pair.one, one->tint, pair.other};
            entries.erase(other);
        }
    }
    return entries;
}

std::vector<LegendEntry> legendOf(Scene scene, const Viewport& viewport) {
    // The grid is in no legend, and its cost follows the size of the view rather than that of the structure.
    scene.overlays.setFlag(Overlay::Grid, false);
    return legendOf(Composer().compose(scene, viewport));
}

void paintSwatch(QPainter& painter, const QRectF& box, const LegendEntry& entry, const Theme& theme) {
    if (entry.partner) {
        const QSizeF size = box.size() * 0.72;
        // Only shared marks come in pairs.
        paintSwatch(painter, {box.topLeft() - QPointF(2, 0), size}, entryFor(entry.symbol, entry.tint), theme);
        paintSwatch(painter, {box.bottomRight() - QPointF(size.width() - 3, size.height()), size},
                    entryFor(*entry.partner, entry.tint), theme);
        return;
    }
    // Drawn as in a close picture and then scaled, so that line widths keep their proportions.
    constexpr double spacing = 32;
    const double scale = std::min(box.width(), box.height()) / (2 * cellRadius * spacing);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(box.center());
    painter.scale(scale, scale);
    const auto draw = [&](const Glyph& glyph, double zoom = 1) {
        for (const InkedPath& shape : shapesOf(glyph, theme, spacing * zoom))
            paintShape(painter, shape);
    };
    paintShape(painter,
               {scaledOutline(sectorOutline(Sectors::all()), spacing), swatchGround(entry).colour(theme, entry.look)});

    if (!entry.tint && entry.symbol >= legendRowCount) {
        const auto mark = static_cast<std::uint8_t>(entry.symbol - legendRowCount);
        if (entry.look.isPatch())
            draw({GlyphKind::Area, mark,
                  Ribbon::of(Mark{mark}, Axis::X, isGate(Mark{mark}) ? Rays() : Rays::all()).packed(), false,
                  Sectors::all().bits(), entry.look},
                 1.1);
        else
            draw({.kind = GlyphKind::Token, .form = mark, .look = entry.look}, 1.35);
    } else if (!entry.tint) {
        const Glyph sample = legendRows[entry.symbol].sample;
        if (sample.kind == GlyphKind::Parent || (sample.kind >= GlyphKind::Path && sample.kind <= GlyphKind::Loop) ||
            sample.kind == GlyphKind::NodeCut)
            painter.translate(-spacing / 2, 0);
        if (sample.kind == GlyphKind::HoleRim || sample.kind == GlyphKind::OuterRim)
            painter.translate(0, spacing / 3);
        if (sample.kind == GlyphKind::Bubble) {
            painter.scale(2.2, 2.2);
            draw(sample);
            draw({GlyphKind::Letter, '5', static_cast<std::uint8_t>(LetterStyle::Distance)});
        } else {
            const bool small = sample.kind == GlyphKind::Portal || sample.kind == GlyphKind::PathPortal ||
                               sample.kind == GlyphKind::TreeNode || sample.kind == GlyphKind::StoredBit;
            if (sample.kind == GlyphKind::Band)
                draw({.kind = GlyphKind::Band, .bits = sample.bits});
            draw(sample, small ? 1.8 : 1);
        }
    }
    painter.restore();
}

} // namespace amoeboscope
