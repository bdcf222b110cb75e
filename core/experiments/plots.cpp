#include "core/experiments/plots.h"

#include "core/support/wording.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace amoeboscope {
namespace {

using Sample = std::vector<const Trial*>;

Sample validTrials(std::span<const Trial> trials, const Algorithm* algorithm, const Generator* family) {
    Sample sample;
    for (const Trial& trial : trials)
        if (trial.succeeded() && trial.lossRate == 0 && trial.algorithm == algorithm && trial.family == family)
            sample.push_back(&trial);
    return sample;
}

/// The rounds of one phase or, with none, of all.
Curve meanRounds(std::string_view name, const Sample& sample, const PhaseInfo* phase = nullptr) {
    struct Sums {
        double logSize = 0;
        double rounds = 0;
        int trials = 0;
    };
    std::map<int, Sums> byCount;
    for (const Trial* trial : sample) {
        Sums& sums = byCount[trial->count];
        sums.logSize += std::log2(trial->amoebots);
        for (const Trial::PhaseRounds& entry : trial->phases)
            sums.rounds += phase == nullptr || entry.phase == phase ? entry.rounds : 0;
        ++sums.trials;
    }
    Curve curve{std::string(name), {}};
    for (const auto& [count, sums] : byCount)
        curve.points.emplace_back(sums.logSize / sums.trials, sums.rounds / sums.trials);
    return curve;
}

std::string joined(std::initializer_list<std::string_view> words) {
    std::string text;
    for (const std::string_view word : words)
        text += word;
    return text;
}

Plot roundsPlot(std::string id, std::string title) {
    return {std::move(id), std::move(title), "log₂ n", "Rounds"};
}

Plot byAlgorithm(const Experiment& experiment, std::span<const Trial> trials, const Generator& family) {
    Plot plot = roundsPlot(joined({"algorithms-", family.id}), joined({"Rounds by algorithm (", family.id, ")"}));
    for (const Algorithm* algorithm : experiment.algorithms)
        plot.curves.push_back(meanRounds(algorithm->title, validTrials(trials, algorithm, &family)));
    return plot;
}

Plot byPhase(std::span<const Trial> trials, const Algorithm& algorithm, const Generator& family) {
    Plot plot = roundsPlot(joined({"phases-", algorithm.id, "-", family.id}),
                           joined({algorithm.title, ": rounds by phase (", family.id, ")"}));
    const Sample sample = validTrials(trials, &algorithm, &family);
    std::vector<const PhaseInfo*> phases;
    for (const Trial* trial : sample)
        for (const Trial::PhaseRounds& entry : trial->phases)
            if (std::ranges::find(phases, entry.phase) == phases.end())
                phases.push_back(entry.phase);
    if (phases.size() > 1)
        plot.curves.push_back(meanRounds("All phases", sample));
    for (const PhaseInfo* phase : phases)
        plot.curves.push_back(meanRounds(phase->title, sample, phase));
    return plot;
}

Plot byFamily(const Experiment& experiment, std::span<const Trial> trials, const Algorithm& algorithm) {
    Plot plot =
        roundsPlot(joined({"kinds-", algorithm.id}), joined({algorithm.title, ": rounds by kind of structure"}));
    for (const Generator* family : experiment.families)
        plot.curves.push_back(meanRounds(family->title, validTrials(trials, &algorithm, family)));
    return plot;
}

/// Logarithmic axes have no place for a structure without holes.
Plot againstHoles(const Experiment& experiment, std::span<const Trial> trials, Plot plot, int (*value)(const Trial&)) {
    plot.xLabel = "Holes H";
    plot.logarithmic = true;
    for (const Generator* family : experiment.families) {
        // Of points less than a percent apart, one will do.
        const auto spot = [](int number) { return std::lround(100 * std::log(number)); };
        std::set<std::pair<long, long>> taken;
        std::set<std::pair<double, double>> points;
        for (const Trial* trial : validTrials(trials, &decompositionAlgorithm(), family))
            if (trial->holes > 0 && taken.emplace(spot(trial->holes), spot(value(*trial))).second)
                points.emplace(trial->holes, value(*trial));
        plot.curves.push_back({std::string(family->title), {points.begin(), points.end()}, Curve::Look::Points});
    }
    return plot;
}

Plot withBound(Plot plot, const char* name, int perHole, int constant) {
    double mostHoles = 0;
    for (const Curve& curve : plot.curves)
        for (const auto& [holes, value] : curve.points)
            mostHoles = std::max(mostHoles, holes);
    Curve bound{name, {}, Curve::Look::Bound};
    for (int holes = 1; holes < 2 * mostHoles; holes *= 2) {
        const double at = std::min<double>(holes, mostHoles);
        bound.points.emplace_back(at, perHole * at + constant);
    }
    plot.curves.push_back(std::move(bound));
    return plot;
}

/// The regions per hole as the amoebots leave them and once merged.
Plot beforeAndAfterMerging(std::span<const Trial> trials, const Generator& family) {
    struct Sums {
        double amoebots = 0;
        double holes = 0;
        double cut = 0;
        double merged = 0;
        int trials = 0;
    };
    std::map<int, Sums> byCount;
    for (const Trial* trial : validTrials(trials, &decompositionAlgorithm(), &family)) {
        if (trial->holes == 0 || !trial->mergedRegions)
            continue;
        Sums& sums = byCount[trial->count];
        sums = {sums.amoebots + trial->amoebots, sums.holes + trial->holes, sums.cut + trial->regions.back(),
                sums.merged + *trial->mergedRegions, sums.trials + 1};
    }
    Plot plot{joined({"merging-", family.id}), joined({"Which cuts were needed? (", family.id, ")"}), "log₂ n",
              "Regions per hole"};
    plot.curves = {{"As the amoebots cut them", {}}, {"Merged centrally", {}}};
    for (const auto& [count, sums] : byCount) {
        const double logSize = std::log2(sums.amoebots / sums.trials);
        plot.curves[0].points.emplace_back(logSize, sums.cut / sums.holes);
        plot.curves[1].points.emplace_back(logSize, sums.merged / sums.holes);
    }
    return plot;
}

/// A logarithmic axis has no place for the rate 0.
template <class Belongs>
Curve validShare(std::string_view name, std::span<const Trial> trials, Belongs belongs) {
    struct Tally {
        int valid = 0;
        int trials = 0;
    };
    std::map<double, Tally> byRate;
    for (const Trial& trial : trials) {
        if (trial.lossRate > 0 && trial.outcome != Trial::Outcome::Refused && belongs(trial)) {
            // Without a verifier, only an unchanged result is known to be unharmed.
            const bool same = trial.succeeded() && trial.ending == LossOutcome::Kind::SameResult;
            byRate[trial.lossRate].valid += trial.outcome == Trial::Outcome::Valid || same ? 1 : 0;
            ++byRate[trial.lossRate].trials;
        }
    }
    Curve curve{std::string(name), {}};
    for (const auto& [rate, tally] : byRate)
        curve.points.emplace_back(rate, 100.0 * tally.valid / tally.trials);
    return curve;
}

Plot lossPlot(std::string id, std::string title) {
    return {std::move(id), std::move(title), "Share of beeps that are lost", "Valid runs, %", false, {}, true};
}

void addLossPlots(std::vector<Plot>& plots, const Experiment& experiment, std::span<const Trial> trials,
                  const Generator& family) {
    Plot together = lossPlot(joined({"losses-", family.id}), joined({"Valid runs with lost beeps (", family.id, ")"}));
    for (const Algorithm* algorithm : experiment.algorithms) {
        const auto isOwn = [&](const Trial& trial) { return trial.algorithm == algorithm && trial.family == &family; };
        together.curves.push_back(validShare(algorithm->title, trials, isOwn));
        Plot& bySize =
            plots.emplace_back(lossPlot(joined({"losses-", algorithm->id, "-", family.id}),
                                        joined({algorithm->title, ": valid runs with lost beeps (", family.id, ")"})));
        for (const int count : experiment.counts)
            bySize.curves.push_back(
                validShare(countedAs(count, "amoebot", "amoebots"), trials,
                           [&](const Trial& trial) { return isOwn(trial) && trial.count == count; }));
    }
    if (experiment.algorithms.size() > 1)
        plots.push_back(std::move(together));
}

} // namespace

