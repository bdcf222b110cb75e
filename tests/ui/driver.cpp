#include "tests/ui/driver.h"

#include "ui/editor/files/recovery.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>
#include <QTest>

namespace amoeboscope::testing {

void Driver::forgetEverything() {
    QSettings().clear();
    QDir(Recovery::folder()).removeRecursively();
}

Driver::Driver(Size size) {
    if (size == atAFixedSize)
        window.resize(1200, 720);
    window.show();
    window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window));
    m_poll.callOnTimeout([this] { answerDialog(); });
    m_poll.start(5);
}

Driver::Driver(std::vector<Cell> cells) : Driver() {
    document().reset(Structure(std::move(cells)));
    QCoreApplication::processEvents();
    canvas().setViewport({.spacing = 16});
}

Driver::~Driver() {
    QTest::qVerify(m_answers.empty(), "m_answers.empty()", "A dialog did not appear.", __FILE__, __LINE__);
}

QString Driver::label(const char* name) const {
    return window.findChild<QLabel*>(name)->text().simplified();
}

QPoint Driver::at(Cell cell) const {
    return canvas().mapTo(&window, canvas().viewport().toPixel(cell).toPoint());
}

void Driver::hover(Cell cell) {
    QTest::mouseMove(window.windowHandle(), at(cell));
}

void Driver::press(Cell cell, Qt::MouseButton button, Qt::KeyboardModifiers modifiers) {
    hover(cell);
    QTest::mousePress(window.windowHandle(), button, modifiers, at(cell));
}

void Driver::release(Cell cell, Qt::MouseButton button, Qt::KeyboardModifiers modifiers) {
    hover(cell);
    QTest::mouseRelease(window.windowHandle(), button, modifiers, at(cell));
}

void Driver::drag(const std::vector<Cell>& way, Qt::MouseButton button, Qt::KeyboardModifiers modifiers) {
    press(way.front(), button, modifiers);
    for (const Cell cell : way)
        hover(cell);
    release(way.back(), button, modifiers);
}

void Driver::type(const QKeySequence& keys) {
    // No window manager hands the focus back after a dialog.
    if (QApplication::activeWindow() != &window) {
        window.activateWindow();
        QVERIFY(QTest::qWaitFor([this] { return QApplication::activeWindow() == &window; }));
    }
    QTest::keySequence(window.windowHandle(), keys);
}

void Driver::expect(Answer answer) {
    m_answers.push_back(std::move(answer));
}

void Driver::expectMessage(const QString& text, const QString& button) {
    expect([text, button](QDialog& dialog) {
        const auto* box = qobject_cast<QMessageBox*>(&dialog);
        QVERIFY(box);
        QVERIFY2(box->text().contains(text), qPrintable(box->text()));
        clickButton(dialog, button);
    });
}

void Driver::expectFileDialog(const QString& path) {
    expect([path](QDialog& dialog) {
        QVERIFY(qobject_cast<QFileDialog*>(&dialog));
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        dialog.accept();
    });
}

void Driver::answerDialog() {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    // Whether progress gets a dialog depends on how busy the machine is.
    if (!dialog || dialog->objectName() == "busy" || dialog->property("answered").toBool())
        return;
    dialog->setProperty("answered", true);
    Answer answer = otherwise;
    if (!m_answers.empty()) {
        answer = m_answers.front();
        m_answers.pop_front();
    }
    // Not from within the poll, which could then not see a dialog that the answer opens.
    QTimer::singleShot(0, dialog, [dialog = QPointer(dialog), answer] {
        if (answer)
            answer(*dialog);
        else
            QTest::qFail(qPrintable("Unexpected dialog: " + dialog->windowTitle()), __FILE__, __LINE__);
        if (dialog && QTest::currentTestFailed())
            dialog->reject();
    });
}

void clickButton(QWidget& parent, const QString& text) {
    for (QAbstractButton* button : parent.findChildren<QAbstractButton*>())
        if (button->isVisible() && button->text().remove(u'&') == text) {
            QTest::mouseClick(button, Qt::LeftButton);
            return;
        }
    QFAIL(qPrintable("There is no button " + text));
}

QList<QAction*> actionsBelow(const QList<QAction*>& actions) {
    QList<QAction*> all;
    for (QAction* action : actions) {
        if (!action->isSeparator())
            all << action;
        if (action->menu())
            all << actionsBelow(action->menu()->actions());
    }
    return all;
}

} // namespace amoeboscope::testing
