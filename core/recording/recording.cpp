#include "core/recording/recording.h"

#include "core/programs/loss_outcome.h"
#include "core/programs/pasc_tally.h"
#include "core/programs/simulation.h"
#include "core/recording/keyframe.h"

#include <algorithm>
#include <map>
#include <mutex>

namespace amoeboscope {
namespace {

/// Player::find() searches this many rounds between two checkpoints.
constexpr int roundsPerLook = 16;

} // namespace

void addRound(std::vector<StepSpan>& spans, const Step* step, int round) {
    if (spans.empty() || spans.back().step != step) {
        const bool known = std::ranges::find(spans, step, &StepSpan::step) != spans.end();
        if (!known || !spans.back().repeats)
            spans.push_back({step, round, round, known});
    }
    spans.back().last = round;
}

struct Recording::Data {
    struct Round {
        RoundInfo info;
        Activation activation;
        /// Stored so that seeking into a PASC need not replay it from its first bit.
        PascTally tally;
    };

    Data(const Algorithm& whichAlgorithm, RunInput itsInput) : algorithm(&whichAlgorithm), input(std::move(itsInput)) {}

    Round round(int number) const {
        const std::scoped_lock lock(mutex);
        return rounds.at(number);
    }

    /// The last keyframe at or before this round.
    std::pair<int, std::shared_ptr<const Keyframe>> keyframeFor(int number) const {
        const std::scoped_lock lock(mutex);
        return *std::prev(keyframes.upper_bound(number));
    }

    const AlgorithmRef algorithm;
    const RunInput input;

    mutable std::mutex mutex;
    std::vector<Round> rounds{1};
    std::vector<StepSpan> steps;
    /// By round. Round 0 needs none.
    std::map<int, std::shared_ptr<const Keyframe>> keyframes{{0, nullptr}};
    std::optional<Frame> last;
    std::shared_ptr<const Recording> undisturbed;
    std::optional<LossOutcome> lossOutcome;
};

Recording::Recording(const Algorithm& algorithm, RunInput input, std::shared_ptr<const Recording> undisturbed)
    : m_data(std::make_unique<Data>(algorithm, std::move(input))) {
    if (m_data->input.losses.any())
        m_data->undisturbed = std::move(undisturbed);
}

Recording::~Recording() = default;

RunResult Recording::record(const Job& job) {
    if (lastRound() != 0)
        throw std::logic_error("A Recording holds one run.");
    if (!input().losses.any())
        return recordRounds(job);

    const auto set = [this](auto& member, auto value) {
        const std::scoped_lock lock(m_data->mutex);
        member = std::move(value);
    };
    const double share = undisturbed() ? 0 : 0.45;
    if (!undisturbed()) {
        const auto plain = std::make_shared<Recording>(algorithm(), withoutLosses(input()));
        try {
            plain->record(job.part(0, share));
        } catch (const RunFailed&) { // NOLINT(bugprone-empty-catch): its rounds up to there serve to compare with.
        }
        set(m_data->undisturbed, plain);
    }
    try {
        RunResult result = recordRounds(job.part(share, 0.95));
        result.lossOutcome =
            lossOutcomeOf(algorithm(), input(), result.last, job.part(0.95, 1), undisturbed()->m_data->last);
        set(m_data->lossOutcome, result.lossOutcome);
        return result;
    } catch (const RunFailed& failure) {
        set(m_data->lossOutcome, lossOutcomeOf(failure));
        throw;
    }
}

RunResult Recording::recordRounds(const Job& job) {
    int nextKeyframe = 1;
    PascTally tally;
    const auto keep = [&](const Machine& machine, const Activation& activation, const RoundInfo& info) {
        tally.observe(machine, info);
        std::shared_ptr<const Keyframe> keyframe;
        if (machine.round() == nextKeyframe) {
            keyframe = std::make_shared<const Keyframe>(machine.keyframe());
            nextKeyframe += keyframe->roundsUntilNext();
        }

        const std::scoped_lock lock(m_data->mutex);
        if (keyframe)
            m_data->keyframes.emplace(machine.round(), std::move(keyframe));
        m_data->rounds.push_back({info, activation, tally});
        addRound(m_data->steps, info.step, machine.round());
    };
    RunResult result = simulateWithHook(algorithm(), input(), job, keep);
    const std::scoped_lock lock(m_data->mutex);
    m_data->last = result.last;
    return result;
}

const Algorithm& Recording::algorithm() const {
    return *m_data->algorithm;
}

const RunInput& Recording::input() const {
    return m_data->input;
}

int Recording::lastRound() const {
    const std::scoped_lock lock(m_data->mutex);
    return static_cast<int>(m_data->rounds.size()) - 1;
}

RoundInfo Recording::info(int round) const {
    const std::scoped_lock lock(m_data->mutex);
    return m_data->rounds.at(round).info;
}

std::vector<StepSpan> Recording::steps() const {
    const std::scoped_lock lock(m_data->mutex);
    return m_data->steps;
}

std::shared_ptr<const Recording> Recording::undisturbed() const {
    const std::scoped_lock lock(m_data->mutex);
    return m_data->undisturbed;
}

std::optional<LossOutcome> Recording::lossOutcome() const {
    const std::scoped_lock lock(m_data->mutex);
    return m_data->lossOutcome;
}

std::size_t Recording::estimateBytes(const Algorithm& algorithm, int amoebots, bool withLosses) {
    // An upper bound on the window's peak for sieves and mazes, which have the most regions and the most states.
    // Losses add the undisturbed run, and may keep a run going up to the round limit.
    const auto count = static_cast<std::size_t>(amoebots);
    const std::size_t usual = (withLosses ? 6000 : 1100) * count + (std::size_t{200} << 20U);
    // That covers the usual number of rounds. Keyframes take up to four bits per amoebot and round.
    const auto moreRounds = static_cast<std::size_t>(algorithm.roundLimit ? roundLimitOf(algorithm, amoebots) : 0);
    return usual + (withLosses ? 2 : 1) * moreRounds * (count / 2 + 1000);
}

struct Player::Data {
    std::shared_ptr<const Recording> recording;
    std::unique_ptr<Machine> machine = {};

