#pragma once

#include "ui/pictures/composing/composition.h"
#include "ui/pictures/glyphs/mark_looks.h"
#include "ui/pictures/glyphs/wires.h"

namespace amoeboscope {

constexpr Sectors sectorsBeside(Rays rays) {
    return Sectors::fromBits(unsigned{rays.bits()} | unsigned{rays.bits()} >> 1U | unsigned{rays.bits()} << 5U);
}

/// The scene being composed and the composition being filled, with helpers that all layers use.
struct ComposeContext {
    const Scene& scene;
    const Structure& structure;
    Composition& composition;

    double spacing() const { return composition.viewport().spacing; }
    bool shows(Overlay overlay) const { return scene.overlays.testFlag(overlay); }
    /// Far out, the cuts and names of many regions would only darken the picture.
    bool hasFewRegions() const { return scene.regions && scene.regions->regions.count() <= structure.size() / 100; }
    bool showsCuts() const { return spacing() >= (hasFewRegions() ? detailFrom::fewCuts : outlinesFrom()); }
    double outlinesFrom() const { return structure.size() <= 20'000 ? detailFrom::fewOutlines : detailFrom::outlines; }
    bool showsNames() const { return spacing() >= (hasFewRegions() ? detailFrom::fewNames : detailFrom::names); }
    Sectors inFocus(int amoebot) const { return scene.focus ? (*scene.focus)[amoebot] : Sectors::all(); }
    bool dimmed(int amoebot, Sectors sectors = Sectors::all()) const { return !inFocus(amoebot).meets(sectors); }
    QPointF placeOf(int amoebot) const { return composition.viewport().toPixel(structure.cell(amoebot)); }
    bool damaged(int amoebot) const {
        return scene.damage && scene.frame && shows(Overlay::Marks) && scene.damage->differs[amoebot];
    }
    Rays cuts(int amoebot) const {
        return scene.regions ? scene.regions->cuts[amoebot]
               : scene.frame ? scene.frame->rays(amoebot, RayMark::Cut)
                             : Rays();
    }

    /// Whether the round is about a mark of kind Note, and there is room to draw what it stands for.
    bool showsNote(Mark mark) const {
        return hasRoomForMarks() && !scene.frame->info().cuts && scene.frame->shownMarks().has(static_cast<int>(mark));
    }
    bool showsBands() const { return showsNote(Mark::BlockStart); }
    bool hasRoomForMarks() const { return scene.frame && shows(Overlay::Marks) && spacing() >= detailFrom::emblems; }

    /// The step's marks that are drawn one by one. A round that cuts has no patches: they would hide the new regions.
    MarkSet marks() const {
        MarkSet marks;
        for (const int number : scene.frame->shownMarks()) {
            const auto mark = static_cast<Mark>(number);
            const MarkInfo info = scene.frame->describe(mark);
            const bool hidden = info.kind == MarkKind::Note || (scene.frame->info().cuts && info.look.isPatch()) ||
                                (mark == Mark::BlockStart && showsBands());
            marks.set(MarkSet::only(number), !hidden);
        }
        return marks;
    }

    /// `shift` is in units of the spacing. The glyph is dimmed unless one of `sectors` is in focus.
    void stamp(int amoebot, Glyph glyph, QPointF shift = {}, Sectors sectors = Sectors::all()) const {
        glyph.dimmed = dimmed(amoebot, sectors);
        composition.stamp(glyph, placeOf(amoebot) + shift * spacing());
    }
    /// The same, but beside any other symbol that stands there.
    void stampSymbol(int amoebot, Glyph glyph, QPointF shift, Sectors sectors) const {
        glyph.dimmed = dimmed(amoebot, sectors);
        composition.stamp(glyph, composition.claim(glyph, placeOf(amoebot) + shift * spacing()));
    }
    void stampCuts(int amoebot, GlyphKind kind, Rays rays, Rays all) const {
        stampRays(amoebot, kind, rays);
        const Rays nodes = rays & nodeCutsAmong(all, structure.neighbours(amoebot));
        if (nodes.any() && spacing() >= detailFrom::emblems)
            stamp(amoebot, {.kind = GlyphKind::NodeCut, .form = static_cast<std::uint8_t>(kind), .bits = nodes.bits()},
                  {}, sectorsBeside(nodes));
    }
    void stampRays(int amoebot, GlyphKind kind, Rays rays) const {
        if (rays.none())
            return;
        const Rays lit = rays & raysTouching(inFocus(amoebot));
        if (lit.any())
            composition.stamp({.kind = kind, .bits = lit.bits()}, placeOf(amoebot));
        if (lit != rays)
            composition.stamp({.kind = kind, .dimmed = true, .bits = (rays - lit).bits()}, placeOf(amoebot));
    }
};

/// The marks and circuits of scene.frame.
class RoundLayer {
public:
    explicit RoundLayer(const ComposeContext& context);

    /// Whether the round is about its wires and marks rather than the regions.
    bool isBusy() const;
    /// Stamps an amoebot's part of the round, and tints its ground with what is too small to stamp.
    void add(int amoebot, CellGround& ground);

private:
    struct Item {
        Glyph glyph;
        QPointF shift = {};
        Sectors sectors = Sectors::all();
    };
    /// What all amoebots of a class share.
    struct ClassLook {
        std::vector<Item> items;
        /// By Ground::Signal.
        std::array<CellGround, 4> tints{};
        bool sends = false;
    };

    ClassLook classLook(int amoebot) const;
    void addParents(int amoebot, ClassLook& look) const;
    void addMarks(int amoebot, ClassLook& look) const;
    /// Whether there is room for this many emblems at this zoom.
    bool haveRoom(int count) const;

    const ComposeContext& m_context;
    const Frame& m_frame;
    AmoebotClasses m_classes;
    WireFinder m_finder;
    bool m_showsCircuits;
    MarkSet m_marks;
    MarkSet m_emblems;
    std::vector<ClassLook> m_looks;
    /// Per amoebot, or empty: the pins that the pulse has reached, and those of the lit circuit.
    std::vector<Pins> m_reached;
    std::vector<Pins> m_lit;
    std::vector<Wire> m_wires;
};

// The overlays.
void addBoundaries(const ComposeContext& context, const std::vector<Rays>& holeSides);
void addPortals(const ComposeContext& context);
void addPortalTree(const ComposeContext& context);
void addBlocks(const ComposeContext& context);
void addGates(const ComposeContext& context);
void addPaths(const ComposeContext& context);
void addNames(const ComposeContext& context);
void addCoordinates(const ComposeContext& context);
void addReadings(const ComposeContext& context);

} // namespace amoeboscope
