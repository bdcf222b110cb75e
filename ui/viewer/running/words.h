#pragma once

#include <amoeboscope/cell.h>

#include <QString>

namespace amoeboscope {

/// "(3, -4)", which stays on one line.
QString cellName(Cell cell);

} // namespace amoeboscope
