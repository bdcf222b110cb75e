#pragma once

#include <amoeboscope/cell.h>

#include <vector>

namespace amoeboscope {

/// Ascending and without repeats.
using CellSet = std::vector<Cell>;

CellSet toSet(std::vector<Cell> cells);
bool holds(const CellSet& set, Cell cell);
CellSet unite(const CellSet& a, const CellSet& b);
CellSet subtract(const CellSet& a, const CellSet& b);
CellSet intersect(const CellSet& a, const CellSet& b);

/// The exact difference between two drawings: every added cell was empty, and every removed one was occupied.
struct Change {
    CellSet added;
    CellSet removed;

    bool empty() const { return added.empty() && removed.empty(); }
    int growth() const { return static_cast<int>(added.size()) - static_cast<int>(removed.size()); }
    Change inverse() const { return {removed, added}; }
    /// This change and then another, as one.
    Change then(const Change& next) const;
    CellSet appliedTo(const CellSet& cells) const;
};

} // namespace amoeboscope
