#pragma once

#include "core/formats/convention.h"
#include "core/formats/fields.h"

#include <QStringList>

namespace amoeboscope {

/// The names of a coordinate list's columns.
struct HeaderRow {
    std::size_t x = 0;
    std::size_t y = 1;
    std::size_t columns = 2;
    /// The names of the other columns, in quotes.
    QStringList others = {};
    /// More than one column could be x, or y.
    bool ambiguous = false;
    /// For columns and rows, `x` is the place of the column and `y` that of the row.
    Convention convention = Convention::Plain;

    bool operator==(const HeaderRow&) const = default;
};

/// The row as a header, if it names x and y, q and r, or a column and a row. Ignores case and order.
std::optional<HeaderRow> parseHeader(const fields::Row& row);

} // namespace amoeboscope
