#include "core/simulator/standing_circuits.h"

#include <algorithm>
#include <utility>

namespace amoeboscope {

bool StandingCircuits::carryToBusy(const Circuits& circuits, std::span<const int> busy, std::span<const int> senders,
                                   std::vector<Pins>& heard) {
    if (!std::exchange(m_known, true)) {
        m_amoebotLastBusy.resize(heard.size());
        m_walked.assign(heard.size(), {});
        m_parts.clear();
        m_circuitLastBeep.clear();
        m_busyCount = m_sifted = 0;
    }
    const int now = ++m_now;
    for (const int amoebot : busy) {
        m_amoebotLastBusy[amoebot] = now;
        heard[amoebot] = {};
    }
    walkUnknownCircuits(circuits, senders);

    // Coins decide who beeps, so no branch here may depend on it: half of them would be mispredicted.
    Part* kept = m_busyParts.data();
    int met = 0;
    for (const std::span parts : {std::span(m_busyParts).first(m_busyCount), std::span(m_parts).subspan(m_sifted)}) {
        for (const Part part : parts) {
            const int sends = int{circuits.sent(part.amoebot).meets(part.set)};
            int& lastBeep = m_circuitLastBeep[part.circuit];
            met |= sends & int{lastBeep == now};
            lastBeep = std::max(lastBeep, sends * now);
            *kept = part;
            kept += int{m_amoebotLastBusy[part.amoebot] == now};
        }
    }
    m_busyCount = static_cast<std::size_t>(kept - m_busyParts.data());
    m_sifted = m_parts.size();
    deliver(std::span(m_busyParts).first(m_busyCount), heard);
    return met != 0;
}

void StandingCircuits::carryToEveryone(std::vector<Pins>& heard) {
    std::ranges::fill(heard, Pins());
    deliver(m_parts, heard);
    m_busyCount = m_sifted = 0;
}

void StandingCircuits::walkUnknownCircuits(const Circuits& circuits, std::span<const int> senders) {
    for (const int sender : senders) {
        if ((circuits.sent(sender) - m_walked[sender]).none())
            continue;
        circuits.forEachSentSet(sender, [&](Pins set) {
            if (m_walked[sender].meets(set))
                return;
            const int circuit = static_cast<int>(m_circuitLastBeep.size());
            m_circuitLastBeep.push_back(0);
            circuits.flood(sender, set, m_walked, [&](int amoebot, Pins itsSet) {
                m_parts.push_back({itsSet, amoebot, circuit});
            });
        });
    }
    if (m_busyParts.size() < m_parts.size())
        m_busyParts.resize(m_parts.size());
}

void StandingCircuits::deliver(std::span<const Part> parts, std::vector<Pins>& heard) const {
    for (const Part part : parts) {
        const std::uint64_t beeped = m_circuitLastBeep[part.circuit] == m_now ? 1 : 0;
        heard[part.amoebot] |= Pins::fromBits(part.set.bits() * beeped);
    }
}

} // namespace amoeboscope
