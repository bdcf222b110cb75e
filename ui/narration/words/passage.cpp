#include "ui/narration/words/passage.h"

#include "core/formats/count_of.h"

#include <algorithm>

namespace amoeboscope {

QString phaseName(const RunOutline& outline, const PhaseInfo& phase) {
    const auto index = std::ranges::find(outline.phases(), &phase, &PhaseSpan::phase) - outline.phases().begin();
    return QString("Phase %1: %2").arg(index + 1).arg(QString::fromUtf8(phase.title));
}

Passage passageOn(const RunOutline& outline, const Step& step) {
    Passage passage{phaseName(outline, *step.phase), QString::fromUtf8(step.title)};
    if (!step.purpose.empty())
        passage.trail += QString(" › ") + QString::fromUtf8(step.purpose);
    if (!step.words.goal.empty())
        passage.paragraphs.push_back({"Goal", QString::fromUtf8(step.words.goal)});
    if (!step.words.idea.empty())
        passage.paragraphs.push_back({"Idea", QString::fromUtf8(step.words.idea)});
    if (passage.paragraphs.empty())
        passage.paragraphs.push_back({{}, QString::fromUtf8(step.words.line)});
    passage.detail = QString::fromUtf8(step.words.mechanism);
    if (!step.section.empty())
        passage.detail =
            (passage.detail + QString(" Section %1 of the paper.").arg(QString::fromUtf8(step.section))).trimmed();
    return passage;
}

Passage passageOn(const RunOutline& outline, const StepSpan& span) {
    if (!span.repeats)
        return passageOn(outline, *span.step);
    return {phaseName(outline, *span.step->phase),
            titleOf(span),
            {{{},
              QString("The amoebots go through these steps again and again, for %1.")
                  .arg(countOf(span.last - span.first + 1, "more round"))}}};
}

QString titleOf(const StepSpan& span) {
    const QString title = QString::fromUtf8(span.step->title);
    return span.repeats ? QString("Repeat from “%1”").arg(title) : title;
}

Passage passageOnMerging(const RegionView& merged) {
    const int before = merged.unmerged->regions.count();
    const int after = merged.regions.count();
    const QString outcome =
        before == after
            ? QString("Here no regions could be joined.")
            : QString("Here %1 become %L2. The faint, dashed cuts lie inside a merged region: they were not needed.")
                  .arg(countOf(before, "region"))
                  .arg(after);
    return {"After the run: a central computation",
            "Which cuts were needed?",
            {{"Why ask", "Amoebots cannot test whether a region is convex, so they cut "
                         "wherever a shortest path might escape."},
             {"Answer", QString("The computer, which sees the whole structure, joins regions while their "
                                "union stays simple and convex. ") +
                            outcome},
             {"Limit", "No two touching regions can be joined any more. Another way of joining "
                       "may still leave fewer."}},
            "A region grows by taking its neighbours in random order, several at once where they fit only "
            "together. Then a few regions at a time are broken up and grown anew, which is kept unless it "
            "leaves more. The same seed gives the same regions, and the verifier checks them."};
}

} // namespace amoeboscope
