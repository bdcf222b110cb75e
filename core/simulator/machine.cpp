#include "core/simulator/machine.h"

#include <algorithm>
#include <ranges>

namespace amoeboscope {
namespace {

/// Enough for the rounds of the longest loop.
constexpr std::size_t rememberedActivations = 6;

} // namespace

Machine::Machine(const Structure& structure, const Layout& layout, std::uint64_t seed, CoinSource coins,
                 std::span<const int> selection, std::optional<int> reference)
    : m_structure(structure), m_layout(layout), m_seed(seed), m_coins(coins), m_stateOf(structure.size()),
      m_circuits(structure, m_stateOf), m_heard(structure.size()), m_senders(structure.size()),
      m_busy(structure.size()) {
    std::array<StateId, 64> blank{};
    for (std::size_t neighbours = 0; neighbours < blank.size(); ++neighbours) {
        State state;
        state.neighbours = Rays::fromBits(neighbours);
        blank[neighbours] = intern(state, {});
    }
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot)
        m_stateOf[amoebot] = blank[structure.neighbours(amoebot).bits()];

    const auto pick = [&](int amoebot, bool Input::*flag) {
        State state = m_interner.table().states[m_stateOf[amoebot]];
        layout.part<Input>(state.memory).*flag = true;
        m_stateOf[amoebot] = intern(state, {});
    };
    for (const int amoebot : selection)
        pick(amoebot, &Input::selected);
    if (reference)
        pick(*reference, &Input::reference);
}

bool Machine::advance(const Activation& activation) {
    if (m_interner.table().states.size() > m_sweepAt)
        adopt(keyframe());
    const bool repeats = !m_transitions.empty() && m_transitions.back().activation() == activation;
    if (!repeats && !m_everyoneHeard)
        m_standing.carryToEveryone(m_heard);

    ++m_round;
    Transitions& transitions = transitionsOf(activation);
    const Transitions::Entry flags =
        repeats ? activateAll(transitions, busy()) : activateAll(transitions, std::views::iota(0, m_structure.size()));

    if ((flags & Transitions::rewires) == 0) {
        m_sendersMet = m_standing.carryToBusy(m_circuits, busy(), senders(), m_heard);
        m_everyoneHeard = false;
    } else {
        floodAnew();
    }
    return (flags & Transitions::beepsGlobally) != 0;
}

/// Returns the union of the amoebots' flags. It may shorten the list of busy amoebots while it reads that list.
template <class Amoebots>
Transitions::Entry Machine::activateAll(Transitions& transitions, const Amoebots& amoebots) {
    StateId* const stateOf = m_stateOf.data();
    const Pins* const heard = m_heard.data();
    int* nextSender = m_senders.data();
    int* nextBusy = m_busy.data();
    const std::uint64_t seed = m_seed;
    Transitions::Entry flags = 0;
    for (const int amoebot : amoebots) {
        Transitions::Entry& known = transitions.entry(stateOf[amoebot], heard[amoebot]);
        Transitions::Entry entry = known;
        if ((entry & Transitions::open) != 0) {
            const std::uint64_t coins =
                m_coins == fairCoins ? fairCoins(seed, m_round, amoebot) : m_coins(seed, m_round, amoebot);
            entry = transitions.follow(entry, coins);
            if (entry == Transitions::unknown)
                entry = resolve(transitions, known, amoebot, coins);
        }
        stateOf[amoebot] = entry >> Transitions::flagBits;
        *nextSender = amoebot;
        nextSender += entry & Transitions::beeps;
        *nextBusy = amoebot;
        nextBusy += (entry & Transitions::busy) / Transitions::busy;
        flags |= entry;
    }
    m_senderCount = static_cast<std::size_t>(nextSender - m_senders.data());
    m_busyCount = static_cast<std::size_t>(nextBusy - m_busy.data());
    return flags;
}

