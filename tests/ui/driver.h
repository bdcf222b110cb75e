#pragma once

#include "ui/drawing/canvas/canvas.h"
#include "ui/window/main_window.h"

#include <QTimer>

#include <deque>

class QDialog;

namespace amoeboscope::testing {

/// A shown window, worked as a user would: events enter where the window system's do.
class Driver {
public:
    using Answer = std::function<void(QDialog&)>;

    /// Forgets the settings and recovery files of earlier tests.
    static void forgetEverything();

    enum Size { atAFixedSize, atItsOwnSize };

    /// On the start-up example.
    explicit Driver(Size size = atAFixedSize);
    /// On these cells, with the origin in the middle and 16 pixels between neighbours.
    explicit Driver(std::vector<Cell> cells);
    ~Driver();

    Document& document() { return window.document(); }
    Canvas& canvas() const { return window.canvas(); }
    CellSet cells() { return document().draft().cells(); }
    QString label(const char* name) const;

    /// In the window's pixels.
    QPoint at(Cell cell) const;
    void hover(Cell cell);
    void press(Cell cell, Qt::MouseButton button = Qt::LeftButton, Qt::KeyboardModifiers modifiers = {});
    void release(Cell cell, Qt::MouseButton button = Qt::LeftButton, Qt::KeyboardModifiers modifiers = {});
    /// One jump of the mouse per cell after the first.
    void drag(const std::vector<Cell>& way, Qt::MouseButton button = Qt::LeftButton,
              Qt::KeyboardModifiers modifiers = {});
    void type(const QKeySequence& keys);

    /// Queues what to do with the next modal dialog. One that nobody expects fails the test.
    void expect(Answer answer);
    /// Clicks a button of the next message box, which must mention `text`.
    void expectMessage(const QString& text, const QString& button);
    void expectFileDialog(const QString& path);

    MainWindow window;
    /// If set, it gets the dialogs that nobody expects.
    Answer otherwise;

private:
    void answerDialog();

    std::deque<Answer> m_answers;
    QTimer m_poll;
};

/// Clicks the visible button of that text, mnemonic aside.
void clickButton(QWidget& parent, const QString& text);
/// Every command and submenu below these.
QList<QAction*> actionsBelow(const QList<QAction*>& actions);

} // namespace amoeboscope::testing
