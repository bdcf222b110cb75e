#pragma once

#include "core/formats/listing.h"

#include <span>

namespace amoeboscope {

/// Reads `.amoebots`, and rows of coordinates as people, scripts and spreadsheets save them, or else a grid of
/// characters. With `layoutNamed`, the few texts that are both count as a grid.
Listing readListOrGrid(TextInput& input, bool layoutNamed);

void writeAmoebots(QIODevice& device, std::span<const Cell> cells);
void writeCoordinateCsv(QIODevice& device, std::span<const Cell> cells);

} // namespace amoeboscope
