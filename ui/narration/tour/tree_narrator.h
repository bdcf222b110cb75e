#pragma once

#include "core/verifier/tree_verifier.h"
#include "ui/narration/tour/narrator.h"
#include "ui/narration/words/portal_ways.h"

namespace amoeboscope {

/// Tells how shortest path trees grow, on one region and one of its amoebots. A decomposition before that gets one page
/// per phase, since it has a tour of its own.
class TreeNarrator : public Narrator {
public:
    using Narrator::Narrator;

private:
    /// An amoebot near the root, on which the rule is shown.
    struct Example {
        Spot spot;
        int root;
        PortalWays ways;
        /// By axis: the rays that got its vote.
        std::array<Rays, 3> votes = {};
    };

    void openRun() override;
    void openPhase(const PhaseSpan& phase) override;
    void tellStep(const StepSpan& span) override;
    void closeRun() override;
    QString calloutFor(Mark mark, const GuidePage& page) const override;

    bool hasRegions() const { return m_recording.algorithm().decomposes; }
    void sumUp(const PhaseSpan& phase);
    void chooseExample();
    /// The region's own copies, without its slivers.
    Spots copiesOf(int region) const;

    void tellRoots(const StepSpan& span);
    void tellLemma(const StepSpan& span);
    void tellAxis(const StepSpan& span);
    void tellParents(const StepSpan& span);
    void tellDetour(const StepSpan& span);
    /// Shows these amoebots with some room around them.
    void frame(GuidePage& page, std::span<const int> amoebots) const;

    /// These all describe the last round.
    std::optional<Frame> m_last;
    Forest m_forest;
    Regions m_regions;
    std::vector<Sectors> m_slivers;
    /// The verifier's fault. Lost beeps can cause one, and the tour then has no example.
    std::optional<std::string> m_fault;
    std::vector<Detour> m_detours;

    Subject m_subject;
    std::optional<Example> m_example;
};

} // namespace amoeboscope
