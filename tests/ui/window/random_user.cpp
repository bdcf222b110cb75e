#include "tests/ui/window/random_user.h"

#include "core/programs/catalogue.h"
#include "tests/support/fixtures.h"
#include "tests/support/wave_algorithm.h"
#include "ui/viewer/guide/guide.h"
#include "ui/viewer/viewer.h"

#include <QAbstractButton>
#include <QApplication>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QPointer>
#include <QPushButton>
#include <QTest>
#include <QTextBrowser>
#include <QWheelEvent>

namespace amoeboscope::testing {
namespace {

bool isSlow(const QAction& action) {
    const QStringList names{"manual", "shortcuts",   "glossary",   "algorithm", "introduction",
                            "about",  "systemTheme", "lightTheme", "darkTheme"};
    return action.text().endsWith(u'…') || names.contains(action.objectName());
}

} // namespace

RandomUser::RandomUser(Driver& driver, std::uint64_t seed) : m_driver(driver), m_random(seed) {
    addAlgorithm(makeWave());
    const QStringList avoided{"quit", "close", "newWindow"};
    for (QAction* action : actionsBelow(driver.window.menuBar()->actions()))
        if (!action->menu() && !avoided.contains(action->objectName()))
            (isSlow(*action) ? m_slow : m_quick) << action;
    m_untried = m_slow + m_quick;
    // Copies, since Save would replace them.
    for (const QFileInfo& input : QDir(AMOEBOSCOPE_SOURCE_DIR "/tests/cases/inputs").entryInfoList(QDir::Files))
        QFile::copy(input.filePath(), m_folder.filePath(input.fileName()));
    driver.otherwise = [this](QDialog& dialog) { answer(dialog); };
    m_impatience.callOnTimeout([] {
        if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
            dialog && dialog->objectName() == "busy")
            dialog->reject();
    });
    m_impatience.start(200);
}

RandomUser::~RandomUser() {
    m_driver.otherwise = {};
    removeAlgorithm("waves");
}

void RandomUser::act() {
    const int choice = m_random.below(400);
    if (choice < 1)
        use(pick(m_slow));
    else if (choice < 130)
        use(pick(m_quick));
    else if (choice < 160)
        useUntriedCommand();
    else if (choice < 220)
        m_driver.type({pick<QString>({"Esc", "Space", "End", "Right", "Shift+Right", "I", "U", "Shift+M", "Ctrl+Z"})});
    else if (choice < 240)
        QTest::mouseMove(m_driver.window.windowHandle(), onCanvas());
    else if (choice < 295)
        useCanvas();
    else if (choice < 345)
        useControlOf(m_driver.window);
    else if (choice < 355)
        readTour();
    else if (choice < 392)
        waitForWorkers();
    else if (choice < 394 && !m_driver.window.isFullScreen())
        m_driver.window.resize(760 + m_random.below(200), 520 + m_random.below(100));
    else if (choice < 395)
        oneIn(2) ? addAlgorithm(makeWave()) : removeAlgorithm("waves");
    else
        startAfresh();
    closeExtras();
    if (m_driver.document().size() > 300)
        startAfresh();
}

void RandomUser::startAfresh() {
    const QStringList names{"smallest-ring", "rule-branch-portal", "three-holes-meet", "rule-u-turn", "pair", "line"};
    m_driver.document().reset(loadCase(pick(names).toStdString()));
}

QStringList RandomUser::untriedCommands() const {
    QStringList texts;
    for (const QAction* action : m_untried)
        texts << action->text();
    return texts;
}

QPoint RandomUser::inside(const QWidget& widget) {
    return {m_random.below(std::max(1, widget.width())), m_random.below(std::max(1, widget.height()))};
}

/// Mostly on an amoebot, since few tools do anything elsewhere.
QPoint RandomUser::onCanvas() {
    const Canvas& canvas = m_driver.canvas();
    const Structure& structure = *m_driver.document().structure();
    if (!structure.empty() && !oneIn(3)) {
        const QPointF pixel = canvas.viewport().toPixel(structure.cell(m_random.below(structure.size())));
        if (canvas.viewport().rect().contains(pixel))
            return canvas.mapTo(&m_driver.window, pixel.toPoint());
    }
    return canvas.mapTo(&m_driver.window, inside(canvas));
}

/// By its key or as from the menu.
void RandomUser::use(QAction* command) {
    if (command->isEnabled() && !command->shortcut().isEmpty() && !m_untried.contains(command) && oneIn(2)) {
        m_driver.type(command->shortcut());
    } else if (command->isEnabled()) {
        m_untried.removeOne(command);
        command->trigger();
    }
}

/// Some commands are seldom enabled, and chance alone would miss them.
void RandomUser::useUntriedCommand() {
    QList<QAction*> enabled = m_untried;
    enabled.removeIf([](const QAction* action) { return !action->isEnabled(); });
    use(pick(enabled.empty() ? m_quick : enabled));
}

