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
    /// Refers to all three for as long as it lives.
    Circuits(const Links& links, const Situations& situations, HopTable& hops);
    Circuits(const Circuits&) = delete;
    Circuits& operator=(const Circuits&) = delete;

    /// Lets every amoebot hear the beeps of all senders.
    void carry(const ActivityFlags& activity, std::span<SituationId> situationOf, const Shares& shares);

    /// Lets the circuit through one pin hear a beep. Calls `visit(amoebot, pin)` with a pin of each of its sets.
    template <class Visit>
    void flood(int amoebot, Pin pin, std::span<SituationId> situationOf, Visit visit);

    /// Whether the wires followed lately had long straight stretches. One thread then carries all beeps.
    bool wiresRunStraight() const { return m_straightness > 0; }

private:
    /// Stands for a visit where threads work side by side. It holds up beeps that leave the range or need a new hop.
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
    /// Per note, the neighbours on which such a hop lands.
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

/// A hop has to wait for the loads of the one before. Along a straight wire the processor guesses them; on crooked
/// wires it is better to have many beeps under way side by side.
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
    // In the loop above, these stores would hold up the loads of the amoebots.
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
        // In the order of Links, amoebots on a line are often equally far apart. Guessing so takes all loads off the
        // chain.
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

/// Lets one amoebot hear the beep, and returns the hop's note. Where it branches, the branches get under way.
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
