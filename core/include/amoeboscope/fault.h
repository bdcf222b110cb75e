#pragma once

#include <string>
#include <vector>

namespace amoeboscope {

/// Why a list of regions is no valid decomposition, with a witness.
struct Fault {
    /// What is wrong, and what `amoebots` then holds.
    enum class Kind {
        /// The region lists an index that no amoebot has. No amoebots.
        UnknownAmoebot,
        /// The region lists nothing. No amoebots.
        EmptyRegion,
        /// The amoebot that lies in no region.
        Uncovered,
        /// Two amoebots of the region that no path within it joins.
        Disconnected,
        /// The region's amoebots round one of its holes, in order.
        Hole,
        /// A shortest path of the structure. Its two ends lie in the region and all between them outside.
        EscapingPath,
    };

    Kind kind = Kind::Uncovered;
    /// The index of the region at fault; -1 for an uncovered amoebot.
    int region = -1;
    /// The witness, as indices of amoebots.
    std::vector<int> amoebots;
    /// The same in one English sentence, with coordinates. The wording may change between versions.
    std::string sentence;
};

} // namespace amoeboscope
