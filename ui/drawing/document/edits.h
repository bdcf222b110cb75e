#pragma once

#include "ui/drawing/document/change.h"

#include <functional>
#include <optional>

namespace amoeboscope {

/// A selection floats above the drawing: amoebots that it is moved or pasted onto reappear when it moves on.
struct Selection {
    CellSet amoebots = {};
    /// The selected cells that also hold an amoebot underneath.
    CellSet covered = {};
};

/// What one undoable step does.
struct Edit {
    Change change = {};
    /// The selection afterwards. If absent, it loses just the removed amoebots.
    std::optional<Selection> selection = {};
};

/// A map of the grid onto itself that keeps shapes, given a cell's offset from the shape's centre.
using Motion = std::function<Cell(Cell)>;

/// The cell nearest to the centre of mass. It is still the nearest after turning or mirroring about it.
Cell centreOf(const CellSet& cells);
CellSet moved(const CellSet& cells, const Motion& motion);

/// Moves the selection or, if nothing is selected, the whole drawing.
Edit moving(const CellSet& drawing, const Selection& selection, const Motion& motion);
/// Adds a shape and selects it.
Edit pasting(const CellSet& drawing, CellSet shape);
Edit deleting(const Selection& selection);

} // namespace amoeboscope
