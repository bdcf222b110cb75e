#include "core/formats/structure_file.h"
#include "core/generators/generators.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/benchmarks/stall_meter.h"
#include "ui/drawing/canvas/canvas.h"
#include "ui/editor/files/document_files.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QMouseEvent>
#include <QTemporaryDir>

#include <cmath>
#include <cstdio>

namespace amoeboscope::benchmarks {
namespace {

class EditorSession {
public:
    EditorSession() {
        m_window.show();
        QCoreApplication::processEvents();
        m_window.resize(m_window.size() + QSize(1600, 1000) - canvas().size());
        QCoreApplication::processEvents();
    }

    MainWindow& window() { return m_window; }
    Canvas& canvas() const { return m_window.canvas(); }
    void trigger(const char* name) const { m_window.findChild<QAction*>(name)->trigger(); }

    /// The longest that the event loop waited during `work`, until the document has settled and `linger` has passed.
    void printStall(const char* name, const std::function<void()>& work, int linger = 100) {
        StallMeter meter;
        work();
        while (!m_window.document().isSettled())
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QEventLoop loop;
        QTimer::singleShot(linger, &loop, &QEventLoop::quit);
        loop.exec();
        const auto [wall, cpu] = meter.take();
        std::printf("  %-28s longest stall %4lld ms (%.0f ms of CPU)\n", name, wall, cpu);
    }

    /// Drags along a spiral, with one frame per move.
    void printFrames(const char* name, Qt::MouseButton button) {
        std::vector<double> frames;
        const auto send = [&](QEvent::Type type, int step) {
            const QPointF point =
                QPointF(800, 500) + QPointF(std::cos(step / 12.0), std::sin(step / 12.0)) * (60 + 2 * step);
            QMouseEvent event(type, point, point, type == QEvent::MouseMove ? Qt::NoButton : button,
                              type == QEvent::MouseButtonRelease ? Qt::NoButton : button, {});
            const double start = threadMilliseconds();
            QCoreApplication::sendEvent(&canvas(), &event);
            QCoreApplication::processEvents();
            frames.push_back(threadMilliseconds() - start);
        };
        constexpr int moves = 150;
        send(QEvent::MouseButtonPress, 0);
        for (int step = 1; step <= moves; ++step)
            send(QEvent::MouseMove, step);
        send(QEvent::MouseButtonRelease, moves);
        // The frame that shows the finished stroke counts too.
        const double start = threadMilliseconds();
        while (!m_window.document().isSettled())
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::processEvents();
        frames.push_back(threadMilliseconds() - start);
        std::ranges::sort(frames);
        std::printf("  %-28s frame median %5.1f ms, worst %5.1f ms of CPU\n", name, frames[frames.size() / 2],
                    frames.back());
    }

private:
    MainWindow m_window;
};

void measureEditor(const QString& path) {
    EditorSession session;
    Document& document = session.window().document();
    session.printStall("open", [&] { session.window().files().open(path); });
    const Viewport fitted = session.canvas().viewport();
    for (const double spacing : {fitted.spacing, 6.0, 14.0, 40.0}) {
        const Cell middle = document.structure()->cell(document.size() / 2);
        session.canvas().setViewport({.centre = planePoint(middle), .spacing = spacing});
        QCoreApplication::processEvents();
        std::printf(" at %.2f pixels per amoebot\n", spacing);
        session.printFrames("erase", Qt::RightButton);
        session.printFrames("paint", Qt::LeftButton);
        session.printFrames("pan", Qt::MiddleButton);
    }
    std::printf(" whole structure\n");
    session.printStall(
        "fit, and the recovery copy", [&] { session.trigger("fit"); }, 3000);
    for (const char* name : {"rotateRight", "undo", "selectAll", "copy", "paste", "undo", "moveEast", "clear", "undo",
                             "selectNone", "save", "livePreview", "livePreview"})
        session.printStall(
            name, [&] { session.trigger(name); }, name == std::string("livePreview") ? 3000 : 100);
}

void editorFramesAndStalls(const Workload& workload) {
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", QFile::encodeName(home.path()));
    qputenv("XDG_DATA_HOME", QFile::encodeName(home.path()));
    for (const std::string& kind : workload.kinds)
        for (const int count : workload.counts) {
            std::printf("%s, %d amoebots, on a canvas of 1600x1000\n", kind.c_str(), count);
            const QString path = home.filePath("structure.amoebots");
            saveStructure(path, generate(kind, {count}).cells());
            measureEditor(path);
        }
}
AMOEBOSCOPE_BENCHMARK("editor", editorFramesAndStalls);

} // namespace
} // namespace amoeboscope::benchmarks
