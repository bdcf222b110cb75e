#include "core/support/random.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QDialog>
#include <QMenuBar>

using namespace amoeboscope;
using namespace amoeboscope::testing;

namespace {

/// Uses the whole window at random. It leaves alone only what would write files, start programs or end the test.
class Monkey {
public:
    Monkey(Driver& driver, std::uint64_t seed) : m_driver(driver), m_random(seed) {
        const QStringList avoided{"quit", "close", "newWindow"};
        for (QAction* action : actionsBelow(driver.window.menuBar()->actions()))
            if (!action->menu() && !avoided.contains(action->objectName()))
                (isCostly(*action) ? m_rare : m_common) << action;
        for (QAction* action : std::as_const(m_common))
            if (!action->shortcut().isEmpty())
                m_keys << action->shortcut();
        m_keys << Qt::Key_Escape << Qt::Key_Space << Qt::Key_End << Qt::Key_Right;
        driver.otherwise = [this](QDialog& dialog) {
            if (dialog.inherits("QMessageBox") && dialog.property("text").toString().startsWith("Save the changes"))
                clickButton(dialog, m_random.below(2) == 0 ? "Discard" : "Cancel");
            else
                dialog.reject();
        };
    }

    void act() {
        const int choice = m_random.below(200);
        if (choice < 1)
            pick(m_rare)->trigger();
        else if (choice < 60)
            pick(m_common)->trigger();
        else if (choice < 105)
            m_driver.type(pick(m_keys));
        else if (choice < 125)
            QTest::mouseMove(m_driver.window.windowHandle(), onCanvas());
        else if (choice < 150)
            useCanvas();
        else if (choice < 185)
            useControl();
        else if (choice < 195)
            QTest::qWait(m_random.below(30));
        else if (choice < 196 && !m_driver.window.isFullScreen())
            m_driver.window.resize(760 + m_random.below(200), 520 + m_random.below(100));
        else
            startAfresh();
        closeExtras();
        if (m_driver.document().size() > 300)
            startAfresh();
    }

    void startAfresh() {
        const QStringList names{"smallest-ring", "rule-branch-portal", "three-holes-meet", "pair", "line"};
        m_driver.document().reset(loadCase(pick(names).toStdString()));
    }

private:
    static bool isCostly(const QAction& action) {
        const QStringList names{"manual", "shortcuts", "algorithm", "about", "systemTheme", "lightTheme", "darkTheme"};
        return action.text().endsWith(u'…') || names.contains(action.objectName());
    }

    template <typename T>
    T pick(const QList<T>& list) {
        return list[m_random.below(static_cast<int>(list.size()))];
    }

    QPoint inside(const QWidget& widget) {
        return {m_random.below(std::max(1, widget.width())), m_random.below(std::max(1, widget.height()))};
    }

    QPoint onCanvas() { return m_driver.canvas().mapTo(&m_driver.window, inside(m_driver.canvas())); }

    /// Short drags, so that the drawing stays small; now and then a command arrives in the middle of one.
    void useCanvas() {
        if (m_driver.canvas().viewport().spacing < 12)
            m_driver.canvas().fit();
        QWindow* window = m_driver.window.windowHandle();
        const Qt::MouseButton button = pick(QList{Qt::LeftButton, Qt::LeftButton, Qt::RightButton, Qt::MiddleButton});
        const Qt::KeyboardModifiers modifiers = m_random.below(5) == 0 ? Qt::ShiftModifier : Qt::NoModifier;
        const QPoint from = onCanvas();
        const QPoint to = from + (onCanvas() - from) / 4;
        QTest::mousePress(window, button, modifiers, from);
        QTest::mouseMove(window, to);
        if (m_random.below(4) == 0)
            pick(m_common)->trigger();
        QTest::mouseRelease(window, button, modifiers, to);
    }

    /// Clicks anywhere on a panel or a bar, or types into it.
    void useControl() {
        QList<QWidget*> controls = m_driver.window.findChildren<QWidget*>();
        controls.removeIf([this](const QWidget* widget) {
            const auto* action = widget->actions().value(0);
            return !widget->isVisible() || widget->window() != &m_driver.window ||
                   qobject_cast<const QMenuBar*>(widget) || (action && isCostly(*action));
        });
        const QPointer<QWidget> control = pick(controls);
        QTest::mouseClick(control, Qt::LeftButton, {}, inside(*control));
        if (control && m_random.below(3) == 0)
            QTest::keyClick(control, pick(QList{Qt::Key_Up, Qt::Key_Down, Qt::Key_3, Qt::Key_Return, Qt::Key_Tab}));
    }

    void closeExtras() {
        QCoreApplication::processEvents();
        while (QWidget* popup = QApplication::activePopupWidget())
            popup->close();
        for (QDialog* dialog : m_driver.window.findChildren<QDialog*>())
            dialog->reject();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    Driver& m_driver;
    Random m_random;
    QList<QAction*> m_common;
    QList<QAction*> m_rare;
    QList<QKeySequence> m_keys;
};

} // namespace

class RandomUseTest : public QObject {
    Q_OBJECT

private slots:
    void theWindowStaysConsistent_data() {
        QTest::addColumn<int>("seed");
        // For a longer hunt, set the number of seeds.
        for (int seed = 1; seed <= std::max(3, qEnvironmentVariableIntValue("AMOEBOSCOPE_TEST_SEEDS")); ++seed)
            QTest::addRow("seed %d", seed) << seed;
    }

    void theWindowStaysConsistent() {
        QFETCH(int, seed);
        Driver::forgetEverything();
        QGuiApplication::clipboard()->clear();
        Driver driver;
        driver.window.resize(800, 560);
        Document& document = driver.document();
        CellSet start;
        connect(&document, &Document::replaced, this, [&] { start = driver.cells(); });
        Monkey monkey(driver, seed);
        monkey.startAfresh();

        int roundsSeen = 0;
        for (int step = 0; step < 1000 && !QTest::currentTestFailed(); ++step) {
            monkey.act();
            const CellSet cells = driver.cells();
            const Scene& scene = driver.canvas().scene();
            QCOMPARE(document.size(), std::ssize(cells));
            QVERIFY(std::ranges::includes(cells, *document.selection()));
            QVERIFY(document.isModified() || cells == start);
            QCOMPARE(scene.structure, document.structure());
            QVERIFY(!scene.regions || std::ssize(scene.regions->cuts) == scene.structure->size());
            // A round on show belongs to the drawing as it is now.
            QVERIFY(!scene.frame || scene.frame->structure().cells() == cells);
            roundsSeen += scene.frame ? 1 : 0;
        }
        QVERIFY(roundsSeen > 0);
        document.undoStack().setIndex(0);
        QCOMPARE(driver.cells(), start);
    }
};

AMOEBOSCOPE_SUITE(RandomUseTest);
#include "random_use_test.moc"
