#include "app/cli/console.h"

#include "core/formats/text_output.h"

#include <atomic>
#include <csignal>
#include <cstdio>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace amoeboscope::cli {
namespace {

constexpr std::array endingSignals{SIGINT, SIGTERM};
constexpr const char* clearLine = "\r\x1b[K";

std::atomic<int> caughtSignal = 0;

void catchSignal(int signal) {
    caughtSignal = signal;
    std::signal(signal, SIG_DFL);
}

/// Leaves alone a signal that whoever started the program wants ignored.
void handleEndingSignals(void (*handler)(int)) {
    for (const int signal : endingSignals)
        if (std::signal(signal, handler) == SIG_IGN)
            std::signal(signal, SIG_IGN);
}

} // namespace

void say(const QString& message) {
    std::fprintf(stderr, "%s\n", qUtf8Printable(message));
}

void print(const QString& line) {
    AtomicFile output = AtomicFile::standardOutput();
    (TextOutput(output.device()) << line.toStdString() << "\n").flush();
    output.commit();
}

Progress::Progress(const char* activity) : m_activity(activity) {
    m_sinceShown.start();
    handleEndingSignals(catchSignal);
}

Progress::~Progress() {
    handleEndingSignals(SIG_DFL);
    if (m_shown)
        std::fputs(clearLine, stderr);
}

Job Progress::job() {
    Job job{.cancelled = [] { return caughtSignal != 0; }};
    if (isatty(fileno(stderr)) != 0)
        job.progress = [this](double fraction) { show(fraction); };
    return job;
}

void Progress::show(double fraction) {
    if (!m_sinceShown.hasExpired(200))
        return;
    m_sinceShown.start();
    m_shown = true;
    std::fprintf(stderr, "%s%s: %d%%", clearLine, m_activity, static_cast<int>(100 * fraction));
}

void endIfInterrupted() {
    if (caughtSignal != 0)
        std::raise(caughtSignal);
}

} // namespace amoeboscope::cli
