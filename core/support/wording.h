#pragma once

#include <amoeboscope/cell.h>

#include <cstdint>
#include <string>
#include <string_view>

namespace amoeboscope {

/// Such as "1 amoebot beeps" or "1,204 amoebots beep", whatever the locale.
inline std::string countedAs(std::int64_t count, std::string_view one, std::string_view many) {
    std::string digits = std::to_string(count);
    for (auto end = static_cast<std::ptrdiff_t>(digits.size()) - 3; end > 0; end -= 3)
        digits.insert(static_cast<std::size_t>(end), 1, ',');
    return digits.append(" ").append(count == 1 ? one : many);
}

inline std::string coordinatesOf(Cell cell) {
    return std::string("(").append(std::to_string(cell.x)).append(", ").append(std::to_string(cell.y)).append(")");
}

} // namespace amoeboscope
