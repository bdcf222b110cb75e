#include "core/direct/direct_engine.h"
#include "core/generators/generators.h"
#include "core/programs/catalogue.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"
#include "tests/ui/pictures/pictures.h"
#include "ui/drawing/document/live_preview.h"
#include "ui/pictures/composing/composition.h"
#include "ui/pictures/glyphs/mark_looks.h"
#include "ui/pictures/painting/pin_diagram.h"
#include "ui/pictures/scene/geometry.h"

#include <set>

using namespace amoeboscope;

namespace {

QStringList legendNames(const Scene& scene, const Viewport& viewport) {
    QStringList names;
    for (const LegendEntry& entry : legendOf(scene, viewport))
        names << entry.name;
    return names;
}

/// Per amoebot, the rays of its glyphs of some kinds.
std::vector<Rays> drawnRays(const Scene& scene, std::initializer_list<GlyphKind> kinds) {
    const Viewport viewport = testing::viewportAround(*scene.structure, 30);
    const Composition composition = Composer().compose(scene, viewport);
    std::vector<Rays> rays(scene.structure->size());
    for (const auto& [glyph, places] : composition.stamps()) {
        for (const QPointF place : std::ranges::count(kinds, glyph.kind) > 0 ? places : std::vector<QPointF>())
            rays[scene.structure->find(viewport.cellAt(place))] |= Rays::fromBits(glyph.bits);
    }
    return rays;
}

/// The letters of one style within half a cell of a place, from left to right.
std::string lettersNear(const Composition& composition, LetterStyle style, QPointF place) {
    std::map<double, char> letters;
    for (const auto& [glyph, places] : composition.stamps()) {
        for (const QPointF at : places) {
            if (glyph.kind == GlyphKind::Letter && LetterStyle{glyph.part} == style &&
                QLineF(at, place).length() < composition.viewport().spacing * 0.45)
                letters[at.x()] = static_cast<char>(glyph.form);
        }
    }
    std::string text;
    for (const auto& [x, letter] : letters)
        text += letter;
    return text;
}

} // namespace

class SceneTest : public QObject {
    Q_OBJECT

private slots:
    void seekingGivesThePictureThatPlayingGives() {
        const auto recording = testing::recordedCase("rule-middle");
        const Viewport viewport = testing::viewportAround(*recording->input().structure, 24);
        RoundScenes played(recording);
        SceneRenderer screen;
        std::vector<QImage> pictures;
        for (int round = 0; round <= recording->lastRound(); ++round)
            pictures.push_back(screen.render(played.at(round), viewport, Theme::light()));
        for (int round = recording->lastRound(); round >= 0; round -= 7) {
            QCOMPARE(SceneRenderer().render(RoundScenes(recording).at(round), viewport, Theme::light()),
                     pictures[round]);
            QCOMPARE(screen.render(played.at(round), viewport, Theme::light()), pictures[round]);
        }
        QVERIFY(testing::pictureGap(pictures.front(), pictures.back()) > 0.02);
    }

    void spritesAgreeWithVectorsAtEveryZoom() {
        const auto recording = testing::recordedCase("three-holes");
        RoundScenes scenes(recording);
        SceneRenderer renderer;
        for (const Scene& scene :
             {testing::sceneShowing(scenes, *recording, Mark::Root), scenes.at(recording->lastRound())}) {
            for (const double spacing : {1.3, 3.0, 6.0, 11.0, 17.0, 45.0, 130.0, 400.0}) {
                const Viewport viewport{
                    {333, 251}, planePoint(scene.structure->cell(100)) + QPointF(0.1, 0.2), spacing};
                const Theme& theme = spacing == 17 ? Theme::dark() : Theme::light();
                const QImage vectors = testing::vectorPicture(scene, viewport, theme);
                for (const double ratio : {1.0, 1.5}) {
                    const QImage& sprites = renderer.render(scene, viewport, theme, ratio);
                    QCOMPARE(sprites.width(), qCeil(333 * ratio));
                    QVERIFY2(testing::pictureGap(vectors, sprites) < 0.006, qPrintable(QString::number(spacing)));
                }
            }
        }
    }

