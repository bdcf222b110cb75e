#include "core/formats/structure_file.h"

#include "core/formats/amoebotsim.h"
#include "core/formats/atomic_file.h"
#include "core/formats/coordinate_list.h"
#include "core/formats/count_of.h"
#include "core/formats/file_names.h"
#include "core/formats/object_list.h"
#include "core/formats/python_text.h"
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
           (std::string_view("{([-0123456789").find(text[second]) == std::string_view::npos &&
            python::calledName(text.substr(second)).empty());
}

/// Arrays of pairs are read as tuples, which need not be valid JSON.
bool startsJsonObjectList(std::string_view text) {
    for (const char wanted : {'[', '{', '"'}) {
        const auto next = text.find_first_not_of(" \t\r\n");
        if (next == std::string_view::npos || text[next] != wanted)
            return false;
        text.remove_prefix(next + 1);
    }
    const auto colon = text.find_first_not_of(" \t\r\n", text.find('"') + 1);
    return colon != std::string_view::npos && text[colon] == ':';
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

/// Turns the listing's pairs into axial cells, and says how.
void applyLayout(Listing& listing, GridLayout layout, const QString& name) {
    const QString id = QString::fromUtf8(gridLayouts[static_cast<std::size_t>(layout)].id);
    const QString columns = listing.guessedColumns.isEmpty() ? "the coordinates" : listing.guessedColumns;
    if (listing.convention == Convention::ColumnsAndRows) {
        listing.notices << QString("Placed the columns and rows in the layout %1.").arg(id);
    } else if (layout == GridLayout::Axial) {
        if (!listing.guessedColumns.isEmpty())
            listing.notices << QString("Read %1 as axial x and y, in that order.").arg(columns);
        return;
    } else if (listing.convention == Convention::Axial) {
        throw FileError(
            QString("%1: the file's coordinates are axial, so the layout %2 does not apply.").arg(name, id));
    } else {
        listing.notices << QString("Read %1 as a column and a row, in the layout %2.").arg(columns, id);
    }
    // Saving over the file would replace its layout with axial cells, which other programs would misread.
    listing.heldMore = true;
    for (Cell& cell : listing.cells) {
        cell = cellInLayout(layout, cell.x, cell.y);
        if (!isCoordinate(cell.x) || !isCoordinate(cell.y))
            throw FileError(name + QString(": in the layout %1, a cell lies outside the limits of -%2 to %2.")
                                       .arg(id, QString::number(coordinateLimit)));
    }
}

StructureFile structureFileOf(Listing listing, GridLayout layout, const QString& name) {
    applyLayout(listing, layout, name);
    const qint64 listed = std::ssize(listing.cells);
    StructureFile file{Structure(std::move(listing.cells)), listing.notices, listing.heldMore,
                       std::move(listing.setup)};
    if (file.setup)
        file.notices << dropStrayPicks(*file.setup, file.structure);
    if (const qint64 repeats = listed - file.structure.size(); repeats > 0)
        file.notices << QString("Left out %1: each place counts once.").arg(countOf(repeats, "repeated amoebot"));
    return file;
}

} // namespace

LayoutNeeded::LayoutNeeded(const QString& name, Listing listing)
    : FileError(name + ": it gives columns and rows, but not how they lie on the triangular grid."), m_name(name),
      m_listing(std::make_shared<const Listing>(std::move(listing))) {}

StructureFile LayoutNeeded::in(GridLayout layout) const {
    return structureFileOf(*m_listing, layout, m_name);
}

StructureFile loadStructure(const QString& path, const Job& job, std::optional<GridLayout> layout) {
    return readStructure(*openForReading(path), job, layout);
}

StructureFile readStructure(QIODevice& device, const Job& job, std::optional<GridLayout> layout) {
    TextInput input(device, job);
    Listing listing = startsJsonObject(input.peek())       ? readJsonListing(input)
                      : startsJsonObjectList(input.peek()) ? readObjectList(input)
                                                           : readListOrGrid(input, layout.has_value());
    if (listing.cells.empty() && !listing.mayBeEmpty)
        input.fail("it lists no amoebots.");
    if (listing.convention == Convention::ColumnsAndRows && !layout)
        throw LayoutNeeded(device.objectName(), std::move(listing));
    return structureFileOf(std::move(listing), layout.value_or(GridLayout::Axial), device.objectName());
}

QStringList readableSuffixes() {
    return {"amoebots", "csv", "tsv", "txt", "aminit", "amalgo", "json"};
}

std::span<const StructureFormat> structureFormats() {
    static constexpr std::array<StructureFormat, 4> formats{{
        {"amoebots", "Amoebot structure", writeAmoebots},
        {"csv", "Comma-separated coordinates", writeCoordinateCsv},
        {"txt", "Coordinate list", writeAmoebots},
        {"aminit", "AmoebotSim 2.0 initial state", writeAminit, aminitCaveat},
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

bool keepsSetup(const QString& path) {
    return path.endsWith(".amoebots", Qt::CaseInsensitive);
}

void saveStructure(const QString& path, std::span<const Cell> cells, const std::optional<RunSetup>& setup) {
    const StructureFormat* format = findStructureFormat(path);
    if (!format) {
        QStringList suffixes;
        for (const StructureFormat& known : structureFormats())
            suffixes << '.' + QString::fromUtf8(known.suffix);
        throw FileError(
            QString("Cannot write %1: a structure is saved as one of %2.").arg(shownPath(path), suffixes.join(", ")));
    }
    AtomicFile file(path);
    if (setup && keepsSetup(path))
        writeSetup(file.device(), *setup);
    format->write(file.device(), cells);
    file.commit();
}

} // namespace amoeboscope
