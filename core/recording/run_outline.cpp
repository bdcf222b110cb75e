#include "core/recording/run_outline.h"

#include <algorithm>

namespace amoeboscope {

void RunOutline::append(const RoundInfo& info) {
    m_rounds.push_back(info);
    const int round = lastRound();
    addRound(m_steps, info.step, round);
    if (m_phases.empty() || (m_phases.back().phase != info.step->phase && !m_steps.back().repeats))
        m_phases.push_back({info.step->phase, round, round});
    m_phases.back().last = round;
}

std::vector<int> RunOutline::landings(Stride stride) const {
    std::vector<int> rounds{0};
    if (stride == Stride::Step)
        std::ranges::transform(m_steps, std::back_inserter(rounds), &StepSpan::last);
    else
        std::ranges::transform(m_phases, std::back_inserter(rounds), &PhaseSpan::last);
    return rounds;
}

int RunOutline::after(int round, Stride stride) const {
    if (stride == Stride::Round || round >= lastRound())
        return std::min(round + 1, lastRound());
    const std::vector<int> rounds = landings(stride);
    return *std::ranges::upper_bound(rounds, round);
}

int RunOutline::before(int round, Stride stride) const {
    if (stride == Stride::Round || round <= 0)
        return std::max(round - 1, 0);
    const std::vector<int> rounds = landings(stride);
    return *std::prev(std::ranges::lower_bound(rounds, round));
}

RunOutline outlineOf(const Recording& recording) {
    RunOutline outline;
    for (int round = 1, last = recording.lastRound(); round <= last; ++round)
        outline.append(recording.info(round));
    return outline;
}

} // namespace amoeboscope
