#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/drawing/document/shapes.h"
#include "ui/viewer/guide/guide.h"
#include "ui/viewer/viewer.h"
#include "ui/widgets/style/appearance.h"
#include "ui/widgets/style/flat_style.h"
#include "ui/window/help/manual_dialog.h"

#include <QAbstractButton>
#include <QAccessible>
#include <QApplication>
#include <QClipboard>
#include <QDialog>
#include <QDir>
#include <QDockWidget>
#include <QImageReader>
#include <QLabel>
#include <QListWidget>
#include <QMenuBar>
#include <QScrollBar>
#include <QTextBrowser>
#include <QToolBar>

using namespace amoeboscope;
using namespace amoeboscope::testing;

class MainWindowTest : public QObject {
    Q_OBJECT

    static QString manualPage(const QString& name) {
        QFile file(":/docs/" + name);
        return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    }

    /// The controls that a screen reader could not name.
    static QStringList namelessIn(const QWidget& window) {
        QStringList nameless;
        for (QWidget* widget : window.findChildren<QWidget*>()) {
            const bool control = (widget->focusPolicy() & Qt::TabFocus) || qobject_cast<QAbstractButton*>(widget);
            const bool partOfAnother = widget->focusProxy() || widget->window() != &window ||
                                       widget->objectName().startsWith("qt_") ||
                                       widget->objectName().startsWith("Scroll");
            // A label is named by its text, and hidden while it has none.
            if (!control || partOfAnother || (qobject_cast<QLabel*>(widget) && !widget->isVisible()))
                continue;
            if (QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty())
                nameless << QString("%1 in %2")
                                .arg(widget->metaObject()->className(), widget->parent()->metaObject()->className());
        }
        return nameless;
    }

    /// Keys that more than one of these actions answers to.
    static QStringList clashesAmong(const QList<QAction*>& actions,
                                    const std::function<QList<QKeySequence>(const QAction&)>& keysOf) {
        QStringList clashes;
        QHash<QKeySequence, const QAction*> owners;
        for (const QAction* action : actions)
            for (const QKeySequence& key : keysOf(*action)) {
                const QAction*& owner = owners[key];
                if (owner && owner != action && !key.isEmpty())
                    clashes << QString("%1: %2, %3").arg(key.toString(), owner->text(), action->text());
                owner = action;
            }
        return clashes;
    }

private slots:
    void init() { Driver::forgetEverything(); }

    void itOpensOnAnExampleWithHoles() {
        Driver driver;
        QCOMPARE(driver.label("counts"), "512 amoebots · 3 holes · 1 part");
        QVERIFY(!driver.window.isWindowModified());
        for (const Cell cell : driver.cells())
            QVERIFY(driver.canvas().viewport().rect().contains(driver.canvas().viewport().toPixel(cell)));
    }

