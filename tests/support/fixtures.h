#pragma once

#include "core/grid/structure.h"

#include <string>
#include <string_view>

namespace amoeboscope::testing {

/// The cells of a picture in which neighbours in a row stand two columns apart and rows are offset by one.
/// Only the characters in `letters` count. The first row has y = 0 and y falls from there.
std::vector<Cell> cellsOf(std::string_view picture, std::string_view letters = "o");
Structure pictured(std::string_view picture);

/// The names of the structures in tests/cases, sorted.
std::vector<std::string> caseNames();
Structure loadCase(const std::string& name);

/// Turned by `sixths` times 60 degrees, after mirroring if asked.
Structure transformed(const Structure& structure, int sixths, bool mirror);

} // namespace amoeboscope::testing
