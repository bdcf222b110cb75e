#include "core/simulator/machine/circuits.h"

#include "core/support/parallel.h"

namespace amoeboscope {
namespace {

/// The most beeps in one wave on crooked wires. More would not fit in the cache.
constexpr std::size_t fullWave = 4096;

} // namespace

Circuits::Circuits(const Links& links, const Situations& situations, HopTable& hops)
    : m_links(links), m_situations(situations), m_hops(hops) {
    for (Pin pin = 0; pin < pinCount; ++pin)
        m_landing[pin] = links.landing(pin);
    // advanceWave() reads these entries and discards the result, so they must be valid.
    m_landing[HopTable::ends] = m_landing[HopTable::branches] = m_landing[0];
}

template <class Start>
void Circuits::forEachSender(AmoebotRange range, const ActivityFlags& activity, const SituationId* situationOf,
                             Start start) {
    activity.forEach<ActivityFlags::beeps>(range, [&](int sender) {
        if (const Situation& now = m_situations[situationOf[sender]]; (now.sent - now.heard).any())
            start(Arrival{sender, HopTable::ownBeeps});
    });
}

void Circuits::carry(const ActivityFlags& activity, std::span<SituationId> situationOf, const Shares& shares) {
    const auto spreadAll = [&] { spread(situationOf.data(), [](int, Pin) {}); };
    const auto start = [&](Arrival arrival) {
        *m_underWay.end(1) = arrival;
        if (++m_underWay.count >= fullWave || wiresRunStraight())
            spreadAll();
    };
    forEachSender(shares.first, activity, situationOf.data(), start);
    spreadAll();

    if (wiresRunStraight()) {
        for (const AmoebotRange range : shares.others)
            forEachSender(range, activity, situationOf.data(), start);
    } else {
        std::vector<std::vector<Arrival>> putOff(shares.others.size());
        inParallel(putOff.size(), [&](std::size_t share) {
            Circuits own(m_links, m_situations, m_hops);
            putOff[share] = own.carryWithin(shares.others[share], activity, situationOf.data());
        });
        for (const std::vector<Arrival>& arrivals : putOff)
            std::ranges::for_each(arrivals, start);
    }
    spreadAll();
}

/// Returns the beeps that it had to put off.
std::vector<Arrival> Circuits::carryWithin(AmoebotRange range, const ActivityFlags& activity,
                                           SituationId* situationOf) {
    std::vector<Arrival> putOff;
    const auto advanceDownTo = [&](std::size_t rest) {
        while (m_underWay.count > rest)
            advanceWave(situationOf, Fence{range, &putOff});
    };
    forEachSender(range, activity, situationOf, [&](Arrival arrival) {
        *m_underWay.end(1) = arrival;
        if (++m_underWay.count >= fullWave)
            advanceDownTo(fullWave / 16);
    });
    advanceDownTo(0);
    return putOff;
}

} // namespace amoeboscope
