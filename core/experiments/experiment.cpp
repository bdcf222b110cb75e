#include "core/experiments/experiment.h"

#include "core/grid/regions.h"
#include "core/grid/topology.h"
#include "core/merging/merging.h"
#include "core/programs/loss_outcome.h"
#include "core/support/parallel.h"
#include "core/support/wording.h"

#include <algorithm>
#include <charconv>
#include <mutex>
#include <numeric>
#include <utility>

namespace amoeboscope {
namespace {

/// Small structures run side by side. Larger ones would multiply the memory, and use threads of their own.
constexpr int amoebotsAtOnce = 200'000;

void noteLossOutcome(Trial& trial, LossOutcome lossOutcome) {
    trial.outcome = !lossOutcome.checked                             ? Trial::Outcome::Unchecked
                    : lossOutcome.isValid()                          ? Trial::Outcome::Valid
                    : lossOutcome.kind == LossOutcome::Kind::Invalid ? Trial::Outcome::Invalid
                                                                     : Trial::Outcome::Failed;
    trial.note = std::move(lossOutcome.reason);
    trial.lost = lossOutcome.lost;
    trial.ending = lossOutcome.kind;
}

void measure(Trial& trial, const RunInput& input, bool merge, const Job& whole) {
    constexpr double simulated = 0.95;
    const bool merges = merge && trial.algorithm->result == Algorithm::Result::Regions;
    const double verified = merges ? 0.1 : 1;
    const Job job = whole.part(0, verified);
    const RunResult run = simulate(*trial.algorithm, input, job.part(0, simulated));
    trial.rounds = run.last.round();
    for (const PhaseResult& phase : run.phases)
        trial.phases.push_back({phase.phase, phase.rounds});
    if (trial.algorithm->decomposes) {
        for (const PhaseResult& phase : std::span(run.phases).first(static_cast<int>(input.parameters.until) + 1))
            trial.regions.push_back(findRegions(*input.structure, phase.cuts).count());
        trial.gates = countGates(*input.structure, run.phases.front().cuts);
    }
    noteLossOutcome(trial, lossOutcomeOf(*trial.algorithm, input, run.last, job.part(simulated, 1)));
    if (merges && trial.outcome == Trial::Outcome::Valid) {
        trial.mergedRegions =
            mergeAndVerify(*input.structure, *run.last.regions(), input.seed, whole.part(verified, 1)).count();
    }
}

Trial completed(Trial trial, const RunInput& input, bool merge, const Job& job) {
    job.checkpoint(0);
    trial.lossRate = input.losses.rate;
    if (std::optional<std::string> reason = whyNotRunnable(*trial.algorithm, input)) {
        trial.outcome = Trial::Outcome::Refused;
        trial.note = std::move(*reason);
        return trial;
    }
    try {
        measure(trial, input, merge, job);
    } catch (const RunFailed& failure) {
        noteLossOutcome(trial, lossOutcomeOf(failure));
    }
    return trial;
}

/// A structure that the first of its trials generates, and the others wait for.
struct SharedStructure {
    std::mutex mutex;
    std::shared_ptr<const Structure> structure;
    int holes = 0;
};

void runAtOneSize(const Experiment& experiment, int count, const Job& job, const std::function<void(Trial)>& onTrial) {
    const std::vector<double> rates = experiment.lossRates.empty() ? std::vector{0.0} : experiment.lossRates;
    const std::size_t families = experiment.families.size();
    const std::size_t trialsEach = experiment.algorithms.size() * rates.size();
    std::vector<SharedStructure> structures(families * experiment.seeds);
    std::vector<std::unique_ptr<Trial>> trials(structures.size() * trialsEach);
    const auto run = [&](std::size_t index, const Job& part) {
        const std::size_t which = index / trialsEach;
        const Generator* const family = experiment.families[which % families];
        const std::uint64_t seed = experiment.firstSeed + which / families;
        SharedStructure& shared = structures[which];
        if (const std::scoped_lock lock(shared.mutex); !shared.structure) {
            shared.structure = std::make_shared<const Structure>(
                generate(*family, {count, seed, experiment.holeDensity}, part.part(0, 0)));
            shared.holes = countHoles(*shared.structure);
        }
        RunInput input{.structure = shared.structure,
                       .seed = seed,
                       .parameters = {.heading = experiment.heading},
                       .coins = experiment.coins};
        input.losses.rate = rates[index % rates.size()];
        const Algorithm* const algorithm = experiment.algorithms[index % trialsEach / rates.size()];
        const Trial trial{algorithm, family, count, seed, input.structure->size(), shared.holes};
        trials[index] = std::make_unique<Trial>(completed(trial, input, experiment.merge, part));
    };
    const auto handOver = [&](std::size_t index) {
        if ((index + 1) % trialsEach == 0)
            structures[index / trialsEach].structure.reset();
        onTrial(std::move(*std::exchange(trials[index], nullptr)));
    };
    inParallelInOrder(trials.size(), coresUpTo(amoebotsAtOnce / count), job, run, handOver);
}

/// Sorted, and each once.
template <class Parse>
auto parseList(std::string_view text, Parse parse) {
    constexpr std::string_view separators = ", ;\t";
    std::vector<decltype(parse(text))> values;
    for (std::size_t start = text.find_first_not_of(separators); start != std::string_view::npos;) {
        const std::string_view word = text.substr(start, text.find_first_of(separators, start) - start);
        values.push_back(parse(word));
        start = text.find_first_not_of(separators, start + word.size());
    }
    std::ranges::sort(values);
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return values;
}

} // namespace

std::vector<int> parseCounts(std::string_view text) {
    return parseList(text, [](std::string_view word) {
        int count = 0;
        const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), count);
        // A leading zero probably comes from splitting a number such as 10,050 at its comma.
        if (error != std::errc() || end != word.data() + word.size() || word[0] == '0' || count < 1 ||
            count > amoebotLimit)
            throw std::invalid_argument("A size must be a whole number from 1 to " + std::to_string(amoebotLimit) +
                                        " without separators, not \"" + std::string(word) + "\".");
        return count;
    });
}

