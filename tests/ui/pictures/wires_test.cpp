#include "tests/support/suite.h"
#include "tests/ui/pictures/pictures.h"
#include "ui/pictures/composing/composition.h"
#include "ui/pictures/composing/hit_test.h"
#include "ui/pictures/glyphs/wires.h"

#include <numeric>
#include <set>

using namespace amoeboscope;

namespace {

struct DrawnWire {
    int amoebot;
    Pins places;
    bool beeping;
    QPainterPath path;
};

std::vector<DrawnWire> drawnWires(const Scene& scene, const Viewport& viewport) {
    std::vector<DrawnWire> wires;
    const Composition composition = Composer().compose(scene, viewport);
    for (const auto& [glyph, places] : composition.stamps()) {
        if (glyph.kind != GlyphKind::SilentWire && glyph.kind != GlyphKind::BeepingWire)
            continue;
        const QPainterPath path = shapesOf(glyph, Theme::light(), viewport.spacing).front().path;
        for (const QPointF place : places) {
            wires.push_back({scene.structure->find(viewport.cellAt(place)), Pins::fromBits(glyph.bits),
                             glyph.kind == GlyphKind::BeepingWire, path.translated(place)});
        }
    }
    return wires;
}

/// Whether it beeps, and through which amoebots it runs.
using CircuitOutline = std::pair<bool, std::set<int>>;

/// Follows the drawn lines from cell to cell, as an eye would. A line with a loose end spoils the answer.
std::multiset<CircuitOutline> circuitsInPicture(const Structure& structure, const std::vector<DrawnWire>& wires) {
    std::map<std::pair<int, Pin>, std::size_t> wireAtPlace;
    for (std::size_t index = 0; index < wires.size(); ++index) {
        for (const Pin place : wires[index].places) {
            if (!wireAtPlace.try_emplace({wires[index].amoebot, place}, index).second)
                return {{false, {-1}}};
        }
    }
    std::multiset<CircuitOutline> circuits;
    std::vector<bool> seen(wires.size());
    for (std::size_t start = 0; start < wires.size(); ++start) {
        if (seen[start])
            continue;
        CircuitOutline circuit{wires[start].beeping, {}};
        seen[start] = true;
        for (std::vector<std::size_t> open{start}; !open.empty();) {
            const DrawnWire& wire = wires[open.back()];
            open.pop_back();
            circuit.second.insert(wire.amoebot);
            for (const Pin place : wire.places) {
                const auto next =
                    wireAtPlace.find({structure.neighbour(wire.amoebot, directionOf(place)), linkedPin(place)});
                if (next == wireAtPlace.end() || wires[next->second].beeping != circuit.first)
                    return {{false, {-2}}};
                if (!seen[next->second])
                    open.push_back(next->second);
                seen[next->second] = true;
            }
        }
        circuits.insert(circuit);
    }
    return circuits;
}

/// The circuits that join two amoebots or more and hold a partition set or a sender, but no silent part of an Euler
/// tour.
std::multiset<CircuitOutline> circuitsInUse(const Frame& frame) {
    std::multiset<CircuitOutline> circuits;
    std::vector<Pins> seen(frame.structure().size(), globalPins);
    for (int amoebot = 0; amoebot < frame.structure().size(); ++amoebot) {
        const auto sets = frame.partitionSets(amoebot);
        for (const Pin pin : std::accumulate(sets.begin(), sets.end(), frame.sent(amoebot), std::bit_or())) {
            if (seen[amoebot].has(pin))
                continue;
            const Circuit circuit = traceCircuit(frame, amoebot, pin);
            std::set<int> amoebots;
            for (const CircuitPart& part : circuit.parts) {
                seen[part.amoebot] |= part.pins;
                amoebots.insert(part.amoebot);
            }
            const bool silentTour = circuit.senders.empty() && isOnTour(frame.roleOf(amoebot, Pins::only(pin)));
            if (amoebots.size() > 1 && !silentTour)
                circuits.emplace(!circuit.senders.empty(), amoebots);
        }
    }
    return circuits;
}

std::set<int> amoebotsWith(GlyphKind kind, const Scene& scene, const Viewport& viewport) {
    std::set<int> amoebots;
    const Composition composition = Composer().compose(scene, viewport);
    for (const auto& [glyph, places] : composition.stamps()) {
        for (const QPointF place : glyph.kind == kind ? places : std::vector<QPointF>())
            amoebots.insert(scene.structure->find(viewport.cellAt(place)));
    }
    return amoebots;
}

} // namespace

