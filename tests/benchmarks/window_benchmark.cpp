#include "core/generators/generators.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/benchmarks/stall_meter.h"
#include "ui/drawing/canvas/canvas.h"
#include "ui/viewer/running/run_control.h"
#include "ui/viewer/viewer.h"
#include "ui/window/main_window.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QEventLoop>
#include <QFile>
#include <QStandardPaths>

#include <cstdio>

namespace amoeboscope::benchmarks {
namespace {

/// The seconds from a command on the UI thread until `done`.
double secondsUntil(const std::function<void()>& command, const std::function<bool()>& done) {
    return secondsOf([&] {
        command();
        do
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        while (!done());
    });
}

double keepUp(
    int milliseconds, const std::function<void()>& everyFrame = [] {}) {
    QTimer frames;
    frames.callOnTimeout(everyFrame);
    const QDeadlineTimer deadline(milliseconds);
    return secondsUntil([&] { frames.start(16); }, [&] { return deadline.hasExpired(); });
}

void resetPeakMemory() {
    if (QFile file("/proc/self/clear_refs"); file.open(QIODevice::WriteOnly))
        file.write("5");
}

/// 0 where the system does not say.
int peakMebibytes() {
    QFile file("/proc/self/status");
    if (!file.open(QIODevice::ReadOnly))
        return 0;
    return QString(file.readAll()).section("VmHWM:", 1).section("kB", 0, 0).trimmed().toInt() / 1024;
}

void watchInWindow(Structure&& structure) {
    DrawingSnapshot drawing = takeSnapshot(std::move(structure));
    MainWindow window;
    window.resize(1600, 1000);
    window.show();
    Canvas& canvas = window.canvas();
    RunControl& control = window.viewer().control();
    const BackgroundRun& run = control.run();
    Playback& playback = control.playback();
    const auto shownRound = [&] { return playback.moment() ? playback.moment()->round : -1; };
    StallMeter meter;
    const auto report = [&](const char* what, double seconds) {
        const StallMeter::Stall stall = meter.take();
        std::printf("  %-32s %8.3f s   longest stall %4lld ms (%3.0f ms of CPU)   peak %4d MiB\n", what, seconds,
                    stall.wall, stall.cpu, peakMebibytes());
        std::fflush(stdout);
    };
    keepUp(200);
    meter.take();

    report("show the drawing", secondsOf([&] {
               window.document().reset(std::move(drawing));
               QCoreApplication::processEvents();
           }));
    const double ready = secondsUntil([&] { control.togglePlay(); }, [&] { return shownRound() >= 0 || !run.busy(); });
    report("Play until ready to watch", ready);
    report("Play until all is recorded",
           ready + secondsUntil([] {}, [&] { return run.state() != BackgroundRun::State::Running; }));
    if (run.state() != BackgroundRun::State::Finished) {
        std::printf("  %s\n", qPrintable(run.problem()));
        return;
    }
    const int last = run.outline().lastRound();
    const auto seek = [&](int round) {
        return secondsUntil([&] { playback.seek(round); }, [&] { return shownRound() == round; });
    };
    report("first jump to the end", seek(last));
    report("wait for the verdict", secondsUntil([] {}, [&] { return !run.busy(); }));

    std::vector<double> seeks;
    for (int jump = 1; jump <= 40; ++jump)
        seeks.push_back(seek(jump * 7919 % last));
    std::ranges::sort(seeks);
    report("seek, slowest of 40", seeks.back());
    std::printf("  %-32s %8.3f s\n", "seek, median", seeks[seeks.size() / 2]);

    report("play and pan, from far to close", secondsOf([&] {
               seek(run.outline().phases().front().last);
               playback.play();
               for (; canvas.viewport().spacing < 100; canvas.zoom(2))
                   keepUp(1500, [&] { canvas.pan({3, 1}); });
           }));
    report("drop the run", secondsOf([&] {
               control.stop();
               keepUp(500);
           }));
    std::printf("  %d rounds\n", last);
}

void windowBenchmark(const Workload& workload) {
    // The user's own layout and recovery files stay out of it.
    QStandardPaths::setTestModeEnabled(true);
    QCoreApplication::setOrganizationName("AmoeboscopeBenchmarks");
    for (const int count : workload.counts) {
        for (const std::string& kind : workload.kinds) {
            resetPeakMemory();
            Structure structure = generate(kind, {count});
            std::printf("%s, %d amoebots, in a window of 1600x1000\n", kind.c_str(), structure.size());
            watchInWindow(std::move(structure));
        }
    }
}

} // namespace

AMOEBOSCOPE_BENCHMARK("window", windowBenchmark);

} // namespace amoeboscope::benchmarks