    void farOutAThinRingIsWholeAndWiderThanAPixel() {
        Scene scene;
        scene.structure = std::make_shared<const Structure>(generate("ring", {6000}));
        scene.overlays = {};
        const Theme& theme = Theme::light();
        const QRectF bounds = planeBounds(scene.structure->cells());
        for (const double spacing : {0.3, 0.2, 0.01}) {
            // The ring runs out of the picture.
            const Viewport viewport{{200, 150}, {bounds.left() + 0.123, bounds.center().y() + 0.456}, spacing};
            const QImage picture = SceneRenderer().render(scene, viewport, theme);
            std::set<std::pair<int, int>> own;
            std::set<std::pair<int, int>> near;
            for (const Cell cell : scene.structure->cells()) {
                const QPoint at(qFloor(viewport.toPixel(cell).x()), qFloor(viewport.toPixel(cell).y()));
                for (int step = 0; step < 9; ++step)
                    near.emplace(at.x() + step % 3 - 1, at.y() + step / 3 - 1);
                if (picture.valid(at) && own.emplace(at.x(), at.y()).second)
                    QCOMPARE(picture.pixel(at), Ground::ofBase(Ground::body).colour(theme).rgb());
            }
            std::size_t painted = 0;
            for (int pixel = 0; pixel < 200 * 150; ++pixel) {
                if (picture.pixel(pixel % 200, pixel / 200) != theme.background.rgb()) {
                    QVERIFY(near.contains({pixel % 200, pixel / 200}));
                    ++painted;
                }
            }
            QVERIFY(2 * painted > 3 * own.size());
        }
    }

    void everySectorHasItsRegionsColourAndEveryCutIsDrawn() {
        const auto recording = testing::recordedCase("three-holes");
        Scene scene = RoundScenes(recording).at(recording->lastRound());
        const Viewport viewport = testing::viewportAround(*scene.structure, 40);
        const RegionView& view = *scene.regions;
        for (const QImage& image : {SceneRenderer().render(scene, viewport, Theme::dark()).copy(),
                                    testing::vectorPicture(scene, viewport, Theme::dark())}) {
            for (int amoebot = 0; amoebot < scene.structure->size(); ++amoebot) {
                for (const int sector : Sectors::all()) {
                    const QPointF place = viewport.toPixel(scene.structure->cell(amoebot)) + corner(sector) * 26;
                    const QColor colour = Theme::dark().regions[view.colours[view.regions.ofSector[amoebot][sector]]];
                    QCOMPARE(testing::colourAt(image, place), colour.rgb());
                }
            }
        }
        QVERIFY(drawnRays(scene, {GlyphKind::Cut, GlyphKind::NewCut}) == scene.frame->cuts());
    }

    void onlyARoundThatCutsHasNewCuts() {
        const auto recording = testing::recordedCase("smallest-ring");
        RoundScenes scenes(recording);
        int idle = 0;
        Cuts before = scenes.at(0).frame->cuts();
        for (int round = 1; round <= recording->lastRound(); ++round) {
            const Scene scene = scenes.at(round);
            Cuts added = scene.frame->cuts();
            std::ranges::transform(added, before, added.begin(), std::minus());
            QVERIFY2(drawnRays(scene, {GlyphKind::NewCut}) == added, qPrintable(QString::number(round)));
            QCOMPARE(scene.frame->info().cuts, scene.frame->cuts() != before);
            idle += scene.frame->info().cutsNothing ? 1 : 0;
            before = scene.frame->cuts();
        }
        QVERIFY(idle > 0);
    }

