#include "core/simulator/machine/machine.h"

#include "core/support/parallel.h"

#include <algorithm>
#include <atomic>

namespace amoeboscope {
namespace {

/// Used in place of an ActivityFlags flag, to select every amoebot.
constexpr unsigned anyAmoebot = 0;

/// The least number of new situations between two sweeps of unused ones. Each takes 250 bytes, with its hops.
std::size_t spareSituations(std::size_t amoebots) {
    return std::clamp<std::size_t>(amoebots / 4, 5'000, 30'000);
}

Tuning completed(Tuning tuning, const Structure& structure) {
    if (tuning.threads == 0)
        tuning.threads = threadsFor(structure.size());
    if (!tuning.manyNewSituations)
        tuning.manyNewSituations = spareSituations(structure.size()) / 2;
    return tuning;
}

} // namespace

Machine::Machine(const Structure& structure, const Layout& layout, std::uint64_t seed, CoinSource coins,
                 std::span<const int> selection, std::optional<int> reference, Losses losses, Tuning tuning)
    : m_layout(layout), m_seed(seed), m_coins(coins), m_losses(std::move(losses)),
      m_tuning(completed(tuning, structure)), m_links(structure), m_sweepAt(spareSituations(structure.size())),
      m_situationOf(structure.size()), m_activity(m_situationOf.size()), m_hops(m_situations),
      m_circuits(m_links, m_situations, m_hops),
      m_flood(m_links, m_situations, AmoebotRange{0, structure.size()}.split(m_tuning.threads)),
      m_standing(m_circuits, m_situations, m_hops) {
    std::array<SituationId, 64> blank{};
    for (std::size_t neighbours = 0; neighbours < blank.size(); ++neighbours) {
        State state;
        state.neighbours = Rays::fromBits(neighbours);
        blank[neighbours] = m_situations.add({state, {}});
    }
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot)
        m_situationOf[amoebot] = blank[structure.neighbours(m_links.rankOf(amoebot)).bits()];

    const auto pick = [&](int rank, bool Input::*flag) {
        const int amoebot = m_links.withRank(rank);
        State state = m_situations.state(m_situationOf[amoebot]);
        layout.part<Input>(state.memory).*flag = true;
        m_situationOf[amoebot] = m_situations.add({state, {}});
    };
    for (const int rank : selection)
        pick(rank, &Input::selected);
    if (reference)
        pick(*reference, &Input::reference);
}

