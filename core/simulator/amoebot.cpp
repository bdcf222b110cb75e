#include "core/simulator/amoebot.h"

#include <stdexcept>

namespace amoeboscope {

void Wiring::join(Pins pins) {
    if (std::has_single_bit(pins.bits()) || pins.none())
        return;
    std::size_t kept = 0;
    for (const Pins set : sets()) {
        if (set.meets(pins))
            pins |= set;
        else
            m_sets[kept++] = set;
    }
    m_sets[kept] = pins;
    m_count = kept + 1;
}

Pins Wiring::closure(Pins pins) const {
    for (const Pins set : sets())
        if (set.meets(pins))
            pins |= set;
    return pins;
}

WireRole Wiring::roleOf(Pins pins) const {
    const auto noted = std::ranges::find_if(m_roles, [pins](Pins own) { return own.meets(pins); });
    return static_cast<WireRole>(noted == m_roles.end() ? 0 : noted - m_roles.begin() + 1);
}

void Wiring::sort() {
    std::ranges::sort(std::span(m_sets.data(), m_count), {}, &Pins::first);
}

bool Amoebot::toss() {
    if (m_outcome.tosses == coinLimit)
        throw std::logic_error("An amoebot may toss at most eight coins in a round.");
    return ((m_coins >> m_outcome.tosses++) & 1U) != 0;
}

} // namespace amoeboscope
