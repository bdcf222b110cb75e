#pragma once

#include "core/subroutines/maxima.h"

namespace amoeboscope {

/// A block's two extreme offsets, one bit of each per member. The lowest is stored inverted, so that for both the
/// greater number wins.
struct StoredOffsets {
    Sectors cursor;
    Sectors behindCursor;
    Sectors highestBit;
    Sectors highestBitAbove;
    Sectors highestToken;
    Sectors lowestBit;
    Sectors lowestBitAbove;
    Sectors lowestToken;
    Sectors severalBlocks;

    static constexpr std::string_view name = "stored offsets";
    static std::vector<Field> fields() {
        return {{"cursor", &StoredOffsets::cursor, Mark::Cursor},
                {"behind the cursor", &StoredOffsets::behindCursor},
                {"bit of the highest", &StoredOffsets::highestBit, Mark::BitOfMaximum},
                {"next bit of the highest", &StoredOffsets::highestBitAbove},
                {"token of the highest", &StoredOffsets::highestToken, Mark::Cursor},
                {"bit of the lowest", &StoredOffsets::lowestBit, Mark::BitOfMinimum},
                {"next bit of the lowest", &StoredOffsets::lowestBitAbove},
                {"token of the lowest", &StoredOffsets::lowestToken, Mark::Cursor},
                {"chain has several blocks", &StoredOffsets::severalBlocks, Mark::StoresBits}};
    }
};

struct BoundaryMaximaSteps {
    Step blocks;
    Step blockMaxima;
    Step store;
    Step compare;
};

/// The paper's O(log n) global maxima of a boundary, on every boundary that takes part. The result is in Extremes.
/// Needs Boundaries with heads, Blocks, Pasc, BitMarker, StoredOffsets and Echo.
void findBoundaryExtremes(Run& run, const BoundaryMaximaSteps& steps, Heading heading, Sought sought);

} // namespace amoeboscope
