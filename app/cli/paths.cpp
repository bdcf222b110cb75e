#include "app/cli/paths.h"

#include "app/cli/console.h"
#include "core/formats/count_of.h"
#include "core/formats/text_input.h"
#include "core/grid/topology.h"
#include "ui/pictures/silhouettes/silhouette.h"

#include <QFileInfo>

namespace amoeboscope::cli {

std::pair<QString, QString> structureOperand() {
    return {"FILE", "A coordinate list, an AmoebotSim 2.0 file or a result; - reads standard input."};
}

QCommandLineOption largestPartOption() {
    return {"largest-part", "Keep only the largest connected part."};
}

QCommandLineOption outputOption(const QString& description) {
    return {{"o", "output"}, description, "OUT", "-"};
}

std::unique_ptr<QFile> openInput(const QString& path) {
    if (path != "-")
        return openForReading(path);
    auto input = std::make_unique<QFile>();
    input->setObjectName("standard input");
    if (!input->open(stdin, QIODevice::ReadOnly))
        throw FileError("Cannot read standard input.");
    return input;
}

StructureFile readInput(const QString& path) {
    if (isPicture(path))
        throw UsageError(path + " is a picture. Turn it into a structure with the convert command first.");
    const auto input = openInput(path);
    StructureFile file = readStructure(*input);
    for (const QString& notice : std::as_const(file.notices))
        say(input->objectName() + ": " + notice);
    return file;
}

Structure keptParts(Structure structure, const Arguments& arguments) {
    if (!arguments.has("largest-part"))
        return structure;
    const QString parts = describeParts(structure);
    if (parts.isEmpty())
        return structure;
    say("Kept the largest of " + parts + '.');
    return largestPart(structure);
}

QString describeParts(const Structure& structure) {
    constexpr int mostNamed = 10;
    const Parts parts = findParts(structure);
    if (parts.count() < 2)
        return {};
    QStringList sizes;
    for (int part = 0; part < std::min(parts.count(), mostNamed); ++part)
        sizes << QString::number(parts.sizes[part]);
    const QString last = sizes.takeLast();
    return QString("%1, %2 %3 and %4 amoebots")
        .arg(countOf(parts.count(), "part"), parts.count() > mostNamed ? "the largest of" : "of", sizes.join(", "),
             last);
}

std::shared_ptr<const Structure> readConnected(const QString& path, const Arguments& arguments) {
    auto structure = std::make_shared<Structure>(keptParts(readInput(path).structure, arguments));
    const QString name = path == "-" ? "standard input" : path;
    if (structure->empty())
        throw UsageError(name + " holds no amoebots.");
    if (const QString parts = describeParts(*structure); !parts.isEmpty())
        throw UsageError(name + " is not connected: it has " + parts + ". Add --largest-part to keep the largest.");
    return structure;
}

AtomicFile openOutput(const QString& path) {
    return path == "-" ? AtomicFile::standardOutput() : AtomicFile(path);
}

void writeStructure(const QString& path, const Structure& structure) {
    if (path != "-")
        return saveStructure(path, structure.cells());
    AtomicFile output = AtomicFile::standardOutput();
    structureFormats().front().write(output.device(), structure.cells());
    output.commit();
}

void refuseToReplace(const QString& other, const QString& output) {
    const QFileInfo first(other);
    const QFileInfo second(output);
    if (other == "-" || output == "-" || other.isEmpty() || (second.exists() && !second.isFile()))
        return;
    if (first.absoluteFilePath() == second.absoluteFilePath() || (first.exists() && first == second))
        throw UsageError(QString("Writing %1 would replace what %2 holds. Choose another name.").arg(output, other));
}

} // namespace amoeboscope::cli
