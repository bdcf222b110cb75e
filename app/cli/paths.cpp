#include "app/cli/paths.h"

#include "app/cli/console.h"
#include "core/formats/count_of.h"
#include "core/formats/file_names.h"
#include "core/formats/text_input.h"
#include "core/grid/topology.h"
#include "ui/pictures/silhouettes/picture_file.h"

#include <filesystem>

namespace amoeboscope::cli {

std::pair<QString, QString> structureOperand() {
    return {"FILE",
            "A coordinate list, a grid of characters, an AmoebotSim 2.0 file or a result; - reads standard input."};
}

QCommandLineOption layoutOption() {
    return {"layout",
            "How a file's columns and rows lie: " + namesOf(gridLayouts, &GridLayoutName::id).join(", ") +
                ". odd-r shifts odd rows right, odd-q odd columns down.",
            "LAYOUT"};
}

QCommandLineOption largestPartOption() {
    return {"largest-part", "Keep only the largest connected part."};
}

QCommandLineOption noSetupOption() {
    return {"no-setup", "Ignore the algorithm, seed, picks, round and view that are saved in the file."};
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

StructureFile readInput(const QString& path, const Arguments& arguments) {
    std::optional<GridLayout> layout;
    if (arguments.has("layout"))
        layout = gridLayouts[arguments.choice("layout", namesOf(gridLayouts, &GridLayoutName::id))].layout;
    if (path != "-" && isPicture(path))
        throw UsageError(shownPath(path) + " is a picture. Turn it into a structure with the convert command first.");
    const auto input = openInput(path);
    StructureFile file = readStructure(*input, {}, layout);
    for (const QString& notice : std::as_const(file.notices))
        say(input->objectName() + ": " + notice);
    if (arguments.has("no-setup"))
        file.setup.reset();
    return file;
}

void keepWantedParts(StructureFile& file, const Arguments& arguments) {
    const QString parts = arguments.has("largest-part") ? describeParts(file.structure) : QString();
    if (parts.isEmpty())
        return;
    say("Kept the largest of " + parts + '.');
    file.structure = largestPart(file.structure);
    if (file.setup)
        for (const QString& notice : dropStrayPicks(*file.setup, file.structure))
            say(notice);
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

StructureFile readConnected(const QString& path, const Arguments& arguments) {
    StructureFile file = readInput(path, arguments);
    keepWantedParts(file, arguments);
    const QString name = path == "-" ? "standard input" : shownPath(path);
    if (file.structure.empty())
        throw UsageError(name + " holds no amoebots.");
    if (const QString parts = describeParts(file.structure); !parts.isEmpty())
        throw UsageError(name + " is not connected: it has " + parts + ". Add --largest-part to keep the largest.");
    return file;
}

AtomicFile openOutput(const QString& path) {
    return path == "-" ? AtomicFile::standardOutput() : AtomicFile(path);
}

void writeStructure(const QString& path, const Structure& structure, const std::optional<RunSetup>& setup) {
    if (setup && !keepsSetup(path))
        say("Left out the saved setup, which only a file ending in .amoebots keeps.");
    if (path != "-") {
        saveStructure(path, structure.cells(), setup);
        if (const std::string_view caveat = findStructureFormat(path)->caveat; !caveat.empty())
            say(QString::fromUtf8(caveat));
        return;
    }
    AtomicFile output = AtomicFile::standardOutput();
    structureFormats().front().write(output.device(), structure.cells());
    output.commit();
}

void refuseToReplace(const QString& other, const QString& output) {
    namespace fs = std::filesystem;
    std::error_code unknown;
    const auto resolved = [&](const QString& path) {
        return fs::weakly_canonical(fs::absolute(nativePath(path), unknown), unknown);
    };
    const fs::file_status status = fs::status(nativePath(output), unknown);
    if (other == "-" || output == "-" || other.isEmpty() || (fs::exists(status) && !fs::is_regular_file(status)))
        return;
    const fs::path target = resolved(output);
    if ((!target.empty() && target == resolved(other)) || fs::equivalent(nativePath(other), target, unknown))
        throw UsageError(QString("Writing %1 would replace what %2 holds. Choose another name.")
                             .arg(shownPath(output), shownPath(other)));
}

} // namespace amoeboscope::cli
