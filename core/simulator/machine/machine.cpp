#include "core/simulator/machine/machine.h"

#include <algorithm>

namespace amoeboscope {
namespace {

/// Enough for the rounds of the longest loop.
constexpr std::size_t rememberedActivations = 6;
constexpr std::size_t spareSituations = 30'000;

} // namespace

Machine::Machine(const Structure& structure, const Layout& layout, std::uint64_t seed, CoinSource coins,
                 std::span<const int> selection, std::optional<int> reference, Losses losses)
    : m_layout(layout), m_seed(seed), m_coins(coins), m_losses(std::move(losses)), m_sweepAt(spareSituations),
      m_situationOf(structure.size()), m_activity(m_situationOf.size()), m_hops(m_situations),
      m_circuits(structure, m_situations, m_hops), m_standing(m_circuits, m_situations, m_hops) {
    std::array<SituationId, 64> blank{};
    for (std::size_t neighbours = 0; neighbours < blank.size(); ++neighbours) {
        State state;
        state.neighbours = Rays::fromBits(neighbours);
        blank[neighbours] = m_situations.add(state, {});
    }
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot)
        m_situationOf[amoebot] = blank[structure.neighbours(amoebot).bits()];

    const auto pick = [&](int amoebot, bool Input::*flag) {
        State state = m_situations.state(m_situationOf[amoebot]);
        layout.part<Input>(state.memory).*flag = true;
        m_situationOf[amoebot] = m_situations.add(state, {});
    };
    for (const int amoebot : selection)
        pick(amoebot, &Input::selected);
    if (reference)
        pick(*reference, &Input::reference);
}

bool Machine::advance(const Activation& activation) {
    const bool onlyBusy = !m_everyoneHeard && m_transitions.back().activation() == activation;
    if (!m_everyoneHeard && !onlyBusy)
        m_standing.carryToEveryone(m_situationOf);
    if (m_situations.size() > m_sweepAt) {
        m_situations.keepOnly(m_situationOf);
        forgetOldSituations();
    }

    ++m_round;
    Transitions& transitions = transitionsOf(activation);
    unsigned done = activateAll(transitions, onlyBusy);
    if ((done & ActivityFlags::tosses) != 0)
        done |= tossCoins(transitions);
    if (m_losses.any())
        loseBeeps();

    m_hops.coverSituations();
    const bool rewired = (done & ActivityFlags::rewires) != 0;
    if (rewired)
        m_standing.forget();
    // Where most are busy, a flood costs less than going through the parts of all standing circuits.
    m_everyoneHeard = rewired || (!onlyBusy && 2 * m_activity.count<ActivityFlags::busy>() > m_situationOf.size());
    if (m_everyoneHeard)
        m_circuits.carry(m_activity, m_situationOf);
    else
        m_standing.carryToBusy(m_activity, m_situationOf);
    return (done & ActivityFlags::beepsGlobally) != 0;
}

/// Leaves those that toss to tossCoins(). Both return the union of the amoebots' ActivityFlags.
unsigned Machine::activateAll(Transitions& transitions, bool onlyBusy) {
    const Move* const moves = transitions.moves(m_situations.size());
    SituationId* const situationOf = m_situationOf.data();
    std::uint8_t* const activity = m_activity.data();
    unsigned done = 0;
    const auto activateOne = [&](int amoebot) {
        Move move = moves[situationOf[amoebot]];
        if (!move.known()) [[unlikely]] {
            learn(transitions, amoebot);
            move = moves[situationOf[amoebot]];
        }
        situationOf[amoebot] = move.next();
        activity[amoebot] = move.note();
        done |= move.note();
    };
    if (onlyBusy) {
        m_activity.forEach<ActivityFlags::busy>(activateOne);
    } else {
        for (int amoebot = 0, end = static_cast<int>(m_situationOf.size()); amoebot < end; ++amoebot)
            activateOne(amoebot);
    }
    return done;
}

unsigned Machine::tossCoins(Transitions& transitions) {
    SituationId* const situationOf = m_situationOf.data();
    std::uint8_t* const activity = m_activity.data();
    unsigned done = 0;
    const auto tossWith = [&, seed = m_seed, round = m_round](auto source) {
        m_activity.forEach<ActivityFlags::tosses>([&](int amoebot) {
            const std::uint64_t coins = source(seed, round, amoebot);
            Move move = transitions.withCoins(situationOf[amoebot], coins);
            if (!move.known()) [[unlikely]] {
                learn(transitions, amoebot);
                move = transitions.withCoins(situationOf[amoebot], coins);
            }
            situationOf[amoebot] = move.next();
            activity[amoebot] = move.note();
            done |= move.note();
        });
    };
    // Called by name, the usual source can be inlined.
    if (m_coins == fairCoins)
        tossWith([](std::uint64_t seed, int round, int rank) { return fairCoins(seed, round, rank); });
    else
        tossWith(m_coins);
    return done;
}