    void touchingRegionsDifferAndWholeOnesKeepTheirColour() {
        int kept = 0;
        for (int seed = 0; seed < 40; ++seed) {
            const Structure structure =
                seed == 0 ? generate("porous", {.count = 5000}) : testing::sampleStructure(seed);
            std::shared_ptr<const RegionView> previous;
            for (const Cuts& cuts : decomposeDirectly(structure)) {
                const auto view = makeRegionView(structure, cuts, previous.get());
                for (const std::array<int, 6>& regions : view->regions.ofSector) {
                    for (const int sector : Sectors::all()) {
                        const int next = regions[turned(sector, 1)];
                        QVERIFY(regions[sector] == next || view->colours[regions[sector]] != view->colours[next]);
                    }
                }
                for (int region = 0; previous && seed > 0 && region < view->regions.count(); ++region) {
                    const auto& earlier = previous->regions.amoebots;
                    if (const auto same = std::ranges::find(earlier, view->regions.amoebots[region]);
                        same != earlier.end()) {
                        QCOMPARE(view->colours[region], previous->colours[same - earlier.begin()]);
                        ++kept;
                    }
                }
                previous = view;
            }
        }
        QVERIFY(kept > 100);
    }

    void theLegendNamesJustWhatIsInView() {
        const auto recording = testing::recordedCase("three-holes");
        RoundScenes scenes(recording);
        Scene scene = testing::sceneShowing(scenes, *recording, Mark::Extreme);
        scene.overlays = Overlay::Marks;
        const Viewport whole = testing::viewportAround(*scene.structure, 30);
        QStringList expected;
        for (const int mark : scene.frame->shownMarks())
            expected << QString::fromStdString(std::string(describe(static_cast<Mark>(mark)).name));
        QVERIFY(!expected.empty());
        QCOMPARE(legendNames(scene, whole), expected);
        QCOMPARE(legendNames(scene, testing::viewportAround(*scene.structure, 3)), expected);
        QCOMPARE(legendNames(scene, {{40, 40}, planePoint(scene.structure->cell(0)), 60}), QStringList());
        scene.overlays = {};
        QCOMPARE(legendNames(scene, whole), QStringList());
        scene.stray = std::make_shared<std::vector<bool>>(scene.structure->size(), true);
        QCOMPARE(legendNames(scene, whole), QStringList{"Not joined to the largest part"});
    }

    void everyOverlayShows() {
        const auto recording = testing::recordedCase("three-holes");
        RoundScenes scenes(recording);
        Scene scene = testing::sceneShowing(scenes, *recording, Mark::MeetsG);
        const Viewport viewport{{500, 400}, planeBounds(scene.structure->cells()).center(), 40};
        SceneRenderer renderer;
        std::vector<QImage> pictures;
        for (int flag = 1; flag <= 2 * static_cast<int>(Overlay::Compass); flag *= 2) {
            scene.overlays = Overlays::fromInt(flag / 2);
            if (scene.overlays == Overlay::GlobalCircuit)
                scene.overlays |= Overlay::Wires;
            const QImage& picture = renderer.render(scene, viewport, Theme::light());
            QVERIFY2(std::ranges::count(pictures, picture) == 0, qPrintable(QString::number(flag / 2)));
            pictures.push_back(picture);
        }
    }

