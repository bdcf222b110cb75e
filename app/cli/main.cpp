#include "app/cli/command.h"
#include "app/cli/console.h"
#include "core/formats/file_names.h"
#include "core/formats/structure_file.h"
#include "core/programs/algorithm.h"

#include <QGuiApplication>

namespace amoeboscope::cli {
namespace {

const char* const programName = "amoeboscope-cli";

QList<Command> commands() {
    return {decomposeCommand(), verifyCommand(),   runCommand(),     renderCommand(),    filmCommand(),
            publishCommand(),   generateCommand(), convertCommand(), experimentCommand()};
}

QString overview() {
    QString text = QString("Usage: %1 COMMAND ...\n\nCommands:\n").arg(programName);
    for (const Command& command : commands())
        text += "  " + command.name.leftJustified(12) + command.summary + '\n';
    return text + QString("\n%1 COMMAND --help lists a command's options; --version prints the version.\n"
                          "Exit status: 0 done, 1 the run gave no valid result, 2 bad usage or input.")
                      .arg(programName);
}

/// Outside a desktop session Qt complains of a missing runtime folder, which this program never uses.
void sayQtMessage(QtMsgType, const QMessageLogContext&, const QString& message) {
    if (!message.startsWith("QStandardPaths:"))
        say(message);
}

/// Qt is not shown the real arguments, since it would take some of them for its own.
std::unique_ptr<QCoreApplication> startQt(bool draws, char** argv) {
    static int argc = 1;
    if (!draws)
        return std::make_unique<QCoreApplication>(argc, argv);
    qInstallMessageHandler(sayQtMessage);
#ifndef Q_OS_WIN // Windows needs no display, and its offscreen platform has no fonts.
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    qunsetenv("QT_QPA_PLATFORMTHEME");
    QGuiApplication::setDesktopSettingsAware(false);
    return std::make_unique<QGuiApplication>(argc, argv);
}

/// Refuses folder names that are not UTF-8, since Qt would create them under another name.
void refuseRawFolderNames(const Command& command, const Arguments& arguments) {
    for (const QCommandLineOption& option : command.options) {
        const bool folder =
            option.valueName() == "DIRECTORY" || (command.name == "film" && option.valueName() == "OUT");
        const QString path = folder ? arguments.text(option.names().back()) : QString();
        if (!path.isEmpty() && leadsThroughRawBytes(path))
            throw UsageError(
                QString("Cannot write %1: for %2, its name and those of the folders above it must be valid UTF-8.")
                    .arg(shownPath(path), command.name));
    }
}

/// `words` starts with the command's name.
ExitStatus execute(const Command& command, const QStringList& words) {
    QCommandLineParser parser;
    parser.setApplicationDescription(command.summary);
    parser.addOptions(command.options);
    parser.addOption({{"h", "help"}, "Show this text."});
    QString usage = QString("%1 %2").arg(programName, command.name);
    for (const auto& [name, description] : command.operands) {
        parser.addPositionalArgument(name, description);
        usage += ' ' + name;
    }
    usage = "Usage: " + usage + " [options]";
    const QString hint = '\n' + usage + "; --help lists them.";

    if (!parser.parse(words))
        throw UsageError(parser.errorText() + hint);
    if (parser.isSet("help")) {
        print(usage + '\n' + parser.helpText().section('\n', 1).trimmed());
        return ExitStatus::Done;
    }
    const QStringList given = parser.positionalArguments();
    if (given.size() < command.operands.size())
        throw UsageError(command.operands[given.size()].first + " is missing." + hint);
    if (given.size() > command.operands.size())
        throw UsageError(QString(R"(Did not expect "%1".)").arg(given[command.operands.size()]) + hint);
    const Arguments arguments(parser, command.options);
    refuseRawFolderNames(command, arguments);
    return command.run(arguments);
}

ExitStatus dispatch(QStringList words, char** argv) {
    if (words.isEmpty())
        throw UsageError("A command is missing.\n" + overview());
    if (words[0] == "--version") {
        print(QString("%1 %2").arg(programName, AMOEBOSCOPE_VERSION));
        return ExitStatus::Done;
    }
    if (words[0] == "--help" || words[0] == "-h" || words[0] == "help") {
        if (words.size() == 1) {
            print(overview());
            return ExitStatus::Done;
        }
        words = QStringList{words[1], "--help"};
    }
    for (const Command& command : commands()) {
        if (command.name == words[0]) {
            const auto application = startQt(command.draws, argv);
            return execute(command, words);
        }
    }
    throw UsageError(QString(R"(There is no command "%1".)").arg(words[0]) + '\n' + overview());
}

QString layoutTable() {
    QString table;
    for (const GridLayoutName& name : gridLayouts)
        table += "\n  " + QString::fromUtf8(name.id).leftJustified(8) + QString::fromUtf8(name.meaning);
    return table;
}

ExitStatus complain(ExitStatus status, const QString& message) {
    say(programName + (": " + message));
    return status;
}

ExitStatus runProgram(const QStringList& words, char** argv) {
    try {
        return dispatch(words, argv);
    } catch (const RunFailed& failure) {
        return complain(ExitStatus::InvalidResult,
                        QString("%1\nRun it again with another --seed.").arg(failure.what()));
    } catch (const InvalidResult& fault) {
        return complain(ExitStatus::InvalidResult,
                        QString("The result is invalid and was not written: %1\nAn election may have failed "
                                "unnoticed. Run it again with another --seed.")
                            .arg(fault.what()));
    } catch (const DamagedRun& damage) {
        return complain(ExitStatus::InvalidResult, damage.what());
    } catch (const LayoutNeeded& question) {
        return complain(ExitStatus::BadUsageOrInput,
                        question.message() + " Add --layout with one of these:" + layoutTable());
    } catch (const std::invalid_argument& error) {
        return complain(ExitStatus::BadUsageOrInput, error.what());
    } catch (const std::logic_error& fault) { // The input is not to blame.
        return complain(ExitStatus::InvalidResult,
                        QString("%1\nNo result was written. Another --seed may avoid the fault.").arg(fault.what()));
    } catch (const std::bad_alloc&) {
        return complain(ExitStatus::BadUsageOrInput, "There is not enough memory for this.");
    } catch (const std::exception& error) {
        return complain(ExitStatus::BadUsageOrInput, error.what());
    }
}

/// Without the program's name.
QStringList wordsOf(int argc, char** argv) {
#ifdef Q_OS_WIN
    // On Windows argv lacks the characters outside the code page. Qt gets the real arguments from the system.
    const QCoreApplication application(argc, argv);
    return QCoreApplication::arguments().mid(1);
#else
    QStringList words;
    for (int index = 1; index < argc; ++index)
        words << nameFromBytes(argv[index]);
    return words;
#endif
}

} // namespace
} // namespace amoeboscope::cli

int main(int argc, char** argv) {
    const auto status = amoeboscope::cli::runProgram(amoeboscope::cli::wordsOf(argc, argv), argv);
    amoeboscope::cli::endIfInterrupted();
    return static_cast<int>(status);
}
