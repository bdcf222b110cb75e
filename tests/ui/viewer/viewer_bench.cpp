#include "tests/ui/viewer/viewer_bench.h"

#include <QAbstractButton>

#include <QComboBox>
#include <QDeadlineTimer>
#include <QLabel>

#include <QSettings>
#include <QTextDocumentFragment>

namespace amoeboscope::testing {

bool eventually(const std::function<bool()>& condition) {
    // Long enough for the sanitizers on a busy machine; a test that passes never waits for it.
    const QDeadlineTimer deadline(60'000);
    while (!condition()) {
        if (deadline.hasExpired())
            return false;
        QTest::qWait(1);
    }
    return true;
}

ViewerBench::ViewerBench(Structure structure) {
    document().reset(std::move(structure));
}

ViewerBench::~ViewerBench() {
    QSettings().clear();
}

QString ViewerBench::textOf(const char* label) const {
    const auto& widget = find<QLabel>(label);
    return widget.isVisible() ? QTextDocumentFragment::fromHtml(widget.text()).toPlainText() : QString();
}

void ViewerBench::click(const char* button) {
    QTest::mouseClick(&find<QAbstractButton>(button), Qt::LeftButton);
}

void ViewerBench::choose(const char* comboBox, int index) {
    auto& box = find<QComboBox>(comboBox);
    for (int presses = 0; presses < box.count() && box.currentIndex() != index; ++presses)
        QTest::keyClick(&box, box.currentIndex() < index ? Qt::Key_Down : Qt::Key_Up);
}

void ViewerBench::hoverAt(QPoint pixel) {
    QTest::mouseMove(window.windowHandle(), canvas().mapTo(&window, pixel));
}

bool ViewerBench::shows(int round) const {
    return eventually([&] { return shownRound() == round; });
}

bool ViewerBench::seek(int round) const {
    playback().seek(round);
    return shows(round);
}

bool ViewerBench::finish() {
    type({"End"});
    if (!eventually([this] { return !run().busy(); }) || run().state() != BackgroundRun::State::Finished) {
        qWarning("The run did not finish: %s", qPrintable(run().problem()));
        return false;
    }
    return eventually([this] { return playback().atEnd(); });
}

} // namespace amoeboscope::testing