std::vector<double> parseRates(std::string_view text) {
    return parseList(text, [](std::string_view word) {
        if (const std::optional<double> rate = parseRate(word))
            return *rate;
        throw std::invalid_argument("A loss rate must be a number from 0 to 1, such as 0.001, not \"" +
                                    std::string(word) + "\".");
    });
}

std::optional<std::string> whyNotRunnable(const Experiment& experiment) {
    if (experiment.algorithms.empty())
        return "Choose at least one algorithm.";
    if (experiment.families.empty())
        return "Choose at least one kind of structure.";
    if (experiment.counts.empty())
        return "Give at least one size.";
    if (experiment.seeds < 1)
        return "Use at least one seed.";
    if (experiment.trialCount() > trialLimit)
        return "That makes more than " + countedAs(trialLimit, "run.", "runs.") + " Use fewer seeds or sizes.";
    return std::nullopt;
}

void runExperiment(const Experiment& experiment, const Job& job, const std::function<void(Trial)>& onTrial) {
    if (const std::optional<std::string> reason = whyNotRunnable(experiment))
        throw std::invalid_argument(*reason);
    std::vector<int> counts = experiment.counts;
    std::ranges::sort(counts);
    // A run takes time in proportion to its amoebots, near enough.
    const double total = std::accumulate(counts.begin(), counts.end(), 0.0);
    double done = 0;
    for (const int count : counts) {
        runAtOneSize(experiment, count, job.part(done / total, (done + count) / total), onTrial);
        done += count;
    }
}

std::string summaryOf(std::span<const Trial> trials) {
    const auto counted = [&](Trial::Outcome outcome) {
        return static_cast<int>(std::ranges::count(trials, outcome, &Trial::outcome));
    };
    std::string text =
        countedAs(static_cast<int>(trials.size()), "run: ", "runs: ") +
        countedAs(counted(Trial::Outcome::Valid), "verified, ", "verified, ") +
        countedAs(counted(Trial::Outcome::Failed) + counted(Trial::Outcome::Invalid), "failed", "failed");
    if (const auto damaged = std::ranges::count_if(trials, &Trial::brokenByLosses); damaged > 0)
        text += " (" + countedAs(damaged, "after losing beeps)", "after losing beeps)");
    if (const int unchecked = counted(Trial::Outcome::Unchecked); unchecked > 0)
        text.append(", ").append(countedAs(unchecked, "not checked", "not checked"));
    const auto refused = std::ranges::find(trials, Trial::Outcome::Refused, &Trial::outcome);
    if (refused == trials.end())
        return text + ".";
    return text + ", " + countedAs(counted(Trial::Outcome::Refused), "refused. ", "refused. ") + refused->note;
}

} // namespace amoeboscope
