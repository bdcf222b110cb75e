#include "ui/viewer/study/finding.h"

namespace amoeboscope {

std::shared_ptr<const Focus> focusOn(const Structure& structure, std::span<const int> amoebots) {
    Focus focus(structure.size());
    for (const int amoebot : amoebots)
        focus[amoebot] = Sectors::all();
    return std::make_shared<const Focus>(std::move(focus));
}

std::shared_ptr<const Focus> focusOn(const Regions& regions, int region, std::span<const int> path) {
    Focus focus(regions.ofSector.size());
    for (const int amoebot : regions.amoebots[region]) {
        for (const int sector : Sectors::all())
            focus[amoebot].set(Sectors::only(sector), regions.ofSector[amoebot][sector] == region);
    }
    for (const int amoebot : path) {
        if (focus[amoebot].none())
            focus[amoebot] = Sectors::all();
    }
    return std::make_shared<const Focus>(std::move(focus));
}

} // namespace amoeboscope