    void paintPlayStepBackExportAndEdit() {
        Driver driver(CellSet{});
        driver.type({"H, G"});
        driver.drag({{0, 0}, {1, 0}});
        const Scene& scene = driver.canvas().scene();
        driver.type({"], ], ], ]"});
        driver.type({"], ], ], Space"});
        QTRY_VERIFY_WITH_TIMEOUT(driver.window.viewer().result(), 30'000);
        const int last = driver.window.viewer().result()->last.round();
        QTRY_VERIFY_WITH_TIMEOUT(scene.frame && scene.frame->round() == last, 60'000);
        QCOMPARE(scene.regions->regions.count(), 6);
        driver.type(Qt::Key_Left);
        QTRY_COMPARE(scene.frame->round(), last - 1);

        driver.type({"Ctrl+Shift+C"});
        QTRY_COMPARE(QGuiApplication::clipboard()->image().size(), driver.canvas().size());

        driver.type({"B"});
        driver.drag({{2, 0}});
        QVERIFY(!scene.frame && !scene.regions && !driver.window.viewer().recording());
        QCOMPARE(scene.structure->size(), 7);
    }

    void everyActionIsInAMenu() {
        const Driver driver;
        const QList<QAction*> inMenus = actionsBelow(driver.window.menuBar()->actions());
        QStringList elsewhere;
        for (const QWidget* widget : driver.window.findChildren<QWidget*>() + QWidgetList{driver.window.window()})
            for (QAction* action : widget->actions())
                if (!action->text().isEmpty() && !inMenus.contains(action))
                    elsewhere << action->text();
        QCOMPARE(elsewhere.join("; "), "");
        for (const QAction* action : inMenus)
            QVERIFY2(action->icon().isNull() || !action->icon().pixmap(24).isNull(), qPrintable(action->text()));
    }

    void noKeysClash() {
        const Driver driver;
        const QList<QAction*> bar = driver.window.menuBar()->actions();
        const auto mnemonic = [](const QAction& action) { return QList{QKeySequence::mnemonic(action.text())}; };
        QStringList clashes = clashesAmong(actionsBelow(bar), [&](const QAction& action) {
            return bar.contains(&action) ? mnemonic(action) : action.shortcuts();
        });
        for (const QAction* action : actionsBelow(bar))
            if (action->menu())
                clashes << clashesAmong(action->menu()->actions(), mnemonic);
        for (const QAction* action : bar) {
            QVERIFY2(!mnemonic(*action).front().isEmpty(), qPrintable(action->text()));
            // A label's mnemonic works in the whole window too.
            for (const QWidget* widget : driver.window.findChildren<QWidget*>())
                if (QKeySequence::mnemonic(widget->property("text").toString()) == mnemonic(*action).front())
                    clashes << widget->property("text").toString();
        }
        QCOMPARE(clashes.join("; "), "");
    }

    void theManualListsEveryShortcut() {
        const Driver driver;
        const QString page = manualPage("window.md");
        QStringList missing;
        for (const QAction* action : actionsBelow(driver.window.menuBar()->actions()))
            if (!action->shortcut().isEmpty() && !page.contains(u'`' + action->shortcut().toString() + u'`'))
                missing << action->shortcut().toString();
        QCOMPARE(missing.join("; "), "");
    }

    void everyWindowNamesItsControlsAndFitsASmallScreen() {
        Driver driver(hexagonAround({}, 1, false).cells());
        driver.type(Qt::Key_End);
        QTRY_VERIFY_WITH_TIMEOUT(driver.canvas().scene().frame && driver.window.viewer().result(), 30'000);
        QStringList faults;
        int seen = 0;
        const auto examine = [&](const QWidget& window, QSize size) {
            ++seen;
            for (const QString& control : namelessIn(window))
                faults << window.windowTitle() + ": " + control;
            // 1366 by 768, less a title bar and a task bar.
            if (size.width() > 1366 || size.height() > 700)
                faults << window.windowTitle() + " is too large";
        };
        examine(driver.window, driver.window.minimumSizeHint());
        driver.otherwise = [&](QDialog& dialog) {
            if (!dialog.inherits("QFileDialog") && !dialog.inherits("QMessageBox"))
                examine(dialog, dialog.size());
            dialog.reject();
        };
        for (QAction* action : actionsBelow(driver.window.menuBar()->actions()))
            if (action->text().endsWith(u'…') || action->objectName() == "manual")
                action->trigger();
        for (QDialog* dialog : driver.window.findChildren<QDialog*>())
            examine(*dialog, dialog->size());
        QCOMPARE(faults.join("; "), "");
        QVERIFY(seen >= 6);
    }

    /// Qt's caches would otherwise keep the dead widget, and crash on the next one at its address.
    void everyWidgetOfAClosedWindowTellsOfItsEnd() {
        QMap<QAccessible::Id, QString> known;
        {
            const Driver driver;
            for (QWidget* widget : driver.window.findChildren<QWidget*>())
                known[QAccessible::uniqueId(QAccessible::queryAccessibleInterface(widget))] =
                    widget->metaObject()->className();
        }
        QVERIFY(known.size() > 50);
        known.removeIf([](const auto& entry) { return !QAccessible::accessibleInterface(entry.key()); });
        QCOMPARE(known.values().join("; "), "");
    }

    void numbersAreWrittenOneWayInAnyLocale() {
        QLocale::setDefault(QLocale::German);
        Driver driver(hexagonAround({}, 20, true).cells());
        driver.type({"Ctrl+A"});
        QCOMPARE(driver.label("counts"), "1,261 selected of 1,261 amoebots · 0 holes · 1 part");
    }

    void theThemeFollowsTheSystemUnlessOneIsChosen() {
        // A style has the last word on the palette that stands for the system's.
        struct SystemStyle : FlatStyle {
            using FlatStyle::polish;
            void polish(QPalette& palette) override { palette = QPalette(background); }
            QColor background;
        };
        Driver driver;
        auto* system = new SystemStyle;
        QApplication::setStyle(system);
        const auto isDarkOn = [&](const QColor& background) {
            system->background = background;
            QEvent change(QEvent::ThemeChange);
            QCoreApplication::sendEvent(driver.window.windowHandle(), &change);
            QTest::qWait(1);
            return driver.canvas().theme().isDark;
        };
        QVERIFY(isDarkOn(Qt::black));
        driver.window.findChild<QAction*>("lightTheme")->trigger();
        QVERIFY(!isDarkOn(Qt::black));
        QVERIFY(!isDarkOn(Qt::white));
    }

    void themesReachTheCanvasAndTheIcons() {
        Driver driver;
        for (const bool dark : {true, false}) {
            driver.window.findChild<QAction*>(dark ? "darkTheme" : "lightTheme")->trigger();
            QCoreApplication::processEvents();
            QCOMPARE(driver.canvas().theme().isDark, dark);
            for (const QWidget* widget : driver.window.findChildren<QDockWidget*>())
                QCOMPARE(widget->palette().color(QPalette::Window).lightness() < 128, dark);
            const QImage icon = driver.window.findChild<QAction*>("zoomIn")->icon().pixmap({24, 24}, 2).toImage();
            QCOMPARE(icon.size(), QSize(48, 48));
            QCOMPARE(icon.pixelColor(21, 21).lightness() > 128, dark);
        }
    }

    void layoutAndPreferencesPersist() {
        {
            Driver driver;
            driver.type({"V, ., G"});
            driver.window.findChild<QAction*>("darkTheme")->trigger();
            driver.window.viewer().docks().back()->close();
            driver.type({"F11, Ctrl+W"});
        }
        setAppearance(savedAppearance());
        Driver driver(CellSet{});
        QVERIFY(driver.canvas().theme().isDark);
        QVERIFY(driver.window.findChild<QToolBar*>("tools")->isVisible());
        QVERIFY(!driver.window.viewer().docks().back()->isVisible());
        driver.drag({{0, 0}});
        QCOMPARE(driver.document().size(), 7);
        QTRY_VERIFY(driver.canvas().scene().regions);
        driver.window.findChild<QAction*>("resetLayout")->trigger();
        QVERIFY(driver.window.viewer().docks().back()->isVisible());
    }

    void noPanelFloatsEvenIfOneDidInAnEarlierVersion() {
        {
            Driver driver;
            driver.window.viewer().docks().front()->setFloating(true);
            driver.type({"Space, Ctrl+Q"});
            QVERIFY(!driver.window.isVisible());
        }
        const Driver driver;
        QVERIFY(driver.window.viewer().docks().front()->isVisible());
        for (QDockWidget* dock : driver.window.findChildren<QDockWidget*>()) {
            QTest::mouseDClick(dock, Qt::LeftButton, {}, dock->titleBarWidget()->geometry().center());
            QVERIFY(!dock->isFloating());
        }
    }

    /// Qt 6.4 may paint the hidden part of an opaque list onto the panel below, depending on timing.
    void theOutlineIsNeitherOpaqueNorCutOffInALowPanel() {
        Driver driver;
        const auto* outline = driver.window.findChild<QAbstractScrollArea*>("outline");
        QVERIFY(!outline->viewport()->autoFillBackground());
        QDockWidget* panel = driver.window.viewer().docks().front();
        QTest::qWait(20);
        panel->setFixedHeight(panel->height() - outline->height() + outline->fontMetrics().height() * 4);
        QTRY_COMPARE(outline->height(), outline->fontMetrics().height() * 4);
        QCOMPARE(outline->visibleRegion().boundingRect(), outline->rect());
    }

    void aScreenReaderGetsTheTextOfEveryLabel() {
        Driver driver;
        driver.type({"F2"});
        const Guide& guide = driver.window.viewer().guide();
        QTRY_VERIFY_WITH_TIMEOUT(guide.page(), 60'000);
        driver.type({"Shift+F1"});
        QString spoken;
        for (QLabel* label : driver.window.findChildren<QLabel*>()) {
            QVERIFY2(label->text().isEmpty() || label->accessibleName().isEmpty(), qPrintable(label->objectName()));
            spoken += QAccessible::queryAccessibleInterface(label)->text(QAccessible::Name);
        }
        QVERIFY(spoken.contains(guide.page()->passage.paragraphs.front().text));
        QVERIFY(!spoken.contains('<'));
    }

    void theManualHasEveryPageWithItsLinksAndPictures() {
        const QStringList pages = QDir(AMOEBOSCOPE_SOURCE_DIR "/resources/docs").entryList({"*.md"});
        Driver driver;
        driver.window.findChild<QAction*>("shortcuts")->trigger();
        auto* manual = driver.window.findChild<ManualDialog*>();
        const auto* browser = manual->findChild<QTextBrowser*>();
        const int place = browser->verticalScrollBar()->value();
        QVERIFY(place > 0);
        driver.window.findChild<QAction*>("darkTheme")->trigger();
        QCoreApplication::processEvents();
        QCOMPARE_GT(browser->verticalScrollBar()->value(), place / 2);
        QCOMPARE(manual->findChild<QListWidget*>()->count(), pages.size());
        const QRegularExpression picture(R"(!\[[^\]]*\]\(([^)]+)\))");
        int pictures = 0;
        for (const QString& page : pages) {
            manual->showPage(page);
            const QString text = manualPage(page);
            QVERIFY2(browser->toPlainText().startsWith(text.section(u'\n', 0, 0).mid(2).remove(u'`')),
                     qPrintable(page));
            for (const QRegularExpressionMatch& match : picture.globalMatch(text)) {
                QVERIFY2(QImageReader(":/docs/" + match.captured(1)).canRead(), qPrintable(match.captured()));
                ++pictures;
            }
        }
        QVERIFY(pictures > 0);
    }

    void aboutCreditsTheAuthors() {
        Driver driver;
        driver.expectMessage("Henning Hillebrandt, Andreas Padalkin, Christian Scheideler, Daniel Warner and "
                             "Julian Werthmann",
                             "OK");
        driver.window.findChild<QAction*>("about")->trigger();
    }
};

AMOEBOSCOPE_SUITE(MainWindowTest);
#include "main_window_test.moc"
