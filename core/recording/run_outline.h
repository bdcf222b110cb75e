#pragma once

#include "core/recording/recording.h"

namespace amoeboscope {

enum class Stride { Round, Step, Phase };

/// The rounds from `first` to `last`, both included, belong to one phase.
struct PhaseSpan {
    const PhaseInfo* phase;
    int first;
    int last;
};

/// The rounds of a run so far, grouped into steps and phases.
class RunOutline {
public:
    void append(const RoundInfo& info);

    int lastRound() const { return static_cast<int>(m_rounds.size()) - 1; }
    /// By round; round 0 is the start and belongs to no step.
    const std::vector<RoundInfo>& rounds() const { return m_rounds; }
    const std::vector<StepSpan>& steps() const { return m_steps; }
    const std::vector<PhaseSpan>& phases() const { return m_phases; }

    /// The round one stride away. For a step or a phase this is its last round, which shows its result.
    int after(int round, Stride stride) const;
    int before(int round, Stride stride) const;

private:
    std::vector<int> landings(Stride stride) const;

    std::vector<RoundInfo> m_rounds{RoundInfo{}};
    std::vector<StepSpan> m_steps;
    std::vector<PhaseSpan> m_phases;
};

RunOutline outlineOf(const Recording& recording);

} // namespace amoeboscope
