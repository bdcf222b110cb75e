#pragma once

#include "core/formats/listing.h"

#include <span>

namespace amoeboscope {

/// Reads `.amoebots`, and rows of coordinates as people, scripts and spreadsheets save them.
Listing readCoordinateList(TextInput& input);

void writeAmoebots(QIODevice& device, std::span<const Cell> cells);
void writeCoordinateCsv(QIODevice& device, std::span<const Cell> cells);

} // namespace amoeboscope