std::vector<Plot> plotsOf(const Experiment& experiment, std::span<const Trial> trials) {
    std::vector<Plot> plots;
    for (const Generator* family : experiment.families)
        addLossPlots(plots, experiment, trials, *family);
    if (experiment.algorithms.size() > 1)
        for (const Generator* family : experiment.families)
            plots.push_back(byAlgorithm(experiment, trials, *family));
    for (const Algorithm* algorithm : experiment.algorithms) {
        for (const Generator* family : experiment.families)
            plots.push_back(byPhase(trials, *algorithm, *family));
        if (experiment.families.size() > 1)
            plots.push_back(byFamily(experiment, trials, *algorithm));
    }
    plots.push_back(againstHoles(experiment, trials, {"regions", "Convex regions against holes", {}, "Regions"},
                                 [](const Trial& trial) { return trial.regions.back(); }));
    plots.push_back(
        withBound(againstHoles(experiment, trials,
                               {"simple-regions", "Simple regions against holes", {}, "Regions after phase 1"},
                               [](const Trial& trial) { return trial.regions.front(); }),
                  "3H + 1", 3, 1));
    plots.push_back(
        withBound(againstHoles(experiment, trials, {"gates", "Gates against holes", {}, "Gates after phase 1"},
                               [](const Trial& trial) { return trial.gates; }),
                  "6H", 6, 0));
    for (const Generator* family : experiment.families)
        plots.push_back(beforeAndAfterMerging(trials, *family));
    for (Plot& plot : plots)
        std::erase_if(plot.curves, [](const Curve& curve) { return curve.points.empty(); });
    std::erase_if(plots, [](const Plot& plot) { return plot.curves.empty(); });
    return plots;
}

} // namespace amoeboscope
