#include "core/formats/structure_file.h"

#include "core/formats/amoebotsim.h"
#include "core/formats/atomic_file.h"
#include "core/formats/coordinate_list.h"
#include "core/formats/count_of.h"
#include "core/formats/result_reader.h"

#include <QFileInfo>

namespace amoeboscope {
namespace {

/// A brace may also open a set of tuples, as Python and Mathematica print them.
bool startsJsonObject(std::string_view text) {
    const auto first = text.find_first_not_of(" \t\r\n");
    if (first == std::string_view::npos || text[first] != '{')
        return false;
    const auto second = text.find_first_not_of(" \t\r\n", first + 1);
    return second == std::string_view::npos ||
           std::string_view("{([-0123456789").find(text[second]) == std::string_view::npos;
}

Listing readJsonListing(TextInput& input) {
    AmoebotSimReader amoebotSim;
    ResultReader result;
    scanJson(input, [&](const JsonValue& value) {
        amoebotSim.see(value);
        result.see(value);
    });
    if (amoebotSim.recognised() == result.recognised())
        input.fail(R"(a JSON file needs either "amoebots", as in a result, or "particles", as in AmoebotSim 2.0.)");
    return result.recognised() ? result.takeListing(input) : amoebotSim.takeListing(input);
}

} // namespace

StructureFile loadStructure(const QString& path, const Job& job) {
    return readStructure(*openForReading(path), job);
}

StructureFile readStructure(QIODevice& device, const Job& job) {
    TextInput input(device, job);
    Listing listing = startsJsonObject(input.peek()) ? readJsonListing(input) : readCoordinateList(input);
    const qint64 listed = std::ssize(listing.cells);
    StructureFile file{Structure(std::move(listing.cells)), listing.notices, listing.heldMore};
    if (const qint64 repeats = listed - file.structure.size(); repeats > 0)
        file.notices << QString("Left out %1: each place counts once.").arg(countOf(repeats, "repeated amoebot"));
    return file;
}

QStringList readableSuffixes() {
    return {"amoebots", "csv", "tsv", "txt", "aminit", "amalgo", "json"};
}

std::span<const StructureFormat> structureFormats() {
    static constexpr std::array<StructureFormat, 4> formats{{
        {"amoebots", "Amoebot structure", writeAmoebots},
        {"csv", "Comma-separated coordinates", writeCoordinateCsv},
        {"txt", "Coordinate list", writeAmoebots},
        {"aminit", "AmoebotSim 2.0 initial state", writeAminit},
    }};
    return formats;
}

const StructureFormat* findStructureFormat(const QString& path) {
    const std::string suffix = QFileInfo(path).suffix().toLower().toStdString();
    for (const StructureFormat& format : structureFormats())
        if (suffix.empty() || suffix == format.suffix)
            return &format;
    return nullptr;
}

void saveStructure(const QString& path, std::span<const Cell> cells) {
    const StructureFormat* format = findStructureFormat(path);
    if (!format) {
        QStringList suffixes;
        for (const StructureFormat& known : structureFormats())
            suffixes << '.' + QString::fromUtf8(known.suffix);
        throw FileError(QString("Cannot write %1: a structure is saved as one of %2.").arg(path, suffixes.join(", ")));
    }
    AtomicFile file(path);
    format->write(file.device(), cells);
    file.commit();
}

} // namespace amoeboscope
