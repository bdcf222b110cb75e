#include "core/simulator/standing_circuits.h"

#include <algorithm>
#include <utility>

namespace amoeboscope {

bool StandingCircuits::carryToBusy(const Circuits& circuits, std::span<const int> busy, std::span<const int> senders,
                                   std::vector<Pins>& heard) {
    if (!std::exchange(m_known, true)) {
        m_notes.assign(heard.size(), {});
        m_walked.assign(heard.size(), {});
        m_parts.clear();
        m_circuits.clear();
        m_memberships.clear();
    }
    const int now = ++m_now;
    for (const int amoebot : busy) {
        m_notes[amoebot].lastBusy = now;
        heard[amoebot] = {};
    }

    bool sendersMet = false;
    for (const int sender : senders) {
        circuits.forEachSentSet(sender, [&](Pins set) {
            Circuit& circuit = circuitOf(circuits, sender, set);
            if (std::exchange(circuit.lastBeep, now) == now) {
                sendersMet = true;
                return;
            }
            int kept = circuit.first;
            for (int next = kept, end = circuit.endOfBusy; next < end; ++next) {
                const Part part = m_parts[next];
                heard[part.amoebot] |= part.set;
                m_parts[next] = std::exchange(m_parts[kept], part);
                kept += int{m_notes[part.amoebot].lastBusy == now};
            }
            circuit.endOfBusy = kept;
        });
    }
    return sendersMet;
}

void StandingCircuits::carryToEveryone(std::vector<Pins>& heard) {
    std::ranges::fill(heard, Pins());
    for (Circuit& circuit : m_circuits) {
        circuit.endOfBusy = circuit.end;
        if (circuit.lastBeep == m_now)
            for (int next = circuit.first; next < circuit.end; ++next)
                heard[m_parts[next].amoebot] |= m_parts[next].set;
    }
}

StandingCircuits::Circuit& StandingCircuits::circuitOf(const Circuits& circuits, int amoebot, Pins set) {
    for (int at = m_notes[amoebot].firstMembership; at != nothing; at = m_memberships[at].next)
        if (m_memberships[at].set == set)
            return m_circuits[m_memberships[at].circuit];

    const int circuit = static_cast<int>(m_circuits.size());
    const int first = static_cast<int>(m_parts.size());
    circuits.flood(amoebot, set, m_walked, [&](int member, Pins itsSet) { m_parts.push_back({itsSet, member}); });
    const int end = static_cast<int>(m_parts.size());
    for (int part = first; part < end; ++part) {
        int& head = m_notes[m_parts[part].amoebot].firstMembership;
        m_memberships.push_back({m_parts[part].set, circuit, std::exchange(head, part)});
    }
    m_circuits.push_back({first, end, end, 0});
    return m_circuits.back();
}

} // namespace amoeboscope
