#pragma once

#include "core/grid/structure.h"

namespace amoeboscope {

/// The connected parts of a structure, the largest first; equal ones in the order of their first amoebots.
struct Parts {
    std::vector<int> partOf;
    std::vector<int> sizes;

    int count() const { return static_cast<int>(sizes.size()); }
};

Parts findParts(const Structure& structure);
Structure largestPart(const Structure& structure);

/// The inner holes, by Euler's formula.
int countHoles(const Structure& structure, int partCount = 1);

} // namespace amoeboscope
