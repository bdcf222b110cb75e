#pragma once

#include "core/subroutines/pasc.h"
#include "core/subroutines/root_and_prune.h"

namespace amoeboscope {

/// A second PASC, from the far end of the path.
struct ReversePasc : Pasc {
    static constexpr std::string_view name = "PASC from the far end";
    static std::vector<Field> fields();
};

/// The difference of the two distances, worked out as their bits stream past.
struct Halfway {
    Sectors borrow;
    Sectors offCentre;
    Sectors halfway;

    static constexpr std::string_view name = "halfway";
    static std::vector<Field> fields() {
        return {{"borrow", &Halfway::borrow},
                {"off centre", &Halfway::offCentre},
                {"on the halfway portal", &Halfway::halfway, Mark::HalfwayPortal}};
    }
};

/// After rootAndPrune() with one marked copy has left a path of d steps: finds the portal ceil(d/2) steps from the
/// root.
void findHalfwayPortal(Run& run, Axis axis);

} // namespace amoeboscope
