#pragma once

#include "ui/narration/tour/guide_page.h"
#include "ui/narration/words/spots.h"
#include "ui/pictures/scene/round_scenes.h"

namespace amoeboscope {

/// Writes the guided tour of any algorithm from the words and marks of its steps.
class Narrator {
public:
    Narrator(const std::shared_ptr<const Recording>& recording, const Job& job);
    virtual ~Narrator() = default;

    std::vector<GuidePage> narrate();

protected:
    /// What the camera goes to, while the rest is dimmed. With no spots it is the whole structure.
    struct Subject {
        Spots spots = {};
        std::shared_ptr<const Focus> focus = {};
    };

    virtual void openRun();
    virtual void openPhase(const PhaseSpan& phase);
    virtual void tellStep(const StepSpan& span);
    virtual void closeRun();
    /// What a callout calls the mark; empty for none.
    virtual QString calloutFor(Mark mark, const GuidePage& page) const;
    /// The path that every new page shows.
    virtual std::shared_ptr<const PathView> lastingPath() const { return {}; }

    // These append a page. The reference lasts until the next is appended.

    GuidePage& addOpening(const PhaseSpan& phase);
    /// Goal and idea, beside a round that shows the idea.
    GuidePage& addWork(const StepSpan& span, const Subject& subject);
    GuidePage& addOutcome(const StepSpan& span, const Subject& subject);
    /// Goal, idea and outcome at once, for a step whose rounds show nothing new.
    GuidePage& addWhole(const StepSpan& span, const Subject& subject);
    /// A page with a title of its own and no words yet, on the outcome of a step.
    GuidePage& addAside(const StepSpan& span, const Subject& subject, const QString& title);
    /// If the step had nothing to do, adds a one-line page and returns true.
    bool addIfIdle(const StepSpan& span);

    static void say(GuidePage& page, const QString& heading, const QString& text);
    Subject subjectOf(Spots spots) const;
    /// Frames some spots, or as much round the page's first callout as can be seen in detail.
    void aim(GuidePage& page, const Spots& spots) const;
    /// Whether single amoebots can be made out when the whole structure is in view.
    bool isSmall() const;
    void pointAt(GuidePage& page, Spot spot, const QString& text) const;
    /// The spots that carry the mark. If `spots` is empty, searches the whole structure.
    Spots carrying(const Frame& frame, Mark mark, const Spots& spots) const;

    /// The boundary that shows blocks best at the end of a step; empty if no hole has any.
    Spots holeWithBlocks(const StepSpan& span);
    /// 0 for the ideal size, and less the further off it is.
    static double suitability(std::size_t size, double ideal);

    /// The reference is valid until the next call.
    const Frame& outcomeOf(const StepSpan& span);
    /// Null if the run skipped that step.
    const StepSpan* spanOf(const Step& step) const;

    const Recording& m_recording;
    const Structure& m_structure;
    const Job& m_job;
    RunOutline m_outline;
    RoundScenes m_scenes;
    std::vector<GuidePage> m_pages;

private:
    void addRepeats(const StepSpan& span);
    GuidePage& add(GuidePage page, const Frame& frame, const Subject& subject);
    Frame tourRound(const StepSpan& span, const Subject& subject);

    QRectF m_bounds;
    std::optional<Frame> m_outcome;
};

} // namespace amoeboscope