    void goTo(int round) {
        const Recording::Data& recorded = *recording->m_data;
        const std::shared_ptr<const Keyframe> keyframe = recorded.keyframeFor(round).second;
        if (!machine || (!keyframe && machine->round() > round)) {
            RunInput input = recorded.input;
            // Caching circuits helps only over more rounds than lie between two keyframes.
            input.tuning.keepsCircuits = false;
            machine = machineFor(*recorded.algorithm, input);
        }
        // Just before a keyframe, one more round is cheaper than restoring it.
        if (keyframe && (machine->round() > round || machine->round() + 1 < keyframe->round()))
            machine->restore(keyframe->unpacked());
        while (machine->round() < round)
            machine->advance(recorded.round(machine->round() + 1).activation);
    }
};

Player::Player(std::shared_ptr<const Recording> recording) : m_data(std::make_unique<Data>()) {
    m_data->recording = std::move(recording);
}

Player::~Player() = default;

Frame Player::seek(int round) {
    const Recording::Data& recorded = *m_data->recording->m_data;
    const RoundInfo info = m_data->recording->info(round);
    if (const std::scoped_lock lock(recorded.mutex); recorded.last && recorded.last->round() == round)
        return *recorded.last;
    m_data->goTo(round);
    return {recorded.input.structure, recorded.algorithm.layout(), m_data->machine->snapshot(), info};
}

Frame Player::outcome(int round) {
    const Recording::Data& recorded = *m_data->recording->m_data;
    Activation settling;
    if (round < m_data->recording->lastRound()) {
        const Recording::Data::Round next = recorded.round(round + 1);
        settling.assign(next.activation.begin(), next.activation.begin() + next.info.carriedOver);
    }
    m_data->goTo(round);
    // The machine leaves the recorded run here, so it cannot be used again.
    const std::unique_ptr<Machine> machine = std::move(m_data->machine);
    machine->advance(settling);
    Snapshot snapshot = machine->snapshot();
    snapshot.round = round;
    RoundInfo info = m_data->recording->info(round);
    info.globalBeep = false;
    info.lost = 0;
    info.outcome = true;
    return {recorded.input.structure, recorded.algorithm.layout(), std::move(snapshot), info};
}

std::vector<PascReading> Player::readings(int round) {
    const Recording::Data::Round recorded = m_data->recording->m_data->round(round);
    if (recorded.info.bitsRead <= 0)
        return {};
    m_data->goTo(round);
    return recorded.tally.readings(*m_data->machine);
}

/// Rounds can only be run forwards, so the search goes from keyframe to keyframe in either direction.
std::optional<int> Player::find(const Watch& watch, int round, bool forwards, const Job& job) {
    const Recording& recording = *m_data->recording;
    const auto valueIn = [&](int number) {
        m_data->goTo(number);
        const State& state = m_data->machine->state(watch.amoebot);
        return watch.field ? recording.algorithm().layout->fields().at(*watch.field).bits(state.memory)
                           : unsigned{state.sent.any()};
    };
    for (int near = round + (forwards ? 1 : -1); near >= 1 && near <= recording.lastRound();) {
        job.checkpoint(0);
        const int first = forwards ? near : recording.m_data->keyframeFor(near - 1).first + 1;
        const int last = forwards ? std::min(near + roundsPerLook, recording.lastRound()) : near;
        std::optional<int> found;
        unsigned before = valueIn(first - 1);
        for (int number = first; number <= last && !(found && forwards); ++number) {
            const unsigned value = valueIn(number);
            if (watch.field ? value != before : value != 0)
                found = number;
            before = value;
        }
        if (found)
            return found;
        near = forwards ? last + 1 : first - 1;
    }
    return {};
}

} // namespace amoeboscope
