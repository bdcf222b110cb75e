#pragma once

#include "app/cli/arguments.h"

namespace amoeboscope::cli {

enum class ExitStatus { Done = 0, InvalidResult = 1, BadUsageOrInput = 2 };

/// The verifier found a fault in what an engine computed.
struct InvalidResult : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// Lost beeps left a run without a valid result. The message needs no further explanation.
struct DamagedRun : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// main() turns what `run` throws into a message and an exit status.
struct Command {
    QString name;
    QString summary;
    /// The name and description of each word that must follow.
    QList<std::pair<QString, QString>> operands;
    Options options;
    ExitStatus (*run)(const Arguments&);
    /// Whether it needs fonts, and so a QGuiApplication.
    bool draws = false;
};

Command decomposeCommand();
Command verifyCommand();
Command runCommand();
Command renderCommand();
Command filmCommand();
Command publishCommand();
Command generateCommand();
Command convertCommand();
Command experimentCommand();

} // namespace amoeboscope::cli
