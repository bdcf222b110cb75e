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

    bool operator==(const Parameters&) const = default;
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

struct Algorithm;

/// Another run that is worth seeing after this one.
struct Sequel {
    std::string_view title;
    const Algorithm* algorithm;
    Phase until = Phase::Convex;
};

/// All that the window and the command line know of an algorithm. They use these fields, never its identity.
struct Algorithm {
    enum class Result : std::uint8_t {
        /// Answer::lists.
        Lists,
        /// The regions that its cuts leave. If they are convex, they can be merged.
        Regions,
        /// Those regions, each with a tree.
        RegionTrees,
    };
    /// Which narrator writes the guided tour. `Steps` needs only the words and marks of the steps.
    enum class Narrator : std::uint8_t { Steps, Decomposition, Trees };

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
    /// Whether the answer is a stream of bits, which the viewer collects because no amoebot can store it.
    bool answersWithReadings = false;
    Result result = Result::Lists;
    /// Whether the direct engine gives the same regions, phase by phase.
    bool hasDirectEngine = false;
    Narrator narrator = Narrator::Steps;

    /// The most rounds that a run on this many amoebots may take. If unset, 1000 + 20 log² n.
    std::function<std::int64_t(int amoebots)> roundLimit = {};
    /// The number of rounds in its longest loop. The machine caches the transitions of that many, and at least six.
    int longestLoop = 0;

    const Layout* layout = nullptr;
    std::function<void(Run&, Parameters)> program = {};
    std::function<Answer(const Frame& last)> answer = {};
    /// Checks the last frame against the definitions and names the first fault. Without it, results are not checked.
    std::function<std::optional<std::string>(const RunInput&, const Frame& last, const Job&)> verify = {};
    /// What verify() makes sure of, such as "every region is simple and convex". Optional, as are the next two.
    std::function<std::string_view(Parameters)> promise = {};
    /// A few sentences on a valid result, if there is something to learn from it.
    std::function<std::string(const RunInput&, const Frame& last)> remark = {};
    std::function<std::vector<Sequel>(Parameters, bool anyCut)> sequels = {};

    /// Set by addAlgorithm().
    std::weak_ptr<const void> owner = {};
};

/// Points to an algorithm, and keeps it alive after removeAlgorithm(). Store this instead of a raw pointer.
class AlgorithmRef {
public:
    AlgorithmRef(const Algorithm* algorithm = nullptr)
        : m_algorithm(algorithm != nullptr ? algorithm->owner.lock() : nullptr, algorithm) {}

    operator const Algorithm*() const { return m_algorithm.get(); }
    const Algorithm* operator->() const { return m_algorithm.get(); }
    std::shared_ptr<const Layout> layout() const { return {m_algorithm, m_algorithm->layout}; }

private:
    std::shared_ptr<const Algorithm> m_algorithm;
};

/// The convex decomposition, which is the default algorithm.
const Algorithm& decompositionAlgorithm();

/// The number of rounds after which a run is stopped.
int roundLimitOf(const Algorithm& algorithm, int amoebots);
/// What to say of a result in which the verifier found no fault, without a full stop.
std::string verifiedInWords(const Algorithm& algorithm, Parameters parameters);
inline constexpr std::string_view uncheckedInWords = "Not checked: this algorithm has no verifier";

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

/// The effect of a run's lost beeps on its result.
struct LossOutcome {
    enum class Kind : std::uint8_t { SameResult, OtherResult, Invalid, Stopped };

    Kind kind = Kind::SameResult;
    /// The beeps lost in all.
    std::int64_t lost = 0;
    /// The verifier's fault, or why the run was stopped.
    std::string reason = {};
    /// False for an algorithm without a verifier. Any result then counts as valid.
    bool checked = true;

    bool isValid() const { return kind == Kind::SameResult || kind == Kind::OtherResult; }
};

struct PhaseResult {
    const PhaseInfo* phase;
    int rounds;
    /// The cuts at the end of the phase.
    Cuts cuts;
};

struct RunResult {
    Frame last;
    std::vector<PhaseResult> phases;
    /// For a run with losses. simulate() does not set it; use lossOutcomeOf().
    std::optional<LossOutcome> lossOutcome = {};
};

/// Runs the amoebots. `onRound`, if given, sees every round. Throws std::invalid_argument with the sentence of
/// whyNotRunnable(), RunFailed or Cancelled.
RunResult simulate(const Algorithm& algorithm, const RunInput& input, const Job& job = {},
                   const std::function<void(const Frame&)>& onRound = {});

} // namespace amoeboscope
