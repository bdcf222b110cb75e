#pragma once

#include "core/simulator/machine/activity_flags.h"
#include "core/simulator/machine/arrivals.h"
#include "core/simulator/machine/hop_table.h"
#include "core/simulator/machine/links.h"

#include <algorithm>
#include <utility>

namespace amoeboscope {

/// Follows beeps through the amoebots' wirings. Only circuits with a sender are ever walked.
class Circuits {
public:
    /// Keeps references to all three arguments.
    Circuits(const Links& links, const Situations& situations, HopTable& hops);
    Circuits(const Circuits&) = delete;
    Circuits& operator=(const Circuits&) = delete;

    /// Lets every amoebot hear the beeps of all senders.
    void carry(const ActivityFlags& activity, std::span<SituationId> situationOf, const Shares& shares);

    /// Lets the circuit through one pin hear a beep. Calls `visit(amoebot, pin)` with a pin of each of its sets.
    template <class Visit>
    void flood(int amoebot, Pin pin, std::span<SituationId> situationOf, Visit visit);

    /// Whether recently followed wires were mostly straight. If so, a single thread carries all beeps.
    bool wiresRunStraight() const { return m_straightness > 0; }

private:
    /// The visitor for parallel work. Beeps that leave the range or need an unknown hop are deferred to `putOff`.
    struct Fence {
        AmoebotRange range;
        std::vector<Arrival>* putOff;

        void operator()(int /*amoebot*/, Pin /*pin*/) const {}
    };

    std::vector<Arrival> carryWithin(AmoebotRange range, const ActivityFlags& activity, SituationId* situationOf);
    template <class Start>
    void forEachSender(AmoebotRange range, const ActivityFlags& activity, const SituationId* situationOf, Start start);
    template <class Visit>
    void spread(SituationId* situationOf, Visit visit);
    template <class Visit>
    void advanceWave(SituationId* situationOf, Visit visit);
    template <class Visit>
    int followWire(Arrival arrival, SituationId* situationOf, Visit visit);
    template <class Visit>
    [[gnu::always_inline]] inline Pin arrive(Arrival arrival, SituationId* situationOf, Visit visit);
    void leave(int amoebot, Pins exits);

    const Links& m_links;
    const Situations& m_situations;
    HopTable& m_hops;
    /// Indexed by a hop's note (see HopTable) and then by amoebot: the neighbour that the beep reaches.
    std::array<const int*, HopTable::branches + 1> m_landing{};
    Arrivals m_underWay;
    Arrivals m_wave;
    int m_straightness = 0;
};

template <class Visit>
void Circuits::flood(int amoebot, Pin pin, std::span<SituationId> situationOf, Visit visit) {
    leave(amoebot, Pins::only(pin) & m_situations[situationOf[amoebot]].linked());
    followWire({amoebot, pin}, situationOf.data(), visit);
    spread(situationOf.data(), visit);
}

/// Each hop depends on the memory loads of the one before. On a straight wire the processor predicts them; on crooked
/// wires it is faster to advance many beeps together.
template <class Visit>
void Circuits::spread(SituationId* situationOf, Visit visit) {
    constexpr std::size_t leastWave = 4;
    constexpr int memory = 200;
    while (m_underWay.count > 0) {
        const int straightness = followWire(m_underWay.room[--m_underWay.count], situationOf, visit);
        m_straightness = std::clamp(m_straightness + straightness, -memory, memory);
        if (!wiresRunStraight() && m_underWay.count >= leastWave)
            advanceWave(situationOf, visit);
    }
}

/// Takes every beep one hop further, with no branch on whether it ends or where it turns.
template <class Visit>
void Circuits::advanceWave(SituationId* situationOf, Visit visit) {
    std::swap(m_wave, m_underWay);
    const std::span wave(m_wave.room.data(), std::exchange(m_wave.count, 0));
    for (Arrival& arrival : wave)
        arrival.pin = arrive(arrival, situationOf, visit);
    // A separate loop: in the one above, these stores would delay the loads of the amoebots.
    Arrival* next = m_underWay.end(wave.size());
    for (const auto [amoebot, note] : wave) {
        next->amoebot = m_landing[note][amoebot];
        next->pin = note;
        next += int{note < HopTable::ends};
    }
    m_underWay.setEnd(next);
}

/// Takes one beep on until it ends or branches. Returns a score that straight hops raise and turns lower.
template <class Visit>
int Circuits::followWire(Arrival arrival, SituationId* situationOf, Visit visit) {
    constexpr int breakEven = 2;
    int straightness = -1;
    for (auto [amoebot, pin] = arrival; (pin = arrive({amoebot, pin}, situationOf, visit)) < HopTable::ends;) {
        // Amoebots along a line often have evenly spaced numbers. Assuming so makes the loads independent.
        const int* const ahead = m_landing[pin];
        const std::ptrdiff_t stride = ahead[amoebot] - amoebot;
        const Pin firstOfEdge = directionOf(pin) * pinsPerEdge;
        const Move* column = m_hops.column(pin);
        std::ptrdiff_t at = amoebot + stride;
        int hops = 0;
        for (; ahead[at] - at == stride; at += stride, ++hops) {
            const Move move = column[HopTable::rowOf(situationOf[at])];
            const Pin entry = pin;
            if (move.note() != pin) [[unlikely]] {
                if (static_cast<unsigned>(move.note() - firstOfEdge) >= pinsPerEdge)
                    break;
                pin = move.note();
                column += pin - entry;
            }
            situationOf[at] = move.next();
            visit(static_cast<int>(at), entry);
        }
        straightness += hops - breakEven;
        amoebot = static_cast<int>(at);
    }
    return straightness;
}

/// Lets one amoebot hear the beep, and returns the hop's note. If the wire branches, queues the branches.
template <class Visit>
inline Pin Circuits::arrive(Arrival arrival, SituationId* situationOf, Visit visit) {
    const auto [amoebot, pin] = arrival;
    if constexpr (std::is_same_v<Visit, Fence>) {
        if (!visit.range.has(amoebot) || !m_hops.column(pin)[HopTable::rowOf(situationOf[amoebot])].known()) {
            visit.putOff->push_back(arrival);
            return HopTable::ends;
        }
    }
    const SituationId from = situationOf[amoebot];
    const Move move = m_hops.hop(from, pin);
    situationOf[amoebot] = move.next();
    if (move.next() != from)
        visit(amoebot, pin);
    if (move.note() == HopTable::branches)
        leave(amoebot, m_hops.exits(from, pin, move.next()));
    return move.note();
}

inline void Circuits::leave(int amoebot, Pins exits) {
    Arrival* next = m_underWay.end(pinCount);
    for (const Pin exit : exits) {
        const Pin pin = linkedPins[exit];
        next->amoebot = m_landing[pin][amoebot];
        next->pin = pin;
        ++next;
    }
    m_underWay.setEnd(next);
}

} // namespace amoeboscope