bool Machine::advance(const Activation& activation) {
    const bool onlyBusy = !m_everyoneHeard && m_transitions.back().activation() == activation;
    if (!m_everyoneHeard && !onlyBusy)
        m_standing.carryToEveryone(m_situationOf);
    // Dropping unused situations keeps the hop table small, so it can wait while the table is not in use.
    if (m_situations.size() > m_sweepAt * (hasManyNewSituations() ? 2 : 1)) {
        m_newSituations += m_situations.size() - m_counted;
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

    const bool rewired = (done & ActivityFlags::rewires) != 0;
    if (rewired)
        m_standing.forget();
    // If most amoebots are busy, carrying to everyone is cheaper than going through all standing circuits.
    m_everyoneHeard =
        rewired || hasManyNewSituations() || !m_tuning.keepsCircuits ||
        (!onlyBusy && (1U + m_tuning.threads) * m_activity.count<ActivityFlags::busy>() > m_situationOf.size());
    if (!m_everyoneHeard)
        m_standing.carryToBusy(m_activity, m_situationOf);
    else if ((done & ActivityFlags::beeps) != 0)
        carryToEveryone();
    return (done & ActivityFlags::beepsGlobally) != 0;
}

template <unsigned Flag>
Shares Machine::sharesOf() const {
    // If a single thread carries the beeps, it would have to fetch the data back from the other threads' caches.
    bool many = m_tuning.threads > 1 && (hasManyNewSituations() || !m_circuits.wiresRunStraight());
    if constexpr (Flag != anyAmoebot)
        many = many && m_activity.count<Flag>() >= m_tuning.manyAmoebots;
    return {static_cast<int>(m_situationOf.size()), many ? m_tuning.threads : 1};
}

/// Uses the hop table only if its entries will be reused: not while many new situations come up, and not just before a
/// sweep clears it.
void Machine::carryToEveryone() {
    m_newSituations = m_newSituations * 3 / 4 + m_situations.size() - std::exchange(m_counted, m_situations.size());
    if (hasManyNewSituations() || m_situations.size() > m_sweepAt) {
        m_flood.carry(m_activity, m_situationOf);
    } else {
        m_hops.coverSituations();
        m_circuits.carry(m_activity, m_situationOf, sharesOf<ActivityFlags::beeps>());
    }
}

/// Applies `moveOf(amoebot, situation)` to every amoebot with the flag. Returns the union of their new ActivityFlags.
template <unsigned Flag, class MoveOf>
unsigned Machine::moveAll(Transitions& transitions, MoveOf moveOf) {
    const auto tryMove = [moveOf, situationOf = m_situationOf.data(), activity = m_activity.data()](int amoebot,
                                                                                                    unsigned& done) {
        const Move move = moveOf(amoebot, situationOf[amoebot]);
        if (!move.known()) [[unlikely]]
            return false;
        situationOf[amoebot] = move.next();
        activity[amoebot] = move.note();
        done |= move.note();
        return true;
    };
    const auto moveRange = [&](AmoebotRange range, auto whenUnknown) {
        unsigned done = 0;
        const auto visit = [&, tryMove](int amoebot) {
            if (!tryMove(amoebot, done))
                done |= whenUnknown(amoebot);
        };
        if constexpr (Flag == anyAmoebot) {
            for (int amoebot = range.begin; amoebot < range.end; ++amoebot)
                visit(amoebot);
        } else {
            m_activity.forEach<Flag>(range, visit);
        }
        return done;
    };
    const auto learnAndMove = [&](int amoebot) {
        unsigned done = 0;
        while (!tryMove(amoebot, done))
            learn(transitions, tryOut(transitions.activation(), amoebot));
        return done;
    };

    const Shares shares = sharesOf<Flag>();
    std::atomic<unsigned> done = moveRange(shares.first, learnAndMove);
    std::vector<std::vector<int>> putOff(shares.others.size());
    inParallel(putOff.size(), [&](std::size_t share) {
        std::vector<int> unknown;
        done |= moveRange(shares.others[share], [&](int amoebot) {
            unknown.push_back(amoebot);
            return 0U;
        });
        putOff[share] = std::move(unknown);
    });
    std::vector<int> rest;
    for (const std::vector<int>& amoebots : putOff)
        rest.insert(rest.end(), amoebots.begin(), amoebots.end());
    if (!rest.empty())
        learnFrom(transitions, rest);
    unsigned all = done;
    for (const int amoebot : rest)
        all |= learnAndMove(amoebot);
    return all;
}

/// Leaves those that toss to tossCoins().
unsigned Machine::activateAll(Transitions& transitions, bool onlyBusy) {
    const auto moveOf = [moves = transitions.moves(m_situations.size())](int, SituationId from) { return moves[from]; };
    return onlyBusy ? moveAll<ActivityFlags::busy>(transitions, moveOf) : moveAll<anyAmoebot>(transitions, moveOf);
}

unsigned Machine::tossCoins(Transitions& transitions) {
    const auto tossWith = [&](auto source) {
        return moveAll<ActivityFlags::tosses>(
            transitions, [&, source, seed = m_seed, round = m_round](int amoebot, SituationId from) {
                return transitions.withCoins(from, source(seed, round, m_links.rankOf(amoebot)));
            });
    };
    // A direct call lets the compiler inline the usual coin source.
    if (m_coins == fairCoins)
        return tossWith([](std::uint64_t seed, int round, int rank) { return fairCoins(seed, round, rank); });
    return tossWith(m_coins);
}

/// A muted sender stays busy, so it is activated in the next round as usual.
void Machine::loseBeeps() {
    m_lost = 0;
    m_activity.forEach<ActivityFlags::beeps>([&](int sender) {
        if (!m_losses.mute(m_seed, m_round, m_links.rankOf(sender)))
            return;
        SituationId& situation = m_situationOf[sender];
        State muted = m_situations.state(situation);
        muted.muted = true;
        situation = m_situations.add({muted, m_situations.wiring(situation)});
        m_activity.data()[sender] ^= ActivityFlags::beeps;
        ++m_lost;
    });
}

/// Runs the program's own code, for the first amoebot that is in this situation with these coins.
Machine::Attempt Machine::tryOut(const Activation& activation, int amoebot) const {
    const SituationId from = m_situationOf[amoebot];
    const std::uint64_t coins = m_coins(m_seed, m_round, m_links.rankOf(amoebot));
    State state = m_situations.state(from);
    const Outcome outcome =
        activate(activation, m_layout, state.memory, state.neighbours, m_situations[from].heard, coins);
    state.memory = outcome.memory;
    state.sent = outcome.sent;
    state.muted = false;
    state.coins = static_cast<std::uint8_t>(coins & ((1U << outcome.tosses) - 1));
    return {from, m_situations[from], {state, outcome.wiring}, outcome.tosses, outcome.listened};
}

void Machine::learn(Transitions& transitions, const Attempt& attempt) {
    const State& state = attempt.after.state;
    const SituationId next = m_situations.add(attempt.after);
    unsigned activity = 0;
    if ((state.sent - globalPins).any())
        activity |= ActivityFlags::beeps;
    if (state.sent.meets(globalPins))
        activity |= ActivityFlags::beepsGlobally;
    if (m_situations[next].wiring != attempt.before.wiring)
        activity |= ActivityFlags::rewires;
    if (attempt.listened || attempt.tosses > 0 || state.sent.any() || next != attempt.before.silent)
        activity |= ActivityFlags::busy;
    transitions.learn(attempt.from, state.coins, attempt.tosses, Move(next, activity));
}

/// Learns the move of one amoebot per situation. The program runs in parallel; the tables are filled serially.
void Machine::learnFrom(Transitions& transitions, std::span<const int> amoebots) {
    constexpr std::size_t batchSize = 4096;
    constexpr std::size_t sliceSize = 128;
    constexpr std::size_t lead = 8;
    std::vector<bool> seen(m_situations.size());
    std::vector<int> examples;
    for (const int amoebot : amoebots) {
        if (!seen[m_situationOf[amoebot]])
            examples.push_back(amoebot);
        seen[m_situationOf[amoebot]] = true;
    }
    std::vector<Attempt> attempts(std::min(batchSize, examples.size()));
    for (std::size_t first = 0; first < examples.size(); first += batchSize) {
        const std::size_t count = std::min(batchSize, examples.size() - first);
        inParallel((count + sliceSize - 1) / sliceSize, m_tuning.threads, [&](std::size_t slice) {
            for (std::size_t at = slice * sliceSize; at < std::min(count, (slice + 1) * sliceSize); ++at)
                attempts[at] = tryOut(transitions.activation(), examples[first + at]);
        });
        for (std::size_t at = 0; at < count; ++at) {
            m_situations.expect(attempts[std::min(at + lead, count - 1)].after);
            learn(transitions, attempts[at]);
        }
    }
}

Transitions& Machine::transitionsOf(const Activation& activation) {
    const auto found = std::ranges::find(m_transitions, activation, &Transitions::activation);
    if (found != m_transitions.end()) {
        std::rotate(found, found + 1, m_transitions.end());
    } else {
        if (std::ssize(m_transitions) == m_tuning.rememberedRounds)
            m_transitions.erase(m_transitions.begin());
        m_transitions.emplace_back(activation);
    }
    return m_transitions.back();
}

template <class Value>
std::vector<Value> Machine::byRank(std::vector<Value> values) const {
    if (m_links.keepsRanks())
        return values;
    std::vector<Value> sorted(values.size());
    for (int rank = 0; rank < std::ssize(values); ++rank)
        sorted[rank] = values[m_links.withRank(rank)];
    return sorted;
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
    return byRank(std::move(values));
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
    Snapshot result{m_round, {}, byRank(m_situationOf), {}};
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
    result.heard = byRank(std::move(result.heard));
    return result;
}

void Machine::restore(const Snapshot& keyframe) {
    m_situations.keepOnly({});
    std::vector<Move> ofState;
    ofState.reserve(keyframe.table.states.size());
    for (const State& state : keyframe.table.states) {
        const SituationId situation = m_situations.add({state, keyframe.table.wirings[state.wiring]});
        ofState.emplace_back(situation, m_situations[situation].sent.any() ? ActivityFlags::beeps : 0);
    }
    for (int amoebot = 0; amoebot < std::ssize(m_situationOf); ++amoebot) {
        const Move move = ofState[keyframe.stateOf[m_links.rankOf(amoebot)]];
        m_situationOf[amoebot] = move.next();
        m_activity.data()[amoebot] = move.note();
    }
    m_round = keyframe.round;
    forgetOldSituations();
    carryToEveryone();
    m_everyoneHeard = true;
}

void Machine::forgetOldSituations() {
    m_transitions.clear();
    m_hops.forget();
    m_standing.forget();
    m_counted = m_situations.size();
    m_sweepAt = 3 * m_situations.size() + spareSituations(m_situationOf.size());
}

} // namespace amoeboscope