/// Runs the program's own code, for the first amoebot that is in this situation.
Transitions::Entry Machine::resolve(Transitions& transitions, Transitions::Entry& entry, int amoebot,
                                    std::uint64_t coins) {
    State state = m_interner.table().states[m_stateOf[amoebot]];
    const Outcome outcome =
        activate(transitions.activation(), m_layout, state.memory, state.neighbours, m_heard[amoebot], coins);
    state.memory = outcome.memory;
    state.sent = outcome.sent;
    state.coins = static_cast<std::uint8_t>(coins & ((1U << outcome.tosses) - 1));
    const StateId next = intern(state, outcome.wiring);

    Transitions::Entry result = next << Transitions::flagBits;
    if ((state.sent - globalPins).any())
        result |= Transitions::beeps;
    if (state.sent.meets(globalPins))
        result |= Transitions::beepsGlobally;
    if (m_interner.table().states[next].wiring != state.wiring)
        result |= Transitions::rewires;
    if (outcome.listened || outcome.tosses > 0 || state.sent.any() || next != m_stateOf[amoebot])
        result |= Transitions::busy;
    transitions.learn(entry, coins, outcome.tosses, result);
    return result;
}

void Machine::floodAnew() {
    m_standing.forget();
    m_sendersMet = m_circuits.carry(senders(), m_heard);
    m_everyoneHeard = true;
}

StateId Machine::intern(const State& state, const Wiring& wiring) {
    const StateId id = m_interner.add(state, wiring);
    if (id == m_circuits.stateCount())
        m_circuits.addState(m_interner.table().states[id], wiring);
    return id;
}

Transitions& Machine::transitionsOf(const Activation& activation) {
    const auto found = std::ranges::find(m_transitions, activation, &Transitions::activation);
    if (found != m_transitions.end()) {
        std::rotate(found, found + 1, m_transitions.end());
    } else {
        if (m_transitions.size() == rememberedActivations)
            m_transitions.erase(m_transitions.begin());
        m_transitions.emplace_back(activation);
    }
    return m_transitions.back();
}

template <class Read>
auto Machine::readAll(Read read) const {
    using Value = decltype(read(MemoryBytes()));
    const std::vector<State>& states = m_interner.table().states;
    std::vector<std::optional<Value>> ofState(states.size());
    std::vector<Value> values;
    values.reserve(m_stateOf.size());
    for (const StateId state : m_stateOf) {
        if (!ofState[state])
            ofState[state] = read(states[state].memory);
        values.push_back(*ofState[state]);
    }
    return values;
}

std::vector<Rays> Machine::rays(RayMark mark) const {
    return readAll([&](const MemoryBytes& memory) { return m_layout.marks(memory).rays[static_cast<int>(mark)]; });
}

std::vector<Sectors> Machine::marked(Mark mark) const {
    return readAll([&](const MemoryBytes& memory) { return m_layout.marks(memory).sectors[static_cast<int>(mark)]; });
}

Snapshot Machine::keyframe() const {
    constexpr std::uint32_t unseen = ~std::uint32_t{0};
    const StateTable& table = m_interner.table();
    std::vector<StateId> newState(table.states.size(), unseen);
    std::vector<std::uint32_t> newWiring(table.wirings.size(), unseen);
    Snapshot result{m_round, {}, m_stateOf, {}};
    for (StateId& id : result.stateOf) {
        if (newState[id] == unseen) {
            newState[id] = static_cast<StateId>(result.table.states.size());
            State& state = result.table.states.emplace_back(table.states[id]);
            if (newWiring[state.wiring] == unseen) {
                newWiring[state.wiring] = static_cast<std::uint32_t>(result.table.wirings.size());
                result.table.wirings.push_back(table.wirings[state.wiring]);
            }
            state.wiring = newWiring[state.wiring];
        }
        id = newState[id];
    }
    return result;
}

Snapshot Machine::snapshot() const {
    Snapshot result = keyframe();
    if (m_everyoneHeard)
        result.heard = m_heard;
    else
        m_circuits.carry(senders(), result.heard);
    return result;
}

/// Drops every state that the keyframe does not use, and with them the remembered transitions.
void Machine::adopt(const Snapshot& keyframe) {
    m_interner = {};
    m_transitions.clear();
    m_circuits.forgetStates();
    for (const State& state : keyframe.table.states)
        intern(state, keyframe.table.wirings[state.wiring]);
    m_stateOf = keyframe.stateOf;
    m_sweepAt = 8 * keyframe.table.states.size() + 20'000;
}

void Machine::restore(const Snapshot& keyframe) {
    adopt(keyframe);
    m_round = keyframe.round;
    m_senderCount = 0;
    for (int amoebot = 0; amoebot < m_structure.size(); ++amoebot)
        if (keyframe.table.states[m_stateOf[amoebot]].sent.any())
            m_senders[m_senderCount++] = amoebot;
    floodAnew();
}

} // namespace amoeboscope
