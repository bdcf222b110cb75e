#pragma once

#include "core/grid/structure.h"

#include <span>

namespace amoeboscope::verifier {

/// A set of amoebots under test. The object is reused, so that a set takes time proportional to its own size.
class Subset {
public:
    explicit Subset(const Structure& structure) : m_structure(structure), m_inside(structure.size()) {}

    /// The indices must be valid.
    void assign(std::span<const int> amoebots) {
        for (const int amoebot : m_members)
            m_inside[amoebot] = 0;
        m_members.clear();
        for (const int amoebot : amoebots) {
            if (!has(amoebot))
                m_members.push_back(amoebot);
            m_inside[amoebot] = 1;
        }
        for (const int amoebot : m_members)
            for (const Direction direction : m_structure.neighbours(amoebot))
                m_inside[amoebot] |=
                    static_cast<std::uint8_t>(has(m_structure.neighbour(amoebot, direction)) << (direction + 1));
    }

    const Structure& structure() const { return m_structure; }
    /// Without repeats.
    const std::vector<int>& members() const { return m_members; }
    bool has(int amoebot) const { return m_inside[amoebot] != 0; }
    /// Where a member has neighbours in the set.
    Rays inwards(int member) const { return Rays::fromBits(m_inside[member] >> 1U); }
    /// Where a member has neighbours outside the set. The members with any are its rim.
    Rays outwards(int member) const { return m_structure.neighbours(member) - inwards(member); }

private:
    const Structure& m_structure;
    std::vector<int> m_members;
    /// The lowest bit marks a member; those above it are inwards().
    std::vector<std::uint8_t> m_inside;
};

} // namespace amoeboscope::verifier