class WiresTest : public QObject {
    Q_OBJECT

private slots:
    void drawsTheCircuitsAndSendersOfEveryRound_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("algorithm");
        for (const char* name : {"rule-u-turn", "three-holes-meet", "rule-branch-portal"})
            QTest::newRow(name) << name << "decomposition";
        for (const char* algorithm : {"spanning-tree", "global-maxima-log2", "pasc", "root-and-prune"})
            QTest::newRow(algorithm) << "hexagon" << algorithm;
    }

    void drawsTheCircuitsAndSendersOfEveryRound() {
        QFETCH(QString, name);
        QFETCH(QString, algorithm);
        const auto recording = testing::recordedCase(name.toStdString(), algorithm.toStdString());
        const Structure& structure = *recording->input().structure;
        const Viewport viewport = testing::viewportAround(structure, 30);
        RoundScenes scenes(recording);
        for (int round = 0; round <= recording->lastRound(); ++round) {
            const Scene scene = scenes.at(round);
            QVERIFY2(circuitsInPicture(structure, drawnWires(scene, viewport)) == circuitsInUse(*scene.frame),
                     qPrintable(QString::number(round)));
            std::set<int> senders;
            for (int amoebot = 0; amoebot < structure.size(); ++amoebot) {
                if (scene.frame->sent(amoebot).meets(~globalPins))
                    senders.insert(amoebot);
            }
            QCOMPARE(amoebotsWith(GlyphKind::Sender, scene, viewport), senders);
        }
    }

    void farOutManySendersWearADot() {
        const auto recording = testing::recordedCase("sieve");
        const Scene scene = RoundScenes(recording).at(2);
        const Structure& structure = *scene.structure;
        const std::set<int> senders = amoebotsWith(GlyphKind::Sender, scene, testing::viewportAround(structure, 30));
        const Viewport far = testing::viewportAround(structure, 5);
        QVERIFY(senders.size() > 24);
        QCOMPARE(amoebotsWith(GlyphKind::SenderDot, scene, far), senders);
        QCOMPARE(std::ranges::count(legendOf(scene, far), "Beeps", &LegendEntry::name), 1);
    }

    void beepsReachThePixelsAndThePointerFindsThem() {
        const auto recording = testing::recordedCase("thick-ring");
        const Viewport viewport = testing::viewportAround(*recording->input().structure, 70);
        RoundScenes scenes(recording);
        Scene scene = scenes.at(recording->steps()[1].first);
        scene.overlays = Overlay::Wires;
        SceneRenderer renderer;
        const QImage& image = renderer.render(scene, viewport, Theme::light());
        const std::set<int> ringed = amoebotsWith(GlyphKind::Sender, scene, viewport);
        std::array<int, 2> tried{};
        for (const DrawnWire& wire : drawnWires(scene, viewport)) {
            if (ringed.contains(wire.amoebot))
                continue;
            const QPointF place = wire.path.pointAtPercent(0.04);
            QCOMPARE(testing::colourGap(testing::colourAt(image, place), Theme::light().beep.rgb()) < 12, wire.beeping);
            const std::optional<WireHit> hit = wireAt(scene, viewport, place);
            QVERIFY(hit);
            QCOMPARE(hit->amoebot, wire.amoebot);
            QCOMPARE(scene.frame->heard(hit->amoebot).has(hit->pin), wire.beeping);
            QVERIFY(!wireAt(scene, {viewport.size, viewport.toPlane(place), 8}, viewport.rect().center()));
            ++tried[wire.beeping ? 1 : 0];
        }
        QVERIFY(tried[0] > 20 && tried[1] > 20);
        QVERIFY(!wireAt(scene, viewport, viewport.rect().center()));
    }

    void thePulseGrowsFromTheSendersToTheWholeCircuit() {
        const auto recording = testing::recordedCase("thick-ring");
        const Viewport viewport = testing::viewportAround(*recording->input().structure, 30);
        Scene scene = RoundScenes(recording).at(recording->steps()[1].first);
        std::set<int> before = amoebotsWith(GlyphKind::Sender, scene, viewport);
        const std::set<int> all = amoebotsWith(GlyphKind::BeepingWire, scene, viewport);
        scene.pulse = 0;
        QCOMPARE(amoebotsWith(GlyphKind::BeepingWire, scene, viewport), before);
        for (const double pulse : {0.3, 0.6, 0.999}) {
            scene.pulse = pulse;
            const std::set<int> reached = amoebotsWith(GlyphKind::BeepingWire, scene, viewport);
            QVERIFY(reached.size() > before.size() && std::ranges::includes(reached, before));
            before = reached;
        }
        QCOMPARE(before, all);

        // Close up, the senders are mostly out of sight.
        for (const int amoebot : all) {
            const Viewport close{{60, 60}, planePoint(scene.structure->cell(amoebot)), 60};
            QVERIFY(amoebotsWith(GlyphKind::BeepingWire, scene, close).contains(amoebot));
        }
    }

    void lightsJustTheCircuitUnderThePointer() {
        const auto recording = testing::recordedCase("thick-ring");
        const Viewport viewport = testing::viewportAround(*recording->input().structure, 30);
        Scene scene = RoundScenes(recording).at(1);
        scene.litCircuit =
            std::make_shared<Circuit>(traceCircuit(*scene.frame, 0, scene.frame->partitionSets(0)[0].first()));
        const std::set<int> lit = amoebotsWith(GlyphKind::LitWire, scene, viewport);
        QCOMPARE(std::ssize(lit), scene.litCircuit->amoebots);
        QVERIFY(lit.contains(0) && lit.size() < drawnWires(scene, viewport).size());
    }

    void theGlobalCircuitShowsOnlyWhenAskedFor() {
        const auto recording = testing::recordedCase("hexagon");
        const Structure& structure = *recording->input().structure;
        const Viewport viewport = testing::viewportAround(structure, 30);
        Scene scene = RoundScenes(recording).at(1);
        std::multiset<CircuitOutline> expected = circuitsInPicture(structure, drawnWires(scene, viewport));
        scene.overlays |= Overlay::GlobalCircuit;
        expected.emplace(scene.frame->info().globalBeep, amoebotsWith(GlyphKind::Cell, scene, viewport));
        QVERIFY(circuitsInPicture(structure, drawnWires(scene, viewport)) == expected);
    }
};

AMOEBOSCOPE_SUITE(WiresTest);
#include "wires_test.moc"
