#pragma once

#include "core/programs/algorithm.h"

namespace amoeboscope {

/// The rounds from `first` to `last`, both included, belong to one step.
struct StepSpan {
    const Step* step;
    int first;
    int last;
    /// Whether the span covers all repetitions of a loop instead. `step` is then the first repeated step.
    bool repeats = false;
};

/// Adds the next round. A loop's steps get one span each on the first pass; all later passes share one span.
void addRound(std::vector<StepSpan>& spans, const Step* step, int round);

/// A run that can be watched. One thread calls record() while any number of others read what it has so far.
class Recording {
public:
    /// A run with losses records the undisturbed run first, unless it is given a finished recording of that.
    Recording(const Algorithm& algorithm, RunInput input, std::shared_ptr<const Recording> undisturbed = {});
    ~Recording();

    /// Runs the algorithm to its end. Throws what simulate() throws; the rounds up to then stay readable.
    RunResult record(const Job& job = {});

    const Algorithm& algorithm() const;
    const RunInput& input() const;

    /// The last round recorded so far. Rounds count from 1; round 0 is the start and is always there.
    int lastRound() const;
    RoundInfo info(int round) const;
    std::vector<StepSpan> steps() const;

    /// The same run without its losses, finished. Null without losses, and until the first round is recorded.
    std::shared_ptr<const Recording> undisturbed() const;
    /// Known once a run with losses has ended or was stopped.
    std::optional<LossOutcome> lossOutcome() const;

    /// About the most memory that recording this many amoebots takes, with one Player.
    static std::size_t estimateBytes(const Algorithm& algorithm, int amoebots, bool withLosses = false);

private:
    RunResult recordRounds(const Job& job);

    friend class Player;
    struct Data;
    std::unique_ptr<Data> m_data;
};

/// Something that one amoebot does in some rounds.
struct Watch {
    int amoebot = 0;
    /// The index in Layout::fields() of a field to watch for changes. If absent, watches for beeps, lost or not.
    std::optional<int> field = {};
};

/// Turns a Recording into frames by running the same rounds again from the nearest keyframe. For one thread at a time.
class Player {
public:
    explicit Player(std::shared_ptr<const Recording> recording);
    ~Player();

    /// Any round from 0 to lastRound(). The next round costs one round of simulation, any other a few.
    Frame seek(int round);
    /// The amoebots' memory after they have acted on the beeps of a step's last round, but before they clear it or
    /// begin the next step. That is partway through the next activation, so nothing is wired and nobody beeps.
    Frame outcome(int round);
    /// Sorted by amoebot; empty outside PASC.
    std::vector<PascReading> readings(int round);
    /// The nearest recorded round after `round`, or before it, in which the watched thing happens.
    std::optional<int> find(const Watch& watch, int round, bool forwards, const Job& job = {});

private:
    struct Data;
    std::unique_ptr<Data> m_data;
};

} // namespace amoeboscope
