#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/paths.h"
#include "core/formats/count_of.h"
#include "core/formats/file_names.h"
#include "ui/pictures/silhouettes/picture_file.h"
#include "ui/pictures/silhouettes/silhouette.h"

namespace amoeboscope::cli {
namespace {

StructureFile readSilhouette(const QString& path, const Arguments& arguments) {
    const SilhouetteOptions options{arguments.integer("size", 1, SilhouetteOptions::largestSize),
                                    arguments.integer("threshold", 0, 255), arguments.has("invert")};
    const PictureFile picture = loadPicture(path);
    for (const QString& notice : picture.notices)
        say(shownPath(path) + ": " + notice);
    Structure structure(silhouette(picture.image, options));
    if (structure.empty())
        throw UsageError(shownPath(path) + " gives no amoebots. Try --invert or another --threshold.");
    return {.structure = std::move(structure), .heldMore = true};
}

ExitStatus convertStructure(const Arguments& arguments) {
    const QString path = arguments.operand(0);
    const bool picture = path != "-" && isPicture(path);
    if (picture)
        arguments.refuse({"layout"}, "means nothing to a picture");
    else
        arguments.refuse({"size", "threshold", "invert"}, "is for pictures only");
    StructureFile file = picture ? readSilhouette(path, arguments) : readInput(path, arguments);
    if (file.structure.empty())
        throw UsageError((path == "-" ? "standard input" : shownPath(path)) + " holds no amoebots.");
    if (file.heldMore || (file.setup && !keepsSetup(arguments.text("output"))))
        refuseToReplace(path, arguments.text("output"));

    keepWantedParts(file, arguments);
    const Structure& structure = file.structure;
    writeStructure(arguments.text("output"), structure, file.setup);
    if (const QString parts = describeParts(structure); !parts.isEmpty())
        say("Wrote " + parts + ". Add --largest-part to keep only the largest.");
    else
        say("Wrote " + countOf(structure.size(), "amoebot") + '.');
    return ExitStatus::Done;
}

} // namespace

Command convertCommand() {
    const QString size = QString::number(SilhouetteOptions().size);
    const QString threshold = QString::number(SilhouetteOptions().threshold);
    return {
        "convert",
        "Save a structure in another format, or make one from a picture.",
        {{"FILE", "A coordinate list, a grid, an AmoebotSim 2.0 file, a result or a picture; - reads standard input."}},
        {layoutOption(),
         largestPartOption(),
         noSetupOption(),
         {"size", "Amoebots along a picture's longer side (default " + size + ").", "N", size},
         {"threshold", "Darker than this, from 0 to 255, is an amoebot (default " + threshold + ").", "N", threshold},
         {"invert", "Take a picture's light parts instead."},
         outputOption("Ends in ." + namesOf(structureFormats(), &StructureFormat::suffix).join(", .") + '.')},
        convertStructure,
        true};
}

} // namespace amoeboscope::cli
