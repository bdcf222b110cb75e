#pragma once

#include "core/simulator/frame.h"

#include <algorithm>

namespace amoeboscope {

/// What a PASC member has read, such as "110" and "-2".
struct ReadingWords {
    std::string bits;
    std::string value;
};

/// For a round in which at least one bit has been read.
inline ReadingWords readingInWords(const PascReading& reading, const RoundInfo& info) {
    const int count = std::min(info.bitsRead, 32);
    std::string bits;
    for (int bit = count - 1; bit >= 0; --bit)
        bits += (reading.bits >> bit & 1U) != 0 ? '1' : '0';
    const bool negative = info.signedBits && bits.front() == '1';
    return {bits, std::to_string(std::int64_t{reading.bits} - (negative ? std::int64_t{1} << count : 0))};
}

} // namespace amoeboscope
