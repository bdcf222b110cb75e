#include "app/cli/console.h"

#include "core/formats/text_output.h"

#include <atomic>
#include <csignal>
#include <cstdio>

#ifdef Q_OS_WIN
#include <io.h>
#include <qt_windows.h>
#else
#include <unistd.h>
#endif

namespace amoeboscope::cli {
namespace {

constexpr std::array endingSignals{SIGINT, SIGTERM};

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

/// A Windows console would read UTF-8 in its own code page, so it gets UTF-16. False for any other stream.
bool writeToWindowsConsole([[maybe_unused]] std::FILE* stream, [[maybe_unused]] const QString& text) {
#ifdef Q_OS_WIN
    DWORD written = 0;
    return WriteConsoleW(GetStdHandle(stream == stderr ? STD_ERROR_HANDLE : STD_OUTPUT_HANDLE), text.utf16(),
                         static_cast<DWORD>(text.size()), &written, nullptr) != 0;
#else
    return false;
#endif
}

} // namespace

void say(const QString& message) {
    if (!writeToWindowsConsole(stderr, message + '\n'))
        std::fprintf(stderr, "%s\n", qUtf8Printable(message));
}

void print(const QString& line) {
    if (writeToWindowsConsole(stdout, line + '\n'))
        return;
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
    // Erases the line with spaces, since not every terminal knows escape codes.
    if (m_shownWidth > 0)
        std::fprintf(stderr, "\r%*s\r", m_shownWidth, "");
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
    m_shownWidth = std::fprintf(stderr, "\r%s: %3d%%", m_activity, static_cast<int>(100 * fraction));
}

void endIfInterrupted() {
    if (caughtSignal != 0)
        std::raise(caughtSignal);
}

} // namespace amoeboscope::cli
