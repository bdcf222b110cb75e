#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/drawing/canvas/cell_painter.h"
#include "ui/drawing/document/shapes.h"

#include <QPainter>
#include <QSemaphore>

using namespace amoeboscope;
using namespace amoeboscope::testing;

class CanvasTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::forgetEverything(); }

    void theWheelAndAPinchZoomAboutThePointer() {
        Driver driver(CellSet{});
        Canvas& canvas = driver.canvas();
        const QPointF pixel = canvas.viewport().toPixel(Cell{7, 3});
        QWheelEvent wheel(pixel, pixel, {}, {0, 240}, {}, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(&canvas, &wheel);
        QCOMPARE(canvas.viewport().spacing, 16 * 1.44);
        QNativeGestureEvent pinch(Qt::ZoomNativeGesture, QPointingDevice::primaryPointingDevice(), 2, pixel, pixel,
                                  pixel, 0.5, {});
        QCoreApplication::sendEvent(&canvas, &pinch);
        QCOMPARE(canvas.viewport().spacing, 16 * 1.44 * 1.5);
        QCOMPARE(canvas.viewport().toPixel(Cell{7, 3}), pixel);
    }

    void fingersTheMiddleButtonAndTheToolPan() {
        Driver driver(CellSet{});
        const QPoint start = driver.at({});
        QWheelEvent fingers({9, 9}, {9, 9}, {0, 30}, {0, 60}, {}, {}, Qt::ScrollUpdate, false);
        QCoreApplication::sendEvent(&driver.canvas(), &fingers);
        QCOMPARE(driver.at({}), start + QPoint(0, 30));

        driver.type({"M"});
        for (const Qt::MouseButton button : {Qt::MiddleButton, Qt::LeftButton}) {
            const QPoint from = driver.at({});
            driver.press({}, button);
            QTest::mouseMove(driver.window.windowHandle(), from + QPoint(40, -10));
            driver.release({}, button);
            QCOMPARE(driver.at({}), from + QPoint(40, -10));
        }
        QCOMPARE(driver.canvas().viewport().spacing, 16);
        QCOMPARE(driver.document().size(), 0);
    }

    void twoFingersOnAScreenZoomAndLeaveNoStroke() {
        Driver driver(CellSet{});
        const std::unique_ptr<QPointingDevice> device(QTest::createTouchDevice());
        QPointingDevice* screen = device.get();
        QWindow* window = driver.window.windowHandle();
        const QPoint middle = driver.at({});
        const auto spread = [&](int reach) { return std::pair(middle - QPoint(reach, 0), middle + QPoint(reach, 0)); };
        QTest::touchEvent(window, screen).press(0, spread(40).first);
        QTest::touchEvent(window, screen).stationary(0).press(1, spread(40).second);
        for (int reach = 44; reach <= 100; reach += 4)
            QTest::touchEvent(window, screen).move(0, spread(reach).first).move(1, spread(reach).second);
        QTest::touchEvent(window, screen).release(0, spread(100).first).release(1, spread(100).second);
        QVERIFY(driver.canvas().viewport().spacing > 30);
        QCOMPARE(driver.document().size(), 0);
    }

    void fittingShowsAmoebotsAMillionCellsApart() {
        Driver driver(CellSet{{-5, 0}, {1'000'000, 400'000}});
        driver.hover({-5, 2});
        QCOMPARE(driver.label("cell"), "x -5 y 2");
        driver.type({"0"});
        for (const Cell cell : driver.cells())
            QVERIFY(driver.canvas().viewport().rect().contains(driver.canvas().viewport().toPixel(cell)));
    }

    void cellsArePaintedWhereTheyLieAtAnyZoom_data() {
        QTest::addColumn<double>("spacing");
        QTest::addColumn<int>("radius");
        QTest::newRow("hexagons") << 20.0 << 4;
        QTest::newRow("strips") << 3.0 << 25;
        QTest::newRow("pixels") << 0.5 << 150;
        QTest::newRow("many to a pixel") << 0.2 << 280;
    }

    void cellsArePaintedWhereTheyLieAtAnyZoom() {
        QFETCH(double, spacing);
        QFETCH(int, radius);
        const Viewport viewport{.size = {120, 300}, .spacing = spacing};
        QImage image(120, 300, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        paintCells(painter, viewport, hexagonAround({}, radius, true).cells(), Qt::black, Qt::black);
        int wrong = 0;
        for (int x = 0; x < image.width(); ++x)
            for (int y = 0; y < image.height(); ++y) {
                const double beyond = gridDistance({}, viewport.cellAt(QPointF(x, y))) - radius - 0.5;
                if (std::abs(beyond) > std::max(1.0, 3 / spacing))
                    wrong += image.pixelColor(x, y) == (beyond < 0 ? Qt::black : Qt::white) ? 0 : 1;
            }
        // Where two strips meet, rounding can leave out a single pixel.
        QCOMPARE_LE(wrong, 20);
    }

    void theLivePreviewFollowsTheBrush() {
        Driver driver(hexagonAround({}, 1, true).cells());
        const auto regions = [&] {
            const Scene& scene = driver.canvas().scene();
            return scene.regions ? scene.regions->regions.count() : 0;
        };
        driver.type({"V"});
        QTRY_COMPARE(regions(), 1);
        driver.press({0, 0}, Qt::RightButton);
        QTRY_COMPARE(regions(), 6);
        driver.release({0, 0}, Qt::RightButton);
        driver.type({"V"});
        QCOMPARE(regions(), 0);
    }

    void aSlowPreviewDoesNotHoldUpTheBrush() {
        Driver driver(CellSet{});
        const auto gate = std::make_shared<QSemaphore>();
        driver.document().setPreviewer([gate](const DrawingSnapshot&, const Job&) {
            gate->tryAcquire(1, 60'000);
            return nullptr;
        });
        const auto colourAt = [&](Cell cell) {
            return driver.canvas().grab().toImage().pixelColor(driver.canvas().viewport().toPixel(cell).toPoint());
        };
        driver.drag({{0, 0}, {5, 0}});
        QVERIFY(!driver.document().isSettled());
        QCOMPARE(colourAt({2, 0}), driver.canvas().theme().body);
        gate->release(100);
        QTRY_VERIFY(driver.document().isSettled());
        QCOMPARE(driver.canvas().scene().structure->size(), 6);
    }
};

AMOEBOSCOPE_SUITE(CanvasTest);
#include "canvas_test.moc"
