#include "core/simulator/machine/standing_circuits.h"

#include <algorithm>
#include <utility>

namespace amoeboscope {

void StandingCircuits::carryToBusy(const ActivityFlags& activity, std::span<SituationId> situationOf) {
    m_anyBeep = walkUnknownCircuits(activity, situationOf);
    if (!m_anyBeep)
        return;
    activity.forEach<ActivityFlags::beeps>(
        [&](int sender) { situationOf[sender] = m_hops.hop(situationOf[sender], HopTable::ownBeeps).next(); });
    siftListeners(activity);
    deliver(m_listeners, situationOf);
}

void StandingCircuits::carryToEveryone(std::span<SituationId> situationOf) {
    if (m_anyBeep)
        deliver(m_parts, situationOf);
    m_listeners.clear();
    m_sifted = 0;
}

void StandingCircuits::complete(std::span<const SituationId> situationOf, std::span<Pins> heard) const {
    const std::vector<int> senders = countSenders(situationOf);
    for (const Part& part : m_parts)
        if (senders[part.circuit] > 0)
            heard[part.amoebot] |= m_situations.wiring(situationOf[part.amoebot]).closure(Pins::only(part.pin));
}

bool StandingCircuits::sendersMeet(const ActivityFlags& activity, std::span<const SituationId> situationOf) {
    walkUnknownCircuits(activity, situationOf);
    return std::ranges::max(countSenders(situationOf)) > 1;
}

/// Returns whether there is a sender.
bool StandingCircuits::walkUnknownCircuits(const ActivityFlags& activity, std::span<const SituationId> situationOf) {
    m_hops.coverSituations();
    if (!std::exchange(m_known, true)) {
        m_walked.resize(situationOf.size());
        std::ranges::transform(situationOf, m_walked.begin(), [&](SituationId id) { return m_situations[id].silent; });
        m_parts.clear();
        m_listeners.clear();
        m_sifted = 0;
        m_lastBeep.assign(1, 0);
    }
    bool any = false;
    activity.forEach<ActivityFlags::beeps>([&](int sender) {
        any = true;
        const Pins sent = m_situations[situationOf[sender]].sent;
        for (Pins unknown; (unknown = sent - m_situations[m_walked[sender]].heard).any();) {
            const int circuit = static_cast<int>(m_lastBeep.size());
            m_lastBeep.push_back(0);
            m_circuits.flood(sender, unknown.first(), m_walked, [&](int amoebot, Pin pin) {
                m_parts.push_back({amoebot, pin, circuit});
            });
        }
    });
    return any;
}

std::vector<int> StandingCircuits::countSenders(std::span<const SituationId> situationOf) const {
    std::vector<int> senders(m_lastBeep.size());
    for (const Part& part : m_parts)
        senders[part.circuit] += int{sends(part, situationOf)};
    return senders;
}

// From here on the code avoids branching on who beeps or is busy: that is random, so it would be mispredicted.

void StandingCircuits::siftListeners(const ActivityFlags& activity) {
    const std::size_t busyCount = activity.count<ActivityFlags::busy>();
    if (std::exchange(m_busyWhenSifted, busyCount) == busyCount && m_sifted == m_parts.size())
        return;
    const std::size_t old = m_listeners.size();
    const std::span<const Part> unsifted = std::span(m_parts).subspan(std::exchange(m_sifted, m_parts.size()));
    m_listeners.resize(old + unsifted.size() + 1);
    Part* kept = m_listeners.data();
    for (const std::span parts : {std::span<const Part>(m_listeners).first(old), unsifted}) {
        for (const Part& part : parts) {
            const bool busy = activity.has<ActivityFlags::busy>(part.amoebot);
            *kept = part;
            kept += int{busy};
        }
    }

    // Drop parts that are alone on their circuit, such as a leader: they hear only their own beeps.
    *kept = {};
    const Part* const end = std::exchange(kept, m_listeners.data());
    int before = 0;
    for (const Part* part = kept; part != end; ++part) {
        const int shared = int{part->circuit == before} | int{part->circuit == part[1].circuit};
        before = part->circuit;
        *kept = *part;
        kept += shared;
    }
    m_listeners.resize(static_cast<std::size_t>(kept - m_listeners.data()));
}

void StandingCircuits::deliver(std::span<const Part> parts, std::span<SituationId> situationOf) {
    const int now = ++m_now;
    for (const Part& part : parts)
        m_lastBeep[part.circuit & -int{sends(part, situationOf)}] = now;
    for (const Part& part : parts) {
        SituationId& situation = situationOf[part.amoebot];
        const SituationId beeped = 0U - SituationId{m_lastBeep[part.circuit] == now};
        situation ^= (situation ^ m_hops.hop(situation, part.pin).next()) & beeped;
    }
}

} // namespace amoeboscope
