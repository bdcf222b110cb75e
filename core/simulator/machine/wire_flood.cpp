#include "core/simulator/machine/wire_flood.h"

#include "core/simulator/machine/arrivals.h"
#include "core/support/parallel.h"

#include <utility>

namespace amoeboscope {

/// A batch of beeps that advance together.
struct WireFlood::Wave {
    static constexpr std::size_t full = 256;

    struct Leaving {
        Pins exits;
        int amoebot;
    };

    /// The first `count` entries are about to leave. The rest, and `arrivals`, are scratch space.
    std::vector<Leaving> leaving = std::vector<Leaving>(full);
    std::size_t count = 0;
    std::vector<Arrival> arrivals = {};
};

WireFlood::WireFlood(const Links& links, Situations& situations, std::vector<AmoebotRange> shares)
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

/// Threads may only look situations up, so a sample is processed first to add the common ones.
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

void WireFlood::flood(const ActivityFlags& activity, std::span<const SituationId> situationOf, std::size_t share) {
    Pins* const heard = m_heard[share].data();
    Wave wave;
    activity.forEach<ActivityFlags::beeps>(m_shares[share], [&](int sender) {
        const Pins exits = m_situations[situationOf[sender]].sent - heard[sender];
        heard[sender] |= exits;
        wave.leaving[wave.count] = {exits, sender};
        wave.count += std::size_t{exits.any()};
        while (wave.count >= Wave::full)
            advance(wave, heard);
    });
    while (wave.count > 0)
        advance(wave, heard);
}

/// Takes one beep of each amoebot a hop further. The loops are short, and have no branch on whether a beep ends, turns
/// or forks, so their waits for memory overlap.
void WireFlood::advance(Wave& wave, Pins* heard) const {
    if (wave.arrivals.size() < wave.count) {
        wave.arrivals.resize(2 * wave.count);
        wave.leaving.resize(Wave::full + 2 * wave.arrivals.size());
    }
    const std::span leaving(wave.leaving.data(), wave.count);
    const std::span arrivals(wave.arrivals.data(), wave.count);
    Wave::Leaving* kept = leaving.data();
    for (std::size_t at = 0; at < leaving.size(); ++at) {
        const auto [exits, amoebot] = leaving[at];
        arrivals[at] = {m_beyond[exits.first()][amoebot], linkedPins[exits.first()]};
        *kept = {exits.withoutFirst(), amoebot};
        kept += int{exits.withoutFirst().any()};
    }

    const std::uint32_t* const wiringOf = m_wiringOf.data();
    Arrival* arrived = arrivals.data();
    for (const Arrival arrival : arrivals) {
        const int present = int{arrival.amoebot != Structure::none};
        prefetch(heard + (arrival.amoebot & -present));
        prefetch(wiringOf + (arrival.amoebot & -present));
        *arrived = arrival;
        arrived += present;
    }

    const std::array<Pins, pinCount>* const sets = m_sets.data();
    for (const auto [amoebot, pin] : std::span(arrivals.data(), arrived)) {
        const Pins set = sets[wiringOf[amoebot]][pin];
        const Pins exits = set - heard[amoebot] - Pins::only(pin);
        heard[amoebot] |= set;
        *kept = {exits, amoebot};
        kept += int{exits.any()};
    }
    wave.count = static_cast<std::size_t>(kept - leaving.data());
}

} // namespace amoeboscope