/// A muted sender stays busy, so its next activation finds it like any other.
void Machine::loseBeeps() {
    m_lost = 0;
    m_activity.forEach<ActivityFlags::beeps>([&](int sender) {
        if (!m_losses.mute(m_seed, m_round, sender))
            return;
        SituationId& situation = m_situationOf[sender];
        State muted = m_situations.state(situation);
        muted.muted = true;
        situation = m_situations.add(muted, Wiring(m_situations.wiring(situation)));
        m_activity.data()[sender] ^= ActivityFlags::beeps;
        ++m_lost;
    });
}

/// Runs the program's own code, for the first amoebot that is in this situation with these coins.
void Machine::learn(Transitions& transitions, int amoebot) {
    const SituationId from = m_situationOf[amoebot];
    const std::uint64_t coins = m_coins(m_seed, m_round, amoebot);
    State state = m_situations.state(from);
    const Outcome outcome =
        activate(transitions.activation(), m_layout, state.memory, state.neighbours, m_situations[from].heard, coins);
    state.memory = outcome.memory;
    state.sent = outcome.sent;
    state.muted = false;
    state.coins = static_cast<std::uint8_t>(coins & ((1U << outcome.tosses) - 1));
    const SituationId next = m_situations.add(state, outcome.wiring);

    unsigned activity = 0;
    if (m_situations[next].sent.any())
        activity |= ActivityFlags::beeps;
    if (state.sent.meets(globalPins))
        activity |= ActivityFlags::beepsGlobally;
    if (m_situations[next].wiring != m_situations[from].wiring)
        activity |= ActivityFlags::rewires;
    if (outcome.listened || outcome.tosses > 0 || state.sent.any() || next != m_situations[from].silent)
        activity |= ActivityFlags::busy;
    transitions.learn(from, coins, outcome.tosses, Move(next, activity));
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
    using Value = decltype(read(Marks()));
    std::vector<std::optional<Value>> ofSituation(m_situations.size());
    std::vector<Value> values;
    values.reserve(m_situationOf.size());
    for (const SituationId situation : m_situationOf) {
        if (!ofSituation[situation])
            ofSituation[situation] = read(m_layout.marks(m_situations.state(situation).memory));
        values.push_back(*ofSituation[situation]);
    }
    return values;
}

std::vector<Rays> Machine::rays(RayMark mark) const {
    return readAll([&](const Marks& marks) { return marks.rays[static_cast<int>(mark)]; });
}

std::vector<Sectors> Machine::marked(Mark mark) const {
    return readAll([&](const Marks& marks) { return marks.sectors[static_cast<int>(mark)]; });
}

Snapshot Machine::keyframe() const {
    constexpr std::uint32_t unseen = ~std::uint32_t{0};
    const StateTable& table = m_situations.table();
    std::vector<StateId> newState(table.states.size(), unseen);
    std::vector<std::uint32_t> newWiring(table.wirings.size(), unseen);
    Snapshot result{m_round, {}, m_situationOf, {}};
    for (std::uint32_t& id : result.stateOf) {
        const StateId old = m_situations[id].state;
        if (newState[old] == unseen) {
            newState[old] = static_cast<StateId>(result.table.states.size());
            State& state = result.table.states.emplace_back(table.states[old]);
            if (newWiring[state.wiring] == unseen) {
                newWiring[state.wiring] = static_cast<std::uint32_t>(result.table.wirings.size());
                result.table.wirings.push_back(table.wirings[state.wiring]);
            }
            state.wiring = newWiring[state.wiring];
        }
        id = newState[old];
    }
    return result;
}

Snapshot Machine::snapshot() const {
    Snapshot result = keyframe();
    result.heard.resize(m_situationOf.size());
    std::ranges::transform(m_situationOf, result.heard.begin(), [&](SituationId id) { return m_situations[id].heard; });
    if (!m_everyoneHeard)
        m_standing.complete(m_situationOf, result.heard);
    return result;
}

void Machine::restore(const Snapshot& keyframe) {
    m_situations = {};
    std::vector<Move> ofState;
    ofState.reserve(keyframe.table.states.size());
    for (const State& state : keyframe.table.states) {
        const SituationId situation = m_situations.add(state, keyframe.table.wirings[state.wiring]);
        ofState.emplace_back(situation, m_situations[situation].sent.any() ? ActivityFlags::beeps : 0);
    }
    for (std::size_t amoebot = 0; amoebot < m_situationOf.size(); ++amoebot) {
        m_situationOf[amoebot] = ofState[keyframe.stateOf[amoebot]].next();
        m_activity.data()[amoebot] = ofState[keyframe.stateOf[amoebot]].note();
    }
    m_round = keyframe.round;
    forgetOldSituations();
    m_hops.coverSituations();
    m_circuits.carry(m_activity, m_situationOf);
    m_everyoneHeard = true;
}

void Machine::forgetOldSituations() {
    m_transitions.clear();
    m_hops.forget();
    m_standing.forget();
    m_sweepAt = 3 * m_situations.size() + spareSituations;
}

} // namespace amoeboscope
