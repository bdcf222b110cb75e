#include "ui/pictures/films/highlights.h"

#include <algorithm>

namespace amoeboscope {
namespace {

constexpr int highlightsMilliseconds = 65'000;
constexpr int shortestCut = 1'000;
constexpr int shortestLanding = 300;
constexpr int shortestStop = 33;
constexpr int longestStop = 2'000;
constexpr int repeatsShownPerStep = 12;
/// The total of repeated rounds to show, so a run of few steps shows more for each.
constexpr int repeatsShownInAll = 90;
constexpr int lossesShown = 5;

/// A round's weight in the division of the highlights' time.
enum Interest : int { Repeat = 1, NewInStep = 3, NewInRun = 6, StepResult = 12, StepStart = 14, Cutting = 36 };

struct WeightedRound {
    int round;
    Interest interest;
};

struct WeightedStep {
    std::string_view line;
    std::vector<WeightedRound> rounds;
};

void weighStep(std::vector<WeightedRound>& highlights, std::span<const RoundInfo> rounds, int first, int last,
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
        // Only the first few losses are stressed, or a loss rate would fill the highlights with them.
        const bool earlyLoss = rounds[round].lost > 0 && rounds[round - 1].lostSoFar < lossesShown;
        step.push_back({round, rounds[round].cuts || earlyLoss ? Cutting : interest});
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
        highlights.push_back(candidate);
    }
}

/// Each step is shown at least long enough to read its line.
std::vector<Highlight> stopsOf(const std::vector<WeightedStep>& steps, int unit) {
    // Round 0 is brief, since it shows only the drawing.
    std::vector<Highlight> highlights{{0, 300}};
    for (const WeightedStep& step : steps) {
        int missing = readingMilliseconds(step.line);
        for (const WeightedRound& stop : step.rounds) {
            const int least = stop.interest == Cutting      ? shortestCut
                              : stop.interest >= StepResult ? shortestLanding
                                                            : shortestStop;
            highlights.push_back({stop.round, std::clamp(stop.interest * unit, least, longestStop)});
            missing -= highlights.back().milliseconds;
        }
        highlights.back().milliseconds += std::max(missing, 0);
    }
    return highlights;
}

} // namespace

int readingMilliseconds(std::string_view line) {
    // 240 words a minute, and a moment to notice that the line has changed.
    return 500 + 250 * static_cast<int>(std::ranges::count(line, ' ') + 1);
}

std::vector<Highlight> highlightsOf(const RunOutline& outline) {
    std::vector<WeightedStep> steps;
    std::set<std::string_view> told;
    for (const StepSpan& step : outline.steps()) {
        const int share = repeatsShownInAll / static_cast<int>(outline.steps().size());
        steps.push_back({step.step->words.line, {}});
        weighStep(steps.back().rounds, outline.rounds(), step.first, step.last, std::max(repeatsShownPerStep, share),
                  told);
    }
    // Find the most milliseconds per unit of interest that keep the highlights within their time.
    int unit = 1;
    for (int stride = 1024; stride > 0; stride /= 2) {
        long long total = 0;
        for (const Highlight stop : stopsOf(steps, unit + stride))
            total += stop.milliseconds;
        if (total <= highlightsMilliseconds)
            unit += stride;
    }
    return stopsOf(steps, unit);
}

std::vector<Highlight> highlightsOf(const Recording& recording) {
    return highlightsOf(outlineOf(recording));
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
