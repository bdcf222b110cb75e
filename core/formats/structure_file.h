#pragma once

#include "core/formats/file_error.h"
#include "core/formats/grid_layout.h"
#include "core/formats/saved_setup.h"
#include "core/grid/structure.h"
#include "core/support/job.h"

#include <QIODevice>
#include <QStringList>

#include <memory>
#include <optional>
#include <span>

namespace amoeboscope {

struct StructureFile {
    /// May be in several parts. Empty only for a blank file or a saved empty drawing.
    Structure structure;
    /// Sentences of plain text for the user: what was left out, merged or assumed.
    QStringList notices = {};
    /// The file holds more than its amoebots and their setup: comments, other columns, regions, a simulation. Saving
    /// over it would lose that, so ask first.
    bool heldMore = false;
    /// The selected and reference cells in it are all part of the structure.
    std::optional<RunSetup> setup = {};
};

struct Listing;

/// The file gives columns and rows, and no layout was named. in() applies one without reading the file again.
class LayoutNeeded : public FileError {
public:
    LayoutNeeded(const QString& name, Listing listing);

    /// What reading with this layout gives. Throws FileError.
    StructureFile in(GridLayout layout) const;

private:
    QString m_name;
    std::shared_ptr<const Listing> m_listing;
};

/// Reads a coordinate list, a grid of characters, an AmoebotSim 2.0 file or a result, told apart by content. Throws
/// FileError, which may be a LayoutNeeded, or Cancelled.
StructureFile loadStructure(const QString& path, const Job& job = {}, std::optional<GridLayout> layout = {});
/// Messages call the device by its object name.
StructureFile readStructure(QIODevice& device, const Job& job = {}, std::optional<GridLayout> layout = {});

/// What the files that loadStructure() reads usually end in, without the dot.
QStringList readableSuffixes();

/// A way to write a structure.
struct StructureFormat {
    std::string_view suffix;
    std::string_view title;
    void (*write)(QIODevice&, std::span<const Cell>);
    /// What to tell the user who has written one.
    std::string_view caveat = {};
};

/// `.amoebots` comes first.
std::span<const StructureFormat> structureFormats();
/// By the path's suffix, and `.amoebots` if it has none. Null for a suffix that cannot be written.
const StructureFormat* findStructureFormat(const QString& path);

/// True only for `.amoebots`. The other formats go to programs that may not accept comments.
bool keepsSetup(const QString& path);
/// Atomically, in the format of the path's suffix, and with the setup if that keeps one. Throws FileError.
void saveStructure(const QString& path, std::span<const Cell> cells, const std::optional<RunSetup>& setup = {});

} // namespace amoeboscope
