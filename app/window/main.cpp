#include "ui/editor/files/document_files.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>

#include <algorithm>
#include <cstdio>

namespace {

bool hasDisplay(const QStringList& arguments) {
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    return arguments.contains("-platform") || arguments.contains("-display") ||
           !std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                                qEnvironmentVariableIsEmpty);
#else
    return true;
#endif
}

} // namespace

int main(int argc, char** argv) {
    // Without a display QApplication would abort, and --help should work there too.
    const bool display = hasDisplay(QStringList(argv, argv + argc));
    const std::unique_ptr<QCoreApplication> application =
        display ? std::make_unique<QApplication>(argc, argv) : std::make_unique<QCoreApplication>(argc, argv);
    QCoreApplication::setOrganizationName("Amoeboscope");
    QCoreApplication::setApplicationName("Amoeboscope");
    QCoreApplication::setApplicationVersion(AMOEBOSCOPE_VERSION);
    QGuiApplication::setDesktopFileName("amoeboscope");

    QCommandLineParser parser;
    parser.setApplicationDescription("Paint amoebots and watch them split themselves into convex regions.");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", "A structure or a picture to open.", "[FILE]");
    parser.process(*application);
    if (!display) {
        std::fputs("amoeboscope: there is no display to open a window on. amoeboscope-cli needs none.\n", stderr);
        return 2;
    }

    amoeboscope::MainWindow* first = &amoeboscope::MainWindow::showNew();
    QTimer::singleShot(0, first, [first, paths = parser.positionalArguments()] {
        first->files().offerRecovery();
        for (qsizetype index = 0; index < paths.size(); ++index)
            (index == 0 ? *first : amoeboscope::MainWindow::showNew()).files().open(paths[index]);
    });
    return QCoreApplication::exec();
}
