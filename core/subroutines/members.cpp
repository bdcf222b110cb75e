#include "core/subroutines/members.h"

namespace amoeboscope {

Sectors Members::sectors() const {
    return where([](const Member&) { return true; });
}

Sectors Members::firsts() const {
    return where([](const Member& member) { return member.in.none(); });
}

Sectors Members::lasts() const {
    return where([](const Member& member) { return member.out.none(); });
}

Sectors Members::owners(Lanes lanes) const {
    const Sectors sectors = sectorsOf(lanes);
    return where([&](const Member& member) { return member.sectors.meets(sectors); });
}

Members Members::within(Sectors takingPart) const {
    Members kept;
    for (const Member& member : *this)
        if (member.sectors.meets(takingPart))
            kept.add(member);
    return kept;
}

Members Members::openedAt(Sectors starts) const {
    Members opened = *this;
    for (Member& member : opened)
        if (member.sectors.meets(starts))
            member.lanes -= std::exchange(member.in, {});
    return opened;
}

} // namespace amoeboscope
