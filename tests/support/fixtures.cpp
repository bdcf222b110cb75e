#include "tests/support/fixtures.h"

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <sstream>

namespace amoeboscope::testing {
namespace {

std::filesystem::path casesFolder() {
    return std::filesystem::path(AMOEBOSCOPE_SOURCE_DIR) / "tests" / "cases";
}

} // namespace

std::vector<Cell> cellsOf(std::string_view picture, std::string_view letters) {
    std::vector<Cell> cells;
    int row = 0;
    int column = 0;
    for (const char letter : picture) {
        if (letters.find(letter) != std::string_view::npos)
            cells.push_back({(column + row) / 2, -row});
        row += letter == '\n' ? 1 : 0;
        column = letter == '\n' ? 0 : column + 1;
    }
    return cells;
}

Structure pictured(std::string_view picture) {
    return Structure(cellsOf(picture));
}

std::vector<std::string> caseNames() {
    std::vector<std::string> names;
    for (const auto& entry : std::filesystem::directory_iterator(casesFolder()))
        if (entry.path().extension() == ".amoebots")
            names.push_back(entry.path().stem().string());
    std::ranges::sort(names);
    return names;
}

Structure loadCase(const std::string& name) {
    std::ifstream file(casesFolder() / (name + ".amoebots"));
    if (!file)
        throw std::runtime_error("There is no case named " + name);
    std::vector<Cell> cells;
    for (std::string line; std::getline(file, line);)
        if (Cell cell; std::istringstream(line) >> cell.x >> cell.y)
            cells.push_back(cell);
    return Structure(std::move(cells));
}

Structure transformed(const Structure& structure, int sixths, bool mirror) {
    std::vector<Cell> cells = structure.cells();
    for (Cell& cell : cells)
        cell = rotated(mirror ? mirrored(cell) : cell, sixths);
    return Structure(std::move(cells));
}

} // namespace amoeboscope::testing
