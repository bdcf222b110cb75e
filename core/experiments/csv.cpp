#include "core/experiments/csv.h"

#include "core/programs/loss_outcome.h"

#include <algorithm>
#include <charconv>

namespace amoeboscope {
namespace {

class CsvText {
public:
    void word(std::string_view text) { m_text.append(text).push_back(','); }

    void number(auto value, bool known = true) {
        std::array<char, 32> digits{};
        word({digits.data(),
              known ? std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr : digits.data()});
    }

    void sentence(std::string_view text) {
        std::string quoted;
        for (const char letter : text)
            quoted.append(letter == '"' ? 2 : 1, letter);
        word(text.empty() ? quoted : '"' + quoted + '"');
    }

    void endRow() { m_text.back() = '\n'; }
    std::string take() { return std::move(m_text); }

private:
    std::string m_text;
};

/// Algorithms that give a phase the same id share its column.
std::vector<std::string_view> phaseColumns(std::span<const Trial> trials) {
    std::vector<std::string_view> ids;
    for (const Trial& trial : trials)
        for (const Trial::PhaseRounds& entry : trial.phases)
            if (std::ranges::find(ids, entry.phase->id) == ids.end())
                ids.push_back(entry.phase->id);
    return ids;
}

} // namespace

std::string csvOf(const Experiment& experiment, std::span<const Trial> trials) {
    constexpr std::array<std::string_view, 5> outcomes{"valid", "failed", "invalid", "refused", "unchecked"};
    const std::vector<std::string_view> phases = phaseColumns(trials);
    CsvText csv;
    csv.word("algorithm,direction,kind,hole_density,count,seed,amoebots,holes,outcome,note");
    csv.word("regions_simple,regions_tunnels,regions_convex,gates_simple,rounds");
    for (const std::string_view phase : phases)
        csv.word(std::string("rounds_").append(phase));
    if (experiment.merge)
        csv.word("regions_merged");
    if (!experiment.lossRates.empty())
        csv.word("beep_loss,beeps_lost,ending");
    csv.endRow();

    for (const Trial& trial : trials) {
        csv.word(trial.algorithm->id);
        csv.word(trial.algorithm->takesHeading ? headingNames[static_cast<int>(experiment.heading)] : "");
        csv.word(trial.family->id);
        csv.number(experiment.holeDensity, trial.family->takesHoleDensity);
        csv.number(trial.count);
        csv.number(trial.seed);
        csv.number(trial.amoebots);
        csv.number(trial.holes);
        csv.word(outcomes[static_cast<int>(trial.outcome)]);
        csv.sentence(trial.note);
        for (std::size_t phase = 0; phase < 3; ++phase)
            csv.word(phase < trial.regions.size() ? std::to_string(trial.regions[phase]) : "");
        csv.number(trial.gates, !trial.regions.empty());
        csv.number(trial.rounds, !trial.phases.empty());
        for (const std::string_view phase : phases) {
            const auto found =
                std::ranges::find(trial.phases, phase, [](const auto& entry) { return entry.phase->id; });
            csv.word(found == trial.phases.end() ? "" : std::to_string(found->rounds));
        }
        if (experiment.merge)
            csv.number(trial.mergedRegions.value_or(0), trial.mergedRegions.has_value());
        if (!experiment.lossRates.empty()) {
            const bool ran = trial.outcome != Trial::Outcome::Refused;
            csv.word(rateInWords(trial.lossRate));
            csv.number(trial.lost, ran);
            csv.word(ran ? lossOutcomeIds[static_cast<int>(trial.ending)] : "");
        }
        csv.endRow();
    }
    return csv.take();
}

} // namespace amoeboscope
