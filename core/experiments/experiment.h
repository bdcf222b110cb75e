#pragma once

#include "core/generators/generators.h"
#include "core/programs/algorithm.h"

namespace amoeboscope {

inline constexpr int trialLimit = 1'000'000;

/// Every algorithm on every family, at every size and loss rate, with every seed. A seed makes the structure, the coins
/// and the losses.
struct Experiment {
    std::vector<AlgorithmRef> algorithms;
    std::vector<const Generator*> families;
    std::vector<int> counts;
    int seeds = 1;
    std::uint64_t firstSeed = 1;
    double holeDensity = defaultHoleDensity;
    Heading heading = Heading::N;
    CoinSource coins = fairCoins;
    /// Whether the decomposition's regions are also merged.
    bool merge = false;
    /// Ascending. Without any, no beep is lost and the CSV says nothing of losses.
    std::vector<double> lossRates = {};

    std::int64_t trialCount() const {
        return std::int64_t{seeds} * std::ssize(algorithms) * std::ssize(families) * std::ssize(counts) *
               std::max<std::int64_t>(1, std::ssize(lossRates));
    }
};

/// What one run measured.
struct Trial {
    enum class Outcome : std::uint8_t {
        /// The verifier accepted the result.
        Valid,
        /// The run was stopped, as when an election has failed.
        Failed,
        /// The verifier found a fault.
        Invalid,
        /// The algorithm cannot run on this structure.
        Refused,
        /// The run ended, and the algorithm has no verifier.
        Unchecked,
    };

    struct PhaseRounds {
        const PhaseInfo* phase;
        int rounds;
    };

    AlgorithmRef algorithm = {};
    const Generator* family = nullptr;
    /// The size that was asked for.
    int count = 0;
    std::uint64_t seed = 0;
    int amoebots = 0;
    int holes = 0;
    Outcome outcome = Outcome::Valid;
    /// Why the outcome is not Valid.
    std::string note = {};
    double lossRate = 0;
    /// The beeps lost in all.
    std::int64_t lost = 0;
    LossOutcome::Kind ending = LossOutcome::Kind::SameResult;

    // The members from here on are set only if the run finished.
    int rounds = 0;
    std::vector<PhaseRounds> phases = {};
    /// The decomposition's regions after each phase; empty for other algorithms.
    std::vector<int> regions = {};
    /// After the decomposition's first phase.
    int gates = 0;
    /// Known if the experiment merges and the decomposition is valid.
    std::optional<int> mergedRegions = {};

    bool succeeded() const { return outcome == Outcome::Valid || outcome == Outcome::Unchecked; }
    /// Whether the run failed after losing beeps. That is a measurement, not a bug.
    bool brokenByLosses() const { return lost > 0 && !succeeded(); }
};

/// Sizes such as "100, 1000 10000", sorted and each once. Throws std::invalid_argument with a sentence for the user.
std::vector<int> parseCounts(std::string_view text);

/// The same for loss rates, such as "0, 0.001, 1e-2".
std::vector<double> parseRates(std::string_view text);

/// Why the experiment cannot start, as a sentence for the user.
std::optional<std::string> whyNotRunnable(const Experiment& experiment);

/// Hands over the trials on the calling thread, always in the same order and the smaller sizes first, so that a
/// cancelled experiment keeps what it has. Throws std::invalid_argument with the sentence of whyNotRunnable(), or
/// Cancelled.
void runExperiment(const Experiment& experiment, const Job& job, const std::function<void(Trial)>& onTrial);

/// Such as "18 runs: 17 verified, 1 failed."
std::string summaryOf(std::span<const Trial> trials);

} // namespace amoeboscope
