#pragma once

#include "core/simulator/run.h"

namespace amoeboscope {

/// One role that an amoebot plays in a group: a copy in a region or portal, or an occurrence on a boundary. Its flags
/// are the bits of its sectors in a Sectors field, so an amoebot handles all its members with one operation.
struct Member {
    Sectors sectors;
    /// One lane to each neighbouring member of the group.
    Lanes lanes;
    /// Those of `lanes` that lead to a predecessor, and to a successor.
    Lanes in;
    Lanes out;
    /// Those of `lanes` that lead two grid lines back.
    Lanes inTwice = {};
};

/// The members of one amoebot. They share no sector and no lane.
class Members {
public:
    void add(const Member& member) { m_members[m_count++] = member; }

    Member* begin() { return m_members.data(); }
    Member* end() { return begin() + m_count; }
    const Member* begin() const { return m_members.data(); }
    const Member* end() const { return begin() + m_count; }

    /// The sectors of the members that pass a test.
    template <class Test>
    Sectors where(Test test) const {
        Sectors found;
        for (const Member& member : *this)
            if (test(member))
                found |= member.sectors;
        return found;
    }

    Sectors sectors() const;
    /// The members without predecessor, and those without successor.
    Sectors firsts() const;
    Sectors lasts() const;
    /// The members that own one of these lanes.
    Sectors owners(Lanes lanes) const;

    Members within(Sectors takingPart) const;
    /// With the link to the predecessor dropped at `starts`.
    Members openedAt(Sectors starts) const;

private:
    std::array<Member, 6> m_members;
    std::size_t m_count = 0;
};

/// A function that returns an amoebot's members. It defines the groups that a subroutine works on.
using Scope = Members (*)(Amoebot&);

} // namespace amoeboscope
