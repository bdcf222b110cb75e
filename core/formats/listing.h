#pragma once

#include "core/formats/convention.h"
#include "core/formats/count_of.h"
#include "core/formats/saved_setup.h"
#include "core/formats/text_input.h"

#include <amoeboscope/cell.h>

#include <QStringList>

#include <cmath>
#include <limits>
#include <vector>

namespace amoeboscope {

/// What a reader found: a StructureFile whose cells are still in the file's order, repeats included.
struct Listing {
    std::vector<Cell> cells = {};
    QStringList notices = {};
    bool heldMore = false;
    Convention convention = Convention::Plain;
    /// Names the columns that gave the cells, such as "the two columns", if the user should be told.
    QString guessedColumns = {};
    std::optional<RunSetup> setup = {};
    /// The file looks like a saved empty drawing, so it is no error if it has no cells.
    bool mayBeEmpty = false;
};

/// Stands for a coordinate that a file has not given yet.
inline constexpr int missingCoordinate = std::numeric_limits<int>::min();
inline constexpr Cell missingCell{missingCoordinate, missingCoordinate};

constexpr bool isComplete(Cell cell) {
    return cell.x != missingCoordinate && cell.y != missingCoordinate;
}

inline bool isCoordinate(double number) {
    return number == std::floor(number) && std::abs(number) <= coordinateLimit;
}

inline constexpr const char* cutShortByDots =
    "the dots stand for values that were left out, so the list is cut short. Print all of it, as with "
    "array.tolist() or frame.to_csv().";

inline QString tooManyAmoebots() {
    return QString("the file lists more than the limit of %1.").arg(countOf(amoebotLimit, "amoebot"));
}

} // namespace amoeboscope