/// Short drags, so that the drawing stays small; now and then a command arrives in the middle of one.
void RandomUser::useCanvas() {
    if (m_driver.canvas().viewport().spacing < 12)
        m_driver.canvas().fit();
    QWindow* window = m_driver.window.windowHandle();
    const Qt::MouseButton button = pick(QList{Qt::LeftButton, Qt::LeftButton, Qt::RightButton, Qt::MiddleButton});
    const Qt::KeyboardModifiers modifiers = oneIn(5) ? Qt::ShiftModifier : Qt::NoModifier;
    const QPoint from = onCanvas();
    const QPoint to = oneIn(2) ? from : from + (onCanvas() - from) / 4;
    if (oneIn(12)) {
        QWheelEvent wheel(from, window->mapToGlobal(from), {}, {0, oneIn(2) ? 240 : -120}, Qt::NoButton, modifiers,
                          Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(window, &wheel);
    }
    QTest::mousePress(window, button, modifiers, from);
    QTest::mouseMove(window, to);
    if (oneIn(4))
        pick(m_quick)->trigger();
    QTest::mouseRelease(window, button, modifiers, to);
}

/// Clicks anywhere on a panel, a bar or a dialog, or types into it.
void RandomUser::useControlOf(QWidget& window) {
    QList<QWidget*> controls = window.findChildren<QWidget*>();
    controls.removeIf([&](const QWidget* widget) {
        const auto* action = widget->actions().value(0);
        // A link in the manual may start a web browser.
        const bool manual = qobject_cast<const QTextBrowser*>(widget) || qobject_cast<QTextBrowser*>(widget->parent());
        return !widget->isVisible() || widget->window() != &window || qobject_cast<const QMenuBar*>(widget) || manual ||
               (action && isSlow(*action));
    });
    if (controls.empty())
        return;
    const QPointer<QWidget> control = pick(controls);
    QTest::mouseClick(control, Qt::LeftButton, {}, inside(*control));
    if (QWidget* popup = QApplication::activePopupWidget(); popup && oneIn(2)) {
        QTest::keyClick(popup->focusWidget() ? popup->focusWidget() : popup, oneIn(2) ? Qt::Key_Up : Qt::Key_Down);
        QTest::keyClick(popup->focusWidget() ? popup->focusWidget() : popup, Qt::Key_Return);
    } else if (control && oneIn(3)) {
        QTest::keyClick(control, pick(QList{Qt::Key_Up, Qt::Key_Down, Qt::Key_3, Qt::Key_Comma, Qt::Key_Tab}));
    }
    while (QWidget* popup = QApplication::activePopupWidget())
        popup->close();
}

/// Leafs to any page, since single key presses would never get far.
void RandomUser::readTour() {
    const Guide& guide = m_driver.window.viewer().guide();
    if (!guide.isOn())
        m_driver.type({"F2"});
    waitForWorkers();
    for (int turns = m_random.below(static_cast<int>(guide.pages().size()) + 1); turns > 0; --turns)
        m_driver.type({"PgDown"});
    if (oneIn(2))
        waitForWorkers();
}

void RandomUser::answer(QDialog& dialog) {
    if (auto* chooser = qobject_cast<QFileDialog*>(&dialog)) {
        const QString name = chooser->acceptMode() == QFileDialog::AcceptSave
                                 ? QString("made-%1").arg(m_random.below(4))
                                 : pick(QDir(m_folder.path()).entryList(QDir::Files));
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(m_folder.filePath(name));
        if (!oneIn(5))
            dialog.accept();
    } else if (const auto* box = qobject_cast<QMessageBox*>(&dialog)) {
        QTest::mouseClick(pick(box->buttons()), Qt::LeftButton);
    } else {
        for (int clicks = m_random.below(12); clicks > 0 && dialog.isVisible(); --clicks) {
            useControlOf(dialog);
            QTest::qWait(m_random.below(10));
        }
        for (QPushButton* button : dialog.findChildren<QPushButton*>())
            if (button->isDefault() && dialog.isVisible() && !oneIn(4))
                QTest::mouseClick(button, Qt::LeftButton);
    }
    if (dialog.isVisible())
        dialog.reject();
}

void RandomUser::waitForWorkers() {
    Viewer& viewer = m_driver.window.viewer();
    RunControl& control = viewer.control();
    const auto idle = [&] {
        const Playback& playback = control.playback();
        const bool shown = !control.run().source() || playback.playing() ||
                           (playback.moment() && playback.moment()->round == playback.position());
        return m_driver.document().isSettled() && !control.run().busy() && !control.merging().busy() && shown &&
               (!viewer.guide().isOn() || viewer.guide().page());
    };
    const QDeadlineTimer deadline(120'000);
    while (!idle() && !deadline.hasExpired())
        QTest::qWait(1);
    QVERIFY2(idle(), "The window never came to rest.");
}

void RandomUser::closeExtras() {
    QCoreApplication::processEvents();
    while (QWidget* popup = QApplication::activePopupWidget())
        popup->close();
    QList<QPointer<QDialog>> dialogs;
    for (QDialog* dialog : m_driver.window.findChildren<QDialog*>())
        dialogs << dialog;
    for (const QPointer<QDialog>& dialog : dialogs)
        if (dialog && dialog->isVisible())
            answer(*dialog);
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

} // namespace amoeboscope::testing
