#pragma once

#include <optional>
#include <string>

/// Turns what Python, NumPy and pandas print into plain tuples and rows.
namespace amoeboscope::python {

/// The length of a label before a list, such as "cells = " or "Out[3]: ". 0 if no list follows.
std::size_t labelLength(std::string_view line);
/// The name of the call that the line starts with, such as "np.array", if it does.
std::string_view calledName(std::string_view line);
/// Removes the names of calls, the types around scalars, and arguments such as dtype: "array([np.int64(1), 0],
/// dtype=object)" becomes "([1, 0], )".
std::string withoutNames(std::string_view line);

struct NamedValues {
    std::string names;
    std::string values;
};
/// Takes the inside of a named tuple or a dictionary apart, if its names would serve as a header: "x=1, y=0".
std::optional<NamedValues> namedValues(std::string_view tuple);

/// Whether dots stand in place of a value or a row, as in the summary of a large array.
bool holdsEllipsis(std::string_view line);
/// Whether the line has only numbers and such dots.
bool isSummaryRow(std::string_view line);

/// Whether `row` starts with an extra field that has no name in `header`, like the index that pandas prints.
bool hasIndex(std::string_view header, std::string_view row);
/// Whether the line is "0 1 2 ...", as pandas heads columns that have no names.
bool numbersColumns(std::string_view line);
std::string_view withoutIndex(std::string_view row);

} // namespace amoeboscope::python