    void thePortalTreeIsTheOneThatTheAmoebotsUse() {
        const auto recording = testing::recordedCase("rule-middle");
        RoundScenes scenes(recording);
        std::set<Axis> axes;
        for (const StepSpan& step : recording->steps()) {
            Scene scene = scenes.at(step.last);
            if (!scene.frame->shownMarks().has(static_cast<int>(Mark::InPortalTree)))
                continue;
            scene.overlays = Overlay::PortalTree;
            const Structure& structure = *scene.structure;
            const Viewport viewport = testing::viewportAround(structure, 30);
            const auto lineOf = [&](Cell cell) {
                return step.step->portals == Axis::X   ? cell.y
                       : step.step->portals == Axis::Y ? cell.x
                                                       : cell.x + cell.y;
            };
            std::set<std::pair<int, int>> joinedLines;
            const Composition composition = Composer().compose(scene, viewport);
            for (const auto& [glyph, places] : composition.stamps()) {
                if (glyph.kind != GlyphKind::TreeEdge && glyph.kind != GlyphKind::PrunedTreeEdge)
                    continue;
                const auto [x, y] = std::bit_cast<std::array<float, 2>>(glyph.bits);
                for (const QPointF place : places) {
                    const int from = lineOf(viewport.cellAt(place));
                    const int to = lineOf(viewport.cellAt(place + QPointF(x, y) * viewport.spacing));
                    QCOMPARE(std::abs(from - to), 1);
                    joinedLines.insert({{from, to}, {to, from}});
                }
            }
            for (int amoebot = 0; amoebot < structure.size(); ++amoebot) {
                for (const Direction ray : scene.frame->rays(amoebot, RayMark::Parent)) {
                    const int from = lineOf(structure.cell(amoebot));
                    const int to = lineOf(structure.cell(structure.neighbour(amoebot, ray)));
                    QVERIFY(from == to || joinedLines.contains({from, to}));
                    axes.insert(step.step->portals);
                }
            }
        }
        QCOMPARE(axes.size(), 3U);
    }

    void holesAndGatesAreOutlined() {
        Scene ring;
        ring.structure = std::make_shared<Structure>(testing::loadCase("smallest-ring"));
        ring.overlays = Overlay::Boundaries;
        for (const Rays rays : drawnRays(ring, {GlyphKind::HoleRim}))
            QCOMPARE(rays.count(), 1);
        for (const Rays rays : drawnRays(ring, {GlyphKind::OuterRim}))
            QCOMPARE(rays.count(), 3);

        // The halfway y-portal is cut, but is no gate.
        const auto recording = testing::recordedCase("rule-middle");
        RoundScenes scenes(recording);
        Scene before = testing::sceneShowing(scenes, *recording, Mark::GateG);
        Scene end = scenes.at(recording->lastRound());
        before.overlays = end.overlays = Overlay::Gates;
        const std::vector<Rays> gates = drawnRays(before, {GlyphKind::Gate});
        QVERIFY(drawnRays(end, {GlyphKind::Gate}) == gates);
        end.frame.reset();
        QVERIFY(drawnRays(end, {GlyphKind::Gate}) == gates);
        end.regions = phaseViews(*end.structure, decomposeDirectly(*end.structure)).back();
        QVERIFY(drawnRays(end, {GlyphKind::Gate}) == gates);
        end.regions = previewRegions(takeSnapshot(*end.structure), {});
        QVERIFY(drawnRays(end, {GlyphKind::Gate}) == gates);
        end.regions = makeRegionView(*end.structure, end.regions->cuts, nullptr);
        QVERIFY(drawnRays(end, {GlyphKind::Gate}) != gates);
    }

    void readingsGrowIntoTheOffsets() {
        RunInput input = testing::inputFor(testing::loadCase("line"));
        input.reference = 3;
        input.parameters.heading = Heading::ESE;
        const auto recording = std::make_shared<Recording>(*findAlgorithm("pasc"), input);
        recording->record();
        Scene scene = RoundScenes(recording).at(recording->lastRound());
        scene.overlays |= Overlay::Coordinates;
        const Structure& structure = *scene.structure;
        const Viewport viewport = testing::viewportAround(structure, 90);
        const Composition composition = Composer().compose(scene, viewport);
        for (const Cell cell : structure.cells()) {
            const QPointF place = viewport.toPixel(cell);
            const std::string bits = lettersNear(composition, LetterStyle::Bits, place + QPointF(0, 30));
            const int offset = height(cell, Heading::ESE) - height(structure.cell(3), Heading::ESE);
            QCOMPARE(lettersNear(composition, LetterStyle::Distance, place + QPointF(0, 30)), std::to_string(offset));
            QCOMPARE(std::stoi(bits, nullptr, 2), offset & ((1 << bits.size()) - 1));
            QCOMPARE(lettersNear(composition, LetterStyle::Coordinate, place),
                     std::to_string(cell.x) + ',' + std::to_string(cell.y));
        }
        QVERIFY(legendNames(scene, viewport).join(' ').contains("viewer's aid"));
    }

