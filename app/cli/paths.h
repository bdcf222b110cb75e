#pragma once

#include "app/cli/arguments.h"
#include "core/formats/atomic_file.h"
#include "core/formats/structure_file.h"

#include <QFile>

namespace amoeboscope::cli {

// Wherever a command takes a path, "-" stands for standard input or output.

std::pair<QString, QString> structureOperand();
QCommandLineOption layoutOption();
QCommandLineOption largestPartOption();
QCommandLineOption noSetupOption();
QCommandLineOption outputOption(const QString& description);

std::unique_ptr<QFile> openInput(const QString& path);
/// Applies --layout and --no-setup, and prints the file's notices.
StructureFile readInput(const QString& path, const Arguments& arguments);

/// Applies --largest-part, to the picks too.
void keepWantedParts(StructureFile& file, const Arguments& arguments);
/// Such as "2 parts, of 46 and 4 amoebots"; empty for a connected structure.
QString describeParts(const Structure& structure);
/// The structure that an algorithm is to run on. Refuses one that is empty or in several parts.
StructureFile readConnected(const QString& path, const Arguments& arguments);

AtomicFile openOutput(const QString& path);
/// Also prints the format's caveat.
void writeStructure(const QString& path, const Structure& structure, const std::optional<RunSetup>& setup = {});

/// Throws if writing `output` would replace `other`.
void refuseToReplace(const QString& other, const QString& output);

} // namespace amoeboscope::cli
