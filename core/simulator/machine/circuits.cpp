#include "core/simulator/machine/circuits.h"

namespace amoeboscope {
namespace {

/// So many senders start at once on crooked wires. More would push each other out of the cache.
constexpr std::size_t fullWave = 4096;

} // namespace

Circuits::Circuits(const Structure& structure, const Situations& situations, HopTable& hops)
    : m_situations(situations), m_hops(hops) {
    for (std::vector<int>& neighbours : m_neighbours)
        neighbours.resize(structure.size());
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot)
        for (Direction direction = 0; direction < 6; ++direction)
            m_neighbours[direction][amoebot] = structure.neighbour(amoebot, direction);
    for (Pin pin = 0; pin < pinCount; ++pin)
        m_landing[pin] = m_neighbours[opposite(directionOf(pin))].data();
    // A wave reads these and throws the answer away.
    m_landing[HopTable::ends] = m_landing[HopTable::branches] = m_landing[0];
}

void Circuits::carry(const ActivityFlags& activity, std::span<SituationId> situationOf) {
    const auto spreadAll = [&] { spread(situationOf.data(), [](int, Pin) {}); };
    activity.forEach<ActivityFlags::beeps>([&](int sender) {
        if (const Situation& now = m_situations[situationOf[sender]]; (now.sent - now.heard).none())
            return;
        *m_underWay.end(1) = {sender, HopTable::ownBeeps};
        if (++m_underWay.count >= fullWave || wiresRunStraight())
            spreadAll();
    });
    spreadAll();
}

} // namespace amoeboscope
