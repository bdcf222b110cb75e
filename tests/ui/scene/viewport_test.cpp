#include "core/support/random.h"
#include "tests/support/suite.h"
#include "tests/ui/scene/pictures.h"
#include "ui/scene/geometry.h"
#include "ui/scene/hit_test.h"

using namespace amoeboscope;

class ViewportTest : public QObject {
    Q_OBJECT

private slots:
    void northIsUp() {
        const Viewport viewport{{200, 100}, {}, 20};
        QCOMPARE(viewport.toPixel(Cell{1, 0}), QPointF(120, 50));
        QCOMPARE(viewport.toPixel(Cell{0, 2}), QPointF(120, 50 - 20 * std::sqrt(3.0)));
    }

    void findsTheCellAndSectorUpToTheCorners() {
        for (const Cell cell : {Cell{0, 0}, Cell{-7, 3}, Cell{coordinateLimit, -coordinateLimit}}) {
            const Viewport viewport{{300, 200}, planePoint(cell) + QPointF(0.3, -0.2), Viewport::greatestSpacing};
            for (const int sector : Sectors::all()) {
                const QPointF pixel = viewport.toPixel(cell) + corner(sector) * viewport.spacing * 0.98;
                QCOMPARE(viewport.cellAt(pixel), cell);
                QVERIFY(sectorAt(Structure({cell}), viewport, pixel) == (CopyRef{0, sector}));
            }
        }
    }

    void zoomKeepsThePointUnderTheCursor() {
        Viewport viewport{{640, 480}, {12, -5}, 30};
        const QPointF cursor(100, 400);
        const QPointF before = viewport.toPlane(cursor);
        for (const double factor : {1.7, 0.01, 1e9}) {
            viewport.zoom(factor, cursor);
            QVERIFY(QLineF(viewport.toPlane(cursor), before).length() < 1e-9);
        }
        QCOMPARE(viewport.spacing, Viewport::greatestSpacing);
    }

    void cullingMissesNothingAndAddsNothing() {
        Random random(1);
        for (int seed = 0; seed < 40; ++seed) {
            const Structure structure = testing::sampleStructure(seed);
            const Viewport viewport{QSizeF(50 + random.below(300), 50 + random.below(300)),
                                    planePoint(structure.cell(random.below(structure.size()))) + QPointF(0.137, 0.21),
                                    5.0 + random.below(60)};
            std::vector<int> expected;
            std::vector<int> found;
            for (int amoebot = 0; amoebot < structure.size(); ++amoebot) {
                if (viewport.rect().contains(viewport.toPixel(structure.cell(amoebot))))
                    expected.push_back(amoebot);
            }
            for (const IndexRun run : visibleAmoebots(structure, viewport, 0)) {
                for (int amoebot = run.first; amoebot < run.end; ++amoebot)
                    found.push_back(amoebot);
            }
            QCOMPARE(found, expected);
        }
    }

    void showsAmoebotsAtOppositeLimits() {
        Scene scene;
        scene.structure = std::make_shared<Structure>(
            std::vector<Cell>{{-coordinateLimit, -coordinateLimit}, {coordinateLimit, coordinateLimit}});
        Viewport viewport;
        viewport.fit(planeBounds(scene.structure->cells()));
        SceneRenderer renderer;
        const auto shows = [&](Cell cell) {
            const QImage& image = renderer.render(scene, viewport, Theme::dark());
            return testing::colourAt(image, viewport.toPixel(cell) + QPointF(viewport.spacing / 4, 0)) !=
                   Theme::dark().background.rgb();
        };
        for (const Cell cell : scene.structure->cells())
            QVERIFY(shows(cell));
        for (const Cell cell : scene.structure->cells()) {
            viewport = {viewport.size, planePoint(cell), 40};
            QVERIFY(shows(cell));
        }
    }
};

AMOEBOSCOPE_SUITE(ViewportTest);
#include "viewport_test.moc"
