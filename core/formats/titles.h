#pragma once

#include "core/formats/fields.h"

/// Distinguishes titles from unreadable lines of amoebots. Skipping one of the latter would change the structure.
namespace amoeboscope::titles {

/// Whether the line plainly lists amoebots, as "cells(1, 0), (0, 1)" and "x=1 y=0" do. It is never a title or a header.
bool listsAmoebots(std::string_view line);

/// Whether the line may be a row with a typo or a label, or a header that lacks a coordinate. Only a header below it
/// shows that it is a title. `row` holds its fields, of which there is at least one.
bool couldBeRow(std::string_view line, const fields::Row& row);

} // namespace amoeboscope::titles
