#include "ui/pictures/films/tour.h"

#include <algorithm>
#include <set>

namespace amoeboscope {
namespace {

constexpr int tourMilliseconds = 60'000;
constexpr int shortestStop = 33;
constexpr int longestStop = 2'000;
constexpr int repeatsShownPerStep = 12;
/// A run of few steps has time for more.
constexpr int repeatsShownInAll = 90;

/// How much of the tour's time a round deserves.
enum Interest : int { Repeat = 1, NewInStep = 3, NewInRun = 6, StepResult = 12, StepStart = 14, Cutting = 36 };

struct WeightedRound {
    int round;
    Interest interest;
};

void weighStep(std::vector<WeightedRound>& tour, std::span<const RoundInfo> rounds, int first, int last,
               int repeatsShown, std::set<std::string_view>& toldInRun) {
    std::set<std::string_view> toldInStep;
    std::vector<WeightedRound> step;
    for (int round = first; round <= last; ++round) {
        Interest interest = Repeat;
        if (toldInStep.insert(rounds[round].sentence).second)
            interest = toldInRun.insert(rounds[round].sentence).second ? NewInRun : NewInStep;
        if (round == last)
            interest = StepResult;
        if (round == first)
            interest = StepStart;
        step.push_back({round, rounds[round].cuts ? Cutting : interest});
    }
    const auto repeats = std::ranges::count(step, Repeat, &WeightedRound::interest);
    std::ptrdiff_t credit = 0;
    for (const WeightedRound& candidate : step) {
        if (candidate.interest == Repeat) {
            credit += repeatsShown;
            if (credit < repeats)
                continue;
            credit -= repeats;
        }
        tour.push_back(candidate);
    }
}

int stopLength(Interest interest, int unit) {
    return std::clamp(interest * unit, shortestStop, longestStop);
}

/// The most milliseconds per unit of interest that keep the tour within its time.
int fittingUnit(const std::vector<WeightedRound>& tour) {
    int fits = 1;
    for (int stride = 1024; stride > 0; stride /= 2) {
        long long total = 0;
        for (const WeightedRound& stop : tour)
            total += stopLength(stop.interest, fits + stride);
        if (total <= tourMilliseconds)
            fits += stride;
    }
    return fits;
}

} // namespace

std::vector<TourStop> tourOf(const RunOutline& outline) {
    std::vector<WeightedRound> weighted{{0, NewInRun}};
    std::set<std::string_view> told;

    for (const StepSpan& step : outline.steps()) {
        const int share = repeatsShownInAll / static_cast<int>(outline.steps().size());
        weighStep(weighted, outline.rounds(), step.first, step.last, std::max(repeatsShownPerStep, share), told);
    }
    const int unit = fittingUnit(weighted);
    std::vector<TourStop> tour;
    tour.reserve(weighted.size());
    for (const WeightedRound& stop : weighted)
        tour.push_back({stop.round, stopLength(stop.interest, unit)});
    // The start shows only the drawing, which the viewer knows.
    tour.front().milliseconds = std::min(tour.front().milliseconds, 300);
    return tour;
}

std::vector<TourStop> tourOf(const Recording& recording) {
    RunOutline outline;
    for (int round = 1, last = recording.lastRound(); round <= last; ++round)
        outline.append(recording.info(round));
    return tourOf(outline);
}

double pulseAt(double elapsed, double milliseconds) {
    // In a shorter round the spreading would only flicker.
    constexpr double shortestAnimated = 150;
    constexpr double longestPulse = 600;
    if (milliseconds < shortestAnimated)
        return 1;
    return std::clamp(elapsed / std::min(0.6 * milliseconds, longestPulse), 0.0, 1.0);
}

} // namespace amoeboscope
