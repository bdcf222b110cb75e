#pragma once

#include "core/programs/decomposition/captions.h"
#include "ui/narration/tour/narrator.h"

namespace amoeboscope {

namespace steps = decomposition::steps;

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

    // Phase 1, in hole_pages.cpp.
    void showLoopAroundHole(GuidePage& page);
    void tellBlocks(const StepSpan& span);
    void tellOffsets(const Subject& block);

    // Phase 2, in fork_pages.cpp.
    void showManyGates(GuidePage& page);
    void tellPruning(const StepSpan& span);
    void tellFork(const StepSpan& span);

    // Phase 3, in tunnel_pages.cpp, corner_pages.cpp and middle_pages.cpp.
    void showEscapingPath(GuidePage& page);
    void tellCutsAlongX(const StepSpan& span);
    void tellCutsAlongZ(const StepSpan& span);
    void tellMiddle(const StepSpan& span);
    void tellHalfway(const StepSpan& span);
    void tellUTurn(const StepSpan& span);

    /// Returns to the whole structure, and points out the new cuts of the subject.
    void showCuts(GuidePage& page, const StepSpan& span);
    /// Looks for a fault of a region that is reported as it is, and keeps it in m_escape.
    bool findEscape(const Spots& piece, const RegionView& view);
    QString inWords(const Escape& escape) const;
    /// Adds an outcome page for a tunnel. Hides the escaping path unless it belongs to that tunnel.
    GuidePage& addOutcomeOn(const StepSpan& span, const GatedRegion& tunnel);

    /// The region of m_regions with the highest score. A size that suits the screen breaks ties.
    const GatedRegion& bestRegion(const std::function<int(const GatedRegion&)>& score) const;
    bool isSubject(const GatedRegion& region) const;

    Subject m_subject;
    /// The regions that the current phase works on.
    std::vector<GatedRegion> m_regions;
    Escape m_escape;
};

} // namespace amoeboscope
