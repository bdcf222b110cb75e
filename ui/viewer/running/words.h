#pragma once

#include <amoeboscope/cell.h>

#include <QString>

#include <string_view>

namespace amoeboscope {

inline QString fromCore(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// "(3, -4)", which stays on one line.
QString cellName(Cell cell);

} // namespace amoeboscope
