#include "core/simulator/machine/wire_flood.h"

#include "core/simulator/machine/arrivals.h"
#include "core/support/parallel.h"

#include <utility>

namespace amoeboscope {

WireFlood::WireFlood(const Links& links, Situations& situations, std::vector<Stretch> shares)
    : m_situations(situations), m_shares(std::move(shares)), m_heard(m_shares.size()) {
    for (Pin pin = 0; pin < pinCount; ++pin)
        m_beyond[pin] = links.landing(linkedPin(pin));
}

void WireFlood::carry(const ActivityFlags& activity, std::span<SituationId> situationOf) {
    coverWirings();
    m_wiringOf.resize(situationOf.size());
    inParallel(m_shares.size(), [&](std::size_t share) {
        for (int amoebot = m_shares[share].begin, end = m_shares[share].end; amoebot < end; ++amoebot)
            m_wiringOf[amoebot] = m_situations[situationOf[amoebot]].wiring;
        m_heard[share].assign(situationOf.size(), {});
    });
    inParallel(m_shares.size(), [&](std::size_t share) { flood(activity, situationOf, share); });
    hear(situationOf);
}

/// Threads may only look situations up. So a sample goes first, and brings up the common ones.
void WireFlood::hear(std::span<SituationId> situationOf) {
    constexpr int sampleIsOneIn = 31;
    const auto heardBy = [this](int amoebot) {
        Pins pins;
        for (const std::vector<Pins>& ofThread : m_heard)
            pins |= ofThread[amoebot];
        return pins;
    };
    const std::span<Pins> heard = m_heard.front();
    std::vector<int> sample;
    for (int amoebot = 0; amoebot < std::ssize(situationOf); amoebot += sampleIsOneIn) {
        heard[amoebot] = heardBy(amoebot);
        sample.push_back(amoebot);
    }
    m_situations.addHearings(sample, situationOf, heard);

    std::vector<std::vector<int>> putOff(m_shares.size());
    inParallel(m_shares.size(), [&](std::size_t share) {
        for (int amoebot = m_shares[share].begin, end = m_shares[share].end; amoebot < end; ++amoebot)
            heard[amoebot] = heardBy(amoebot);
        putOff[share] = m_situations.hearKnown(m_shares[share], situationOf, heard);
    });
    for (const std::vector<int>& amoebots : putOff) {
        const std::vector<SituationId> after = m_situations.addHearings(amoebots, situationOf, heard);
        for (std::size_t at = 0; at < amoebots.size(); ++at)
            situationOf[amoebots[at]] = after[at];
    }
}

void WireFlood::coverWirings() {
    for (const Wiring& wiring : std::span(m_situations.table().wirings).subspan(m_sets.size())) {
        std::array<Pins, pinCount>& sets = m_sets.emplace_back();
        for (Pin pin = 0; pin < pinCount; ++pin)
            sets[pin] = Pins::only(pin);
        for (const Pins set : wiring.sets())
            for (const Pin pin : set)
                sets[pin] = set;
    }
}

/// Many beeps are under way side by side, with no branch on whether one ends or where it turns.
void WireFlood::flood(const ActivityFlags& activity, std::span<const SituationId> situationOf, std::size_t share) {
    constexpr std::size_t fullWave = 256;
    Pins* const heard = m_heard[share].data();
    const std::uint32_t* const wiringOf = m_wiringOf.data();
    const std::array<Pins, pinCount>* const sets = m_sets.data();
    Arrivals underWay;
    Arrivals wave;
    // Per arrival, the exits after the first.
    std::vector<std::pair<int, Pins>> forks;
    const auto leave = [&](int amoebot, Pins exits) {
        Arrival* next = underWay.end(pinCount);
        for (const Pin exit : exits)
            if (const int neighbour = m_beyond[exit][amoebot]; neighbour != Structure::none)
                *next++ = {neighbour, linkedPins[exit]};
        underWay.setEnd(next);
    };
    // Without a branch in the first loop, its waits for memory overlap.
    const auto advance = [&] {
        std::swap(wave, underWay);
        const std::span arrivals(wave.room.data(), std::exchange(wave.count, 0));
        forks.resize(std::max(forks.size(), arrivals.size()));
        for (std::size_t at = 0; at < arrivals.size(); ++at) {
            const auto [amoebot, pin] = arrivals[at];
            const Pins set = sets[wiringOf[amoebot]][pin];
            const Pins exits = set - heard[amoebot] - Pins::only(pin);
            heard[amoebot] |= set;
            const Pin exit = (exits | Pins::only(pinCount - 1)).first();
            forks[at] = {amoebot, exits - Pins::only(exit)};
            static_assert(Structure::none == -1);
            arrivals[at] = {m_beyond[exit][amoebot] | -int{exits.none()}, linkedPins[exit]};
        }
        for (const auto& [amoebot, exits] : std::span(forks).first(arrivals.size()))
            if (exits.any())
                leave(amoebot, exits);
        Arrival* next = underWay.end(arrivals.size());
        for (const Arrival arrival : arrivals) {
            *next = arrival;
            next += int{arrival.amoebot != Structure::none};
        }
        underWay.setEnd(next);
    };
    activity.forEach<ActivityFlags::beeps>(m_shares[share], [&](int sender) {
        Pins sounding;
        for (const Pin pin : m_situations[situationOf[sender]].sent)
            sounding |= sets[wiringOf[sender]][pin];
        leave(sender, sounding - heard[sender]);
        heard[sender] |= sounding;
        while (underWay.count >= fullWave)
            advance();
    });
    while (underWay.count > 0)
        advance();
}

} // namespace amoeboscope