    void focusDimsTheRestButNotAPath() {
        Scene scene;
        scene.structure = std::make_shared<Structure>(testing::pictured("o o o"));
        scene.focus = std::make_shared<Focus>(Focus{Sectors::all(), {}, {}});
        scene.paths = std::make_shared<PathView>(PathView{0, 2, {{0, 1}, {1, 2}}, true});
        const Viewport viewport = testing::viewportAround(*scene.structure, 80);
        const Theme& theme = Theme::light();
        const QImage image = SceneRenderer().render(scene, viewport, theme);
        const auto at = [&](int amoebot, QPointF shift) {
            return testing::colourAt(image, viewport.toPixel(scene.structure->cell(amoebot)) + shift);
        };
        QCOMPARE(at(0, {0, 38}), theme.body.rgb());
        QVERIFY(testing::colourGap(at(1, {0, 38}), theme.background.rgb()) < 12);
        QCOMPARE(at(1, {16, 0}), theme.fault.rgb());
    }

    void focusDimsTheOtherCopyOfACutAmoebot() {
        const auto recording = testing::recordedCase("rule-middle");
        RoundScenes scenes(recording);
        Scene scene = testing::sceneShowing(scenes, *recording, Mark::GateG);
        const Sectors eastern = Sectors::of({4, 5, 0});
        scene.focus = std::make_shared<Focus>(scene.structure->size(), eastern);
        const Composition composition = Composer().compose(scene, testing::viewportAround(*scene.structure, 30));
        for (const int sector : Sectors::all())
            QCOMPARE(composition.ground(0)[sector].dimmed(), !eastern.has(sector));
        std::set<bool> seen;
        for (const auto& [glyph, places] : composition.stamps()) {
            if (glyph.kind == GlyphKind::Area) {
                const Sectors run = Sectors::fromBits(glyph.bits);
                QCOMPARE(glyph.dimmed, !eastern.meets(run));
                QVERIFY(!isGate(Mark{glyph.form}) || run != Sectors::all());
                seen.insert(glyph.dimmed);
            }
        }
        QCOMPARE(seen.size(), 2U);
    }

    void thePinDiagramShowsWhatWasHeard() {
        const auto recording = testing::recordedCase("thick-ring");
        const Scene scene = RoundScenes(recording).at(recording->steps()[1].first);
        int lit = 0;
        for (int amoebot = 0; amoebot < scene.structure->size(); amoebot += 5) {
            QImage image(420, 420, QImage::Format_RGB32);
            image.fill(Qt::white);
            QPainter painter(&image);
            paintPinDiagram(painter, image.rect(), scene, amoebot, Theme::light());
            painter.end();
            for (const Pin pin : Pins::all()) {
                const Direction ray = directionOf(pin);
                const QPointF place = rayVector(ray) / 2 + leftOf(ray) * 0.06 * (pin % pinsPerEdge - wiresPerLane);
                const bool heard =
                    scene.structure->neighbours(amoebot).has(ray) && scene.frame->heard(amoebot).has(pin);
                QCOMPARE(testing::colourAt(image, QPointF(210, 210) + place * 300) == Theme::light().beep.rgb(), heard);
                lit += int{heard && !globalPins.has(pin)};
            }
        }
        QVERIFY(lit > 0);
    }
};

AMOEBOSCOPE_SUITE(SceneTest);
#include "scene_test.moc"
