#include "core/simulator/circuits.h"

namespace amoeboscope {

Circuits::Hop::Hop(Pins set, Pin entry) : m_word(set.bits()) {
    const Pins exits = set - Pins::only(entry);
    const Link onward = exits.count() == 1 ? links[exits.first()] : Link{7, 0};
    m_word |= std::uint64_t{onward.direction} << 55U | std::uint64_t{onward.otherEnd} << 58U;
}

void Circuits::addState(const State& state, const Wiring& wiring) {
    m_sentOfState.push_back(state.sent - globalPins);
    m_ofState.push_back(state.wiring * pinCount);
    if (m_ofState.back() == m_hops.size())
        for (Pin pin = 0; pin < pinCount; ++pin)
            m_hops.emplace_back(wiring.closure(Pins::only(pin)), pin);
}

void Circuits::forgetStates() {
    m_hops.clear();
    m_ofState.clear();
    m_sentOfState.clear();
}

bool Circuits::carry(std::span<const int> senders, std::vector<Pins>& heard) const {
    heard.assign(m_stateOf.size(), Pins());
    bool sendersMet = false;
    for (const int amoebot : senders) {
        forEachSentSet(amoebot, [&](Pins set) {
            if (heard[amoebot].meets(set))
                sendersMet = true;
            else
                flood(amoebot, set, heard, [](int, Pins) {});
        });
    }
    return sendersMet;
}

} // namespace amoeboscope
