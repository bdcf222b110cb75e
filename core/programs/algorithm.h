#pragma once

#include "core/simulator/coins.h"
#include "core/simulator/frame.h"
#include "core/simulator/losses.h"
#include "core/simulator/tuning.h"
#include "core/support/job.h"

#include <amoeboscope/phase.h>

#include <optional>
#include <stdexcept>

namespace amoeboscope {

class Run;

/// Constants of the program, the same for every amoebot.
struct Parameters {
    /// The decomposition stops after this phase.
    Phase until = Phase::Convex;
    Heading heading = Heading::N;
};

struct RunInput {
    std::shared_ptr<const Structure> structure;
    std::uint64_t seed = 1;
    Parameters parameters = {};
    /// Amoebots that start out knowing that they are selected or marked. Empty leaves it to the algorithm.
    std::vector<int> selection = {};
    /// The amoebot that starts out as reference or root. Without one, the amoebots elect it.
    std::optional<int> reference = {};
    CoinSource coins = fairCoins;
    Losses losses = {};
    Tuning tuning = {};
};

/// A named list of numbers in a result, such as "leaders".
struct AnswerList {
    std::string_view name;
    std::vector<int> values;

    bool operator==(const AnswerList&) const = default;
};

/// What the last frame of a run says.
struct Answer {
    /// Such as "54 regions".
    std::string summary;
    /// Empty if the algorithm decomposes: its result is findRegions() of the frame's cuts, or forestOf() the frame.
    std::vector<AnswerList> lists;
};

struct Algorithm {
    /// As on the command line, such as "global-maxima".
    std::string_view id;
    std::string_view title;
    std::string_view summary;

    bool takesHeading = false;
    /// What picking amoebots means here, such as "Marked amoebots"; empty if it takes none.
    std::string_view selectionName = {};
    std::string_view referenceName = {};
    /// Whether it is the decomposition or begins with it, and so takes Parameters::until.
    bool decomposes = false;
    bool needsHoleFree = false;
    /// What to offer instead if it refuses the holes.
    const Algorithm* withHoles = nullptr;
    bool needsConnectedSelection = false;
    /// Whether the answer is a stream of bits that no amoebot can keep, so that the viewer has to.
    bool answersWithReadings = false;

    const Layout* layout = nullptr;
    void (*program)(Run&, Parameters) = nullptr;
    Answer (*answer)(const Frame& last) = nullptr;
    /// Checks the last frame against the definitions and names the first fault.
    std::optional<std::string> (*verify)(const RunInput&, const Frame& last, const Job&) = nullptr;
};

const Algorithm& decompositionAlgorithm();
/// The decomposition comes first.
std::span<const Algorithm* const> algorithms();

/// Why the algorithm cannot start on this input, as a sentence for the user.
std::optional<std::string> whyNotRunnable(const Algorithm& algorithm, const RunInput& input);
/// Algorithm::withHoles, if holes are the reason; otherwise null.
const Algorithm* alternativeTo(const Algorithm& algorithm, const RunInput& input);

/// The run was stopped from outside: an election left two leaders, or the program did not end.
struct RunFailed : std::runtime_error {
    explicit RunFailed(const std::string& reason, std::int64_t lostBeeps = 0)
        : std::runtime_error(reason), lost(lostBeeps) {}

    std::int64_t lost;
};

/// What came of a run's losses.
struct Aftermath {
    enum class Kind : std::uint8_t { SameResult, OtherResult, Invalid, Stopped };

    Kind kind = Kind::SameResult;
    /// The beeps lost in all.
    std::int64_t lost = 0;
    /// The verifier's fault, or why the run was stopped.
    std::string reason = {};

    bool isValid() const { return kind == Kind::SameResult || kind == Kind::OtherResult; }
};

struct PhaseResult {
    const Chapter* phase;
    int rounds;
    /// As they stand at the end of the phase.
    Cuts cuts;
};

struct RunResult {
    Frame last;
    std::vector<PhaseResult> phases;
    /// Of a run with losses, once it is judged. simulate() leaves that to aftermathOf().
    std::optional<Aftermath> aftermath = {};
};

/// Runs the amoebots. `onRound`, if given, sees every round. Throws std::invalid_argument with the sentence of
/// whyNotRunnable(), RunFailed or Cancelled.
RunResult simulate(const Algorithm& algorithm, const RunInput& input, const Job& job = {},
                   const std::function<void(const Frame&)>& onRound = {});

} // namespace amoeboscope
