#include "core/programs/catalogue.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/viewer/running/run_control.h"
#include "ui/viewer/viewer.h"

#include <QAbstractItemView>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QDockWidget>
#include <QLineEdit>
#include <QSpinBox>

using namespace amoeboscope;
using namespace amoeboscope::testing;

class KeysTest : public QObject {
    Q_OBJECT

    static void clickOn(QWidget& widget, QPoint place) {
        QTest::mouseClick(widget.window()->windowHandle(), Qt::LeftButton, {}, widget.mapTo(widget.window(), place));
    }

    /// Unlike a bare key, these come with their text, as a keyboard's do.
    static void typeText(const QString& text) {
        for (const QChar letter : text)
            QTest::keyClick(QApplication::focusWindow(), letter.toLatin1());
    }

    /// One notch down. Qt Test can send a wheel event through the window system only from Qt 6.8.
    static void turnWheelOver(QWidget& widget) {
        const QPoint place = widget.mapTo(widget.window(), widget.rect().center());
        QWheelEvent event(place, widget.window()->mapToGlobal(place), {}, {0, -120}, {}, {}, Qt::NoScrollPhase, false);
        QSpontaneKeyEvent::setSpontaneous(&event);
        QApplication::instance()->notify(widget.window()->windowHandle(), &event);
    }

    static QString toolOf(const Driver& driver) { return driver.canvas().tool()->action()->iconText(); }
    static RunControl& controlOf(const Driver& driver) { return driver.window.viewer().control(); }

private slots:
    void init() { Driver::forgetEverything(); }

    void aClickOnTheBrushSizesArrowLeavesAllKeysToTheWindow() {
        Driver driver(CellSet{});
        driver.drag({{0, 0}});
        auto* size = driver.window.findChild<QSpinBox*>("brushSize");
        clickOn(*size, {size->width() - 6, 6});
        QCOMPARE(size->value(), 2);
        driver.type({"Ctrl+Z"});
        QCOMPARE(driver.document().size(), 0);
        QCOMPARE(size->text(), "2");
    }

    void aNumberFieldKeepsOnlyDigits_data() {
        QTest::addColumn<QString>("name");
        QTest::newRow("brush size") << "brushSize";
        QTest::newRow("seed") << "seed";
    }

    void aNumberFieldKeepsOnlyDigits() {
        QFETCH(const QString, name);
        Driver driver;
        auto* field = driver.window.findChild<QWidget*>(name);
        const auto enter = [&](const QString& text) {
            clickOn(*field, {10, field->height() / 2});
            driver.type({"Ctrl+A"});
            typeText(text);
        };
        // Elsewhere 0 fits the view.
        enter("10 ");
        QCOMPARE(field->property("text").toString(), "10");
        QVERIFY(controlOf(driver).playback().playing());
        enter("e");
        QCOMPARE(toolOf(driver), "Eraser");
        QCOMPARE(field->property("text").toString(), "10");
        for (const Qt::Key key : {Qt::Key_Return, Qt::Key_Escape}) {
            enter("7");
            QVERIFY(field->hasFocus());
            driver.type(key);
            QVERIFY(driver.canvas().hasFocus());
            QCOMPARE(field->property("text").toString(), "7");
        }
        // An emptied field shows its number again.
        enter("8");
        driver.type(Qt::Key_Backspace);
        typeText("b");
        QCOMPARE(toolOf(driver), "Brush");
        QCOMPARE(field->property("text").toString(), "8");
    }

    void choosingByMouseLeavesTheKeysWithTheCanvas() {
        Driver driver;
        for (const char* name : {"algorithm", "speed"}) {
            auto* box = driver.window.findChild<QComboBox*>(name);
            clickOn(*box, box->rect().center());
            QTRY_VERIFY(box->view()->isVisible());
            QTest::keyClick(box->view(), Qt::Key_Down);
            QTest::keyClick(box->view(), Qt::Key_Return);
            QTRY_VERIFY(!box->view()->isVisible());
            QCOMPARE(box->currentIndex(), 1);
            driver.type(Qt::Key_Down);
            QCOMPARE(box->currentIndex(), 1);
        }
    }

    void theWheelInPassingChangesNothingAndEndsNoRun() {
        Driver driver;
        driver.type(Qt::Key_Right);
        QTRY_VERIFY(controlOf(driver).playback().moment());
        driver.type(Qt::Key_B);
        auto* size = driver.window.findChild<QSpinBox*>("brushSize");
        size->setValue(5);
        for (const char* name : {"algorithm", "speed", "brushSize"})
            turnWheelOver(*driver.window.findChild<QWidget*>(name));
        QCOMPARE(&controlOf(driver).setup().algorithm(), builtInAlgorithms().front());
        QCOMPARE(driver.window.findChild<QComboBox*>("speed")->currentIndex(), 0);
        QCOMPARE(size->value(), 5);
        QVERIFY(controlOf(driver).playback().moment());
        QVERIFY(driver.canvas().hasFocus());

        clickOn(*size, {10, size->height() / 2});
        turnWheelOver(*size);
        QCOMPARE(size->value(), 4);
    }

    void theWheelInPassingChangesNothingInADialog() {
        Driver driver;
        driver.expect([](QDialog& dialog) {
            const auto reject = qScopeGuard([&] { dialog.reject(); });
            auto* count = dialog.findChild<QSpinBox*>("count");
            dialog.activateWindow();
            QVERIFY(QTest::qWaitForWindowActive(&dialog));
            turnWheelOver(*count);
            QCOMPARE(count->value(), 600);
            clickOn(*count, {10, count->height() / 2});
            turnWheelOver(*count);
            QVERIFY(count->value() < 600);
        });
        driver.type({"Ctrl+G"});
    }
};

AMOEBOSCOPE_SUITE(KeysTest);
#include "keys_test.moc"
