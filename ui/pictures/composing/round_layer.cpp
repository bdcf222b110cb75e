#include "ui/pictures/composing/layers.h"
#include "ui/pictures/glyphs/mark_looks.h"
#include "ui/pictures/scene/geometry.h"

#include <algorithm>

namespace amoeboscope {

namespace {

/// The place of one of `count` emblems that share an anchor: on an arc if it is off centre, else two to a row.
QPointF emblemPlace(QPointF anchor, int index, int count, double gap) {
    if (count > 1 && QLineF({}, anchor).length() > 0.2) {
        QLineF arm({}, anchor);
        arm.setLength(0.36);
        arm.setAngle(arm.angle() + (index - (count - 1) / 2.0) * gap * 165);
        return arm.p2();
    }
    const int rows = (count + 1) / 2;
    const int row = index / 2;
    const bool alone = index == count - 1 && count % 2 == 1;
    return anchor + QPointF(alone ? 0 : index % 2 - 0.5, row - (rows - 1) / 2.0) * gap;
}

/// The sectors through which a wire runs: the left lane of an edge lies after its ray, the right lane before it.
Sectors sectorsOfPins(Pins pins) {
    Sectors sectors;
    for (const Pin pin : pins) {
        if (pin % pinsPerEdge >= wiresPerLane)
            sectors.add(directionOf(pin));
        if (pin % pinsPerEdge <= wiresPerLane)
            sectors.add(turned(directionOf(pin), -1));
    }
    return sectors;
}

} // namespace

RoundLayer::RoundLayer(const ComposeContext& context)
    : m_context(context), m_frame(*context.scene.frame), m_classes(m_frame),
      m_finder(m_frame, m_classes, context.shows(Overlay::GlobalCircuit)),
      m_showsCircuits(context.shows(Overlay::Wires)),
      m_marks(context.shows(Overlay::Marks) ? context.marks() : MarkSet()) {
    for (const int number : m_marks) {
        const auto mark = static_cast<Mark>(number);
        if (!m_frame.describe(mark).look.isPatch() && haveRoom(m_frame.count(mark)))
            m_emblems.add(number);
    }
    m_looks.reserve(m_classes.examples.size());
    for (const int amoebot : m_classes.examples)
        m_looks.push_back(amoebot == Structure::none ? ClassLook() : classLook(amoebot));

    const Composition& composition = context.composition;
    if (m_showsCircuits && context.scene.pulse < 1 && composition.showsPulse())
        m_reached = m_finder.reached(composition.visible(), context.scene.pulse);
    if (context.scene.litCircuit) {
        m_lit.resize(context.structure.size());
        for (const CircuitPart& part : context.scene.litCircuit->parts)
            m_lit[part.amoebot] |= part.pins;
    }
}

bool RoundLayer::isBusy() const {
    return !m_frame.info().cuts &&
           (m_marks.any() || m_context.showsBands() || (m_showsCircuits && m_finder.anyInUse()));
}

bool RoundLayer::haveRoom(int count) const {
    const double spacing = m_context.spacing();
    return spacing >= detailFrom::emblems || count <= 24 ||
           count * 6000.0 <= m_context.structure.size() * spacing * spacing;
}

RoundLayer::ClassLook RoundLayer::classLook(int amoebot) const {
    ClassLook look;
    addMarks(amoebot, look);
    // One tint at a time, since a blend would be in no legend.
    using enum Ground::Signal;
    for (const Ground::Signal signal : {Hears, Sends, Lit}) {
        std::ranges::transform(look.tints[0], look.tints[static_cast<int>(signal)].begin(), [signal](Ground mark) {
            return mark.hasMark() && signal == Hears ? mark : Ground::ofSignal(signal);
        });
    }
    const auto addRays = [&](GlyphKind kind, RayMark mark) {
        if (const Rays rays = m_frame.rays(amoebot, mark); rays.any())
            look.items.push_back({{.kind = kind, .bits = rays.bits()}, {}, sectorsBeside(rays)});
    };
    if (m_context.showsCuts())
        addRays(GlyphKind::PlannedCut, RayMark::PlannedCut);
    const Rays planned = m_frame.rays(amoebot, RayMark::PlannedCut);
    const Rays nodes =
        planned & nodeCutsAmong(planned | m_frame.rays(amoebot, RayMark::Cut), m_frame.structure().neighbours(amoebot));
    if (nodes.any() && m_context.spacing() >= detailFrom::emblems)
        look.items.push_back({{.kind = GlyphKind::NodeCut,
                               .form = static_cast<std::uint8_t>(GlyphKind::PlannedCut),
                               .bits = nodes.bits()},
                              {},
                              sectorsBeside(nodes)});
    // Parent arrows are not drawn in the decomposition, which needs them only for pruning.
    const MarkSet subject = m_frame.info().step != nullptr ? m_frame.info().step->marks : MarkSet();
    if (m_context.spacing() >= detailFrom::portals && m_context.shows(Overlay::Marks) &&
        (subject & markSet({Mark::Root, Mark::Gate})) == markSet({Mark::Root}))
        addParents(amoebot, look);

    if (m_showsCircuits && m_finder.sends(amoebot)) {
        // The limit bounds the cost of a far picture, whatever the size of the structure.
        constexpr int mostDots = 10'000;
        look.sends = !haveRoom(m_finder.senderCount());
        const Sectors sending = sectorsOfPins(m_frame.sent(amoebot) & m_finder.shownPins());
        if (!look.sends)
            look.items.push_back({{GlyphKind::Sender}, {}, sending});
        else if (m_context.spacing() >= detailFrom::senderDots && m_finder.senderCount() <= mostDots)
            look.items.push_back({{GlyphKind::SenderDot}, {}, sending});
    }
    if (m_showsCircuits && m_frame.lost(amoebot).any() && haveRoom(m_frame.info().lost))
        look.items.push_back({{GlyphKind::LostBeep}, {}, sectorsOfPins(m_frame.lost(amoebot))});
    return look;
}

/// Along a cut, the arrows of the two regions each keep to their own side.
void RoundLayer::addParents(int amoebot, ClassLook& look) const {
    const Rays cuts = m_frame.rays(amoebot, RayMark::Cut);
    if (const Rays rays = m_frame.rays(amoebot, RayMark::Parent); cuts.none()) {
        if (rays.any())
            look.items.push_back({{.kind = GlyphKind::Parent, .bits = rays.bits()}, {}, sectorsBeside(rays)});
        return;
    }
    for (const Lane lane : m_frame.parentLanes(amoebot)) {
        const Direction ray = laneDirection(lane);
        const double aside = !cuts.has(ray) ? 0 : isLeft(lane) ? 0.16 : -0.16;
        look.items.push_back({{.kind = GlyphKind::Parent, .bits = Rays::only(ray).bits()},
                              leftOf(ray) * aside,
                              sectorsOf(Lanes::only(lane))});
    }
}

void RoundLayer::addMarks(int amoebot, ClassLook& look) const {
    struct Emblem {
        Sectors run;
        Mark mark;
    };
    std::vector<Emblem> emblems;
    const Rays cuts = m_frame.rays(amoebot, RayMark::Cut);
    const Step* const step = m_frame.info().step;
    const bool close = m_context.spacing() >= detailFrom::wires;
    // With one copy and at most one boundary occurrence, a patch can have the whole cell.
    const Rays neighbours = m_frame.structure().neighbours(amoebot);
    const bool undivided = cuts.none() && (raysAfter(Sectors::fromBits(neighbours.bits())) - neighbours).count() <= 1;
    for (const int number : m_frame.marks(amoebot) & m_marks) {
        const auto mark = static_cast<Mark>(number);
        const Sectors sectors = m_frame.marked(amoebot, mark);
        // The PascMember mark is drawn only where there is no other mark.
        const bool minor = mark == Mark::PascMember;
        if (m_emblems.has(number)) {
            forEachRun(
                close ? sectors : Sectors::all(), close && !m_frame.info().cuts ? cuts : Rays(), [&](Sectors run) {
                    if (!minor || std::ranges::none_of(emblems, [run](Emblem other) { return other.run.meets(run); }))
                        emblems.push_back({run, mark});
                });
        } else if (close) {
            // A patch across a cut is one shape, unless a focus may dim one side of it.
            forEachRun(undivided ? Sectors::all() : sectors, m_context.scene.focus ? cuts : Rays(), [&](Sectors run) {
                const Ribbon ribbon = Ribbon::of(mark, step != nullptr ? step->portals : Axis::Y, neighbours);
                look.items.push_back({{GlyphKind::Area, static_cast<std::uint8_t>(mark), ribbon.packed(), false,
                                       run.bits(), m_frame.describe(mark).look},
                                      {},
                                      run});
            });
        } else {
            // Sectors are too small to see here, unless the mark stops at a cut.
            for (const int sector : cuts.any() ? sectors : Sectors::all()) {
                if (!minor || !look.tints[0][sector].hasMark())
                    look.tints[0][sector] = Ground::ofMark(mark);
            }
        }
    }

    const auto near = [](Emblem a, Emblem b) { return QLineF(anchorOf(a.run), anchorOf(b.run)).length() < 0.22; };
    const bool single = emblems.size() == 1;
    while (!emblems.empty()) {
        const Emblem first = emblems.front();
        const auto rest = std::ranges::partition(emblems, [&](Emblem other) { return near(first, other); });
        std::ranges::sort(emblems.begin(), rest.begin(), {}, &Emblem::mark);
        const int count = static_cast<int>(rest.begin() - emblems.begin());
        const bool whole = first.run.count() >= 4 || single;
        TokenSize size = whole || count <= 2 ? TokenSize::Shared : TokenSize::Small;
        if (m_frame.info().cuts)
            size = TokenSize::Small; // A node's cut is only half an edge long, and must stay in sight.
        else if (whole && count == 1)
            size = TokenSize::Whole;
        const QPointF anchor = anchorOf(first.run);
        for (int index = 0; index < count; ++index) {
            look.items.push_back(
                {{GlyphKind::Token, static_cast<std::uint8_t>(emblems[index].mark), static_cast<std::uint8_t>(size),
                  false, 0, m_frame.describe(emblems[index].mark).look},
                 emblemPlace(anchor, index, count, size == TokenSize::Small ? 0.28 : 0.37),
                 emblems[index].run});
        }
        emblems.erase(emblems.begin(), rest.begin());
    }
}

void RoundLayer::add(int amoebot, CellGround& ground) {
    const ClassLook& look = m_looks[m_frame.classOf(amoebot)];
    for (const Item& item : look.items) {
        if (item.glyph.kind == GlyphKind::Token)
            m_context.stampSymbol(amoebot, item.glyph, item.shift, item.sectors);
        else
            m_context.stamp(amoebot, item.glyph, item.shift, item.sectors);
    }

    Ground::Signal signal = Ground::Signal::None;
    if (m_showsCircuits) {
        const Pins heard = !m_reached.empty()           ? m_reached[amoebot]
                           : m_finder.senderCount() > 0 ? m_frame.heard(amoebot) & m_finder.shownPins()
                                                        : Pins();
        const Pins lit = m_lit.empty() ? Pins() : m_lit[amoebot];
        if (m_context.spacing() >= detailFrom::wires) {
            m_finder.wiresOf(amoebot, m_wires);
            for (const Wire& wire : m_wires) {
                if (!m_finder.isDrawn(amoebot, wire))
                    continue;
                Glyph glyph{wire.pins.meets(heard) ? GlyphKind::BeepingWire : GlyphKind::SilentWire,
                            static_cast<std::uint8_t>(wire.role), wirePart(m_finder.style(), wire.end), false,
                            wire.drawn.bits()};
                const Sectors sectors = m_context.scene.focus ? sectorsOfPins(wire.pins) : Sectors::all();
                m_context.stamp(amoebot, glyph, {}, sectors);
                glyph.kind = GlyphKind::LitWire;
                if (wire.pins.meets(lit))
                    m_context.stamp(amoebot, glyph, {}, sectors);
            }
            return;
        }
        signal = lit.any()     ? Ground::Signal::Lit
                 : look.sends  ? Ground::Signal::Sends
                 : heard.any() ? Ground::Signal::Hears
                               : Ground::Signal::None;
    }
    // Zoomed out, damage is shown only as a tint, so no other tint may replace it.
    if (m_context.spacing() < detailFrom::emblems && m_context.damaged(amoebot))
        return;
    const CellGround& tints = look.tints[static_cast<int>(signal)];
    std::ranges::transform(ground, tints, ground.begin(), std::bit_or());
}

} // namespace amoeboscope
