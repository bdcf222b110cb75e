#pragma once

#include "core/subroutines/members.h"

namespace amoeboscope {

struct Blocks {
    Sectors ruler;
    Sectors start;

    static constexpr std::string_view name = "blocks";
    static std::vector<Field> fields() {
        return {{"on the ruler", &Blocks::ruler, Mark::Ruler}, {"starts a block", &Blocks::start, Mark::BlockStart}};
    }
};

/// The block primitive. With m the length of the longest boundary chain, every chain splits into blocks of at least
/// floor(log2 m) + 2 members and O(log m); a shorter chain is one block. Needs Boundaries and Pasc.
void formBlocks(Run& run);

Members boundaryBlocks(Amoebot& amoebot);

} // namespace amoeboscope
