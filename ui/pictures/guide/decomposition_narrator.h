#pragma once

#include "ui/pictures/guide/narrator.h"

namespace amoeboscope {

/// Opens each phase with the fault that it removes, and follows one hole, one region and one tunnel through it.
class DecompositionNarrator : public Narrator {
public:
    using Narrator::Narrator;

private:
    /// An escaping path, and the piece that it escapes from.
    struct Escape {
        std::shared_ptr<const PathView> path;
        Spots piece;
    };

    void openRun() override;
    void openPhase(const PhaseSpan& phase) override;
    void tellStep(const StepSpan& span) override;
    void closeRun() override;
    QString calloutFor(Mark mark, const GuidePage& page) const override;
    std::shared_ptr<const PathView> lastingPath() const override { return m_escape.path; }

    void showLoopAroundHole(GuidePage& page);
    void showManyGates(GuidePage& page);
    void showEscapingPath(GuidePage& page);

    void tellBlocks(const StepSpan& span);
    void tellFork(const StepSpan& span);
    void tellCrossing(const StepSpan& span);
    void tellMiddle(const StepSpan& span);
    /// Returns to the whole structure, and points out the new cuts of the subject.
    void showCuts(GuidePage& page, const StepSpan& span);

    /// Looks for a fault of a region that is reported as it is, and keeps it in m_escape.
    bool findEscape(const Spots& piece, const RegionView& view);
    QString describeEscape() const;
    /// The best of m_regions by a score, of which a size that suits the screen is the last part.
    const GatedRegion& bestRegion(const std::function<int(const GatedRegion&)>& score) const;

    Subject m_subject;
    /// Those that the phase works on.
    std::vector<GatedRegion> m_regions;
    Escape m_escape;
};

} // namespace amoeboscope
