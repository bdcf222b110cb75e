#include "core/support/random.h"
#include "tests/support/suite.h"
#include "tests/ui/pictures/pictures.h"
#include "ui/pictures/composing/hit_test.h"
#include "ui/pictures/scene/geometry.h"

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
            viewport.centre = planePoint(cell) * 1.2;
            QVERIFY(visibleAmoebots(*scene.structure, viewport).empty());
        }
    }

    void anyViewShowsTheAmoebotUnderEachPixel() {
        Random random(2);
        SceneRenderer renderer;
        const QRgb background = Theme::light().background.rgb();
        std::array<int, 2> probed{};
        for (int seed = 0; seed < 150; ++seed) {
            Scene scene;
            std::vector<Cell> cells = testing::sampleStructure(seed % 10).cells();
            for (Cell& cell : cells)
                cell = cell + Cell{(seed % 3 - 1) * 99'990'000, seed % 2 * 99'990'000};
            scene.structure = std::make_shared<Structure>(cells);
            scene.overlays = {};
            const Viewport viewport{QSizeF(1 + random.below(200), 1 + random.below(200)),
                                    planePoint(cells[random.below(scene.structure->size())]) +
                                        QPointF(random.below(100), random.below(100)) / 50,
                                    0.2 * std::pow(2000, random.below(1000) / 1000.0)};
            const double ratio = 1 + random.below(5) / 4.0;
            const QImage& image = renderer.render(scene, viewport, Theme::light(), ratio);
            for (int probe = 0; probe < 50 && viewport.spacing > 3; ++probe) {
                const QPoint pixel(random.below(image.width()), random.below(image.height()));
                const QPointF place = (pixel + QPointF(0.5, 0.5)) / ratio;
                const Cell cell = viewport.cellAt(place);
                if (QLineF(place, viewport.toPixel(cell)).length() < viewport.spacing * 0.3) {
                    const bool occupied = scene.structure->find(cell) != Structure::none;
                    QCOMPARE(image.pixel(pixel) != background, occupied);
                    ++probed[occupied ? 1 : 0];
                }
            }
        }
        QVERIFY(probed[0] > 100 && probed[1] > 100);
    }
};

AMOEBOSCOPE_SUITE(ViewportTest);
#include "viewport_test.moc"
