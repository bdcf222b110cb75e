#include "core/simulator/machine.h"

#include <algorithm>

namespace amoeboscope {
namespace {

/// Enough for the rounds of the longest loop.
constexpr std::size_t rememberedActivations = 6;

struct Link {
    std::uint8_t direction;
    std::uint8_t otherEnd;
};

constexpr std::array<Link, pinCount> links = [] {
    std::array<Link, pinCount> table{};
    for (Pin pin = 0; pin < pinCount; ++pin)
        table[pin] = {static_cast<std::uint8_t>(directionOf(pin)), static_cast<std::uint8_t>(linkedPin(pin))};
    return table;
}();

} // namespace

Machine::Machine(const Structure& structure, const Layout& layout, std::uint64_t seed, CoinSource coins,
                 std::span<const int> selection, std::optional<int> reference)
    : m_structure(structure), m_layout(layout), m_seed(seed), m_coins(coins), m_stateOf(structure.size()),
      m_heard(structure.size()), m_senders(structure.size() + 1) {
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
    ++m_round;
    Transitions& transitions = transitionsOf(activation);
    transitions.reserve(m_interner.table().states.size());

    Transitions::Entry flags = 0;
    std::size_t senderCount = 0;
    const int size = m_structure.size();
    for (int amoebot = 0; amoebot < size; ++amoebot) {
        Transitions::Entry& known = transitions.entry(m_stateOf[amoebot], m_heard[amoebot]);
        const Transitions::Entry entry =
            (known & Transitions::open) == 0 ? known : resolve(transitions, known, amoebot);
        m_stateOf[amoebot] = entry >> Transitions::flagBits;
        m_senders[senderCount] = amoebot;
        senderCount += entry & Transitions::beeps;
        flags |= entry;
    }
    m_senderCount = senderCount;
    carryBeeps();
    return (flags & Transitions::beepsGlobally) != 0;
}

Transitions::Entry Machine::resolve(Transitions& transitions, Transitions::Entry& entry, int amoebot) {
    const std::uint64_t coins = m_coins(m_seed, m_round, amoebot);
    if (const Transitions::Entry known = transitions.follow(entry, coins); known != Transitions::unknown)
        return known;

    State state = m_interner.table().states[m_stateOf[amoebot]];
    const Outcome outcome =
        activate(transitions.activation(), m_layout, state.memory, state.neighbours, m_heard[amoebot], coins);
    state.memory = outcome.memory;
    state.sent = outcome.sent;
    state.coins = static_cast<std::uint8_t>(coins & ((1U << outcome.tosses) - 1));
    const Transitions::Entry result = intern(state, outcome.wiring) << Transitions::flagBits |
                                      ((state.sent - globalPins).any() ? Transitions::beeps : 0) |
                                      (state.sent.meets(globalPins) ? Transitions::beepsGlobally : 0);
    transitions.learn(entry, coins, outcome.tosses, result);
    return result;
}

/// Floods from the senders only: silent circuits are never built.
void Machine::carryBeeps() {
    std::ranges::fill(m_heard, Pins());
    m_sendersMet = false;
    for (const int amoebot : std::span(m_senders.data(), m_senderCount)) {
        const StateId state = m_stateOf[amoebot];
        for (Pins rest = m_interner.table().states[state].sent - globalPins; rest.any();) {
            const Pins set = m_setOfPin[m_wiringStart[state] + rest.first()];
            rest -= set;
            if (m_heard[amoebot].meets(set))
                m_sendersMet = true;
            else
                flood(amoebot, set);
        }
    }
}

void Machine::flood(int amoebot, Pins set) {
    m_heard[amoebot] |= set;
    m_frontier.emplace_back(amoebot, set);
    while (!m_frontier.empty()) {
        auto [at, exits] = m_frontier.back();
        m_frontier.pop_back();
        while (exits.any()) {
            const Link link = links[exits.first()];
            exits = Pins::fromBits(exits.bits() & (exits.bits() - 1));
            const int other = m_structure.neighbour(at, link.direction);
            if (other == Structure::none || m_heard[other].has(link.otherEnd))
                continue;
            const Pins reached = m_setOfPin[m_wiringStart[m_stateOf[other]] + link.otherEnd];
            m_heard[other] |= reached;
            // Most circuits are paths, and those are walked without touching the frontier.
            if (exits.any())
                m_frontier.emplace_back(at, exits);
            at = other;
            exits = reached ^ Pins::only(link.otherEnd);
        }
    }
}

StateId Machine::intern(const State& state, const Wiring& wiring) {
    const StateId id = m_interner.add(state, wiring);
    if (id < m_wiringStart.size())
        return id;
    m_wiringStart.push_back(m_interner.table().states[id].wiring * pinCount);
    if (m_wiringStart.back() == m_setOfPin.size()) {
        for (Pin pin = 0; pin < pinCount; ++pin)
            m_setOfPin.push_back(Pins::only(pin));
        for (const Pins set : wiring.sets())
            for (const Pin pin : set)
                m_setOfPin[m_wiringStart.back() + pin] = set;
    }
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
    result.heard = m_heard;
    return result;
}

/// Drops every state that the keyframe does not use, and with them the remembered transitions.
void Machine::adopt(const Snapshot& keyframe) {
    m_interner = {};
    m_transitions.clear();
    m_setOfPin.clear();
    m_wiringStart.clear();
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
    carryBeeps();
}

} // namespace amoeboscope
