#pragma once

#include "core/formats/saved_losses.h"
#include "core/programs/algorithm.h"

#include <QIODevice>
#include <QStringList>

namespace amoeboscope {

/// A rectangle of the plane, written as X,Y,SPACING,WIDTH,HEIGHT.
struct SavedView {
    /// The middle, in axial coordinates.
    double x = 0;
    double y = 0;
    /// Pixels between neighbouring amoebots.
    double spacing = 32;
    int width = 800;
    int height = 600;

    static std::optional<SavedView> parsed(const QString& text);
    /// Rounded to far below a pixel.
    QString text() const;

    bool operator==(const SavedView&) const = default;
};

/// All that a user chooses for a run. The window edits it, the command line overrides it, and an .amoebots file keeps
/// it. A new choice is a member of Parameters and a row in `setupKeys`.
struct RunSetup {
    AlgorithmRef algorithm = &decompositionAlgorithm();
    std::uint64_t seed = 1;
    Parameters parameters = {};
    /// Ascending.
    std::vector<Cell> selection = {};
    std::optional<Cell> reference = {};
    /// Absent outside a run.
    std::optional<int> round = {};
    /// Absent while the whole structure is in view.
    std::optional<SavedView> view = {};
    SavedLosses losses = {};
    /// Whether the merged regions are on show in place of the last round.
    bool merged = false;

    bool operator==(const RunSetup&) const = default;
};

/// The key is the name of a command-line option, and the value has that option's syntax.
struct SetupEntry {
    QString key;
    QString value;

    bool operator==(const SetupEntry&) const = default;
};

/// All but the selection, which may be as large as the structure. Leaves out what the algorithm does not take.
QList<SetupEntry> entriesOf(const RunSetup& setup);
/// The keys that decide what the amoebots do, given the algorithm.
QStringList runKeys();
/// Sets one key. If the value is invalid, returns what was expected, such as "one of N, E".
std::optional<QString> setEntry(RunSetup& setup, const SetupEntry& entry);
/// Whole lines of comment, such as "# amoeboscope-setup seed: 7". Throws FileError.
void writeSetup(QIODevice& device, const RunSetup& setup);

/// Converts the setup's cells to amoebot indices. The picks and mutes must be part of the structure.
RunInput runInputOf(const RunSetup& setup, std::shared_ptr<const Structure> structure);
/// Leaves out the picks and mutes that are not part of the structure, and returns a notice if there were any.
QStringList dropStrayPicks(RunSetup& setup, const Structure& structure);

/// Reads a setup from the comments of a file. A bad line is skipped with a notice.
class SetupReader {
public:
    /// `comment` follows the #. False if it is no part of a setup.
    bool read(std::string_view comment, qint64 line);

    /// Absent if the file has none.
    std::optional<RunSetup> takeSetup();
    /// Messages about the lines that were skipped.
    QStringList notices() const;

private:
    void leaveOut(qint64 line, const QString& cause);

    std::optional<RunSetup> m_setup;
    QStringList m_seenKeys;
    QStringList m_notices;
    qint64 m_faults = 0;
    bool m_algorithmLost = false;
};

} // namespace amoeboscope
