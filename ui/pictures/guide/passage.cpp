#include "ui/pictures/guide/passage.h"

#include <algorithm>

namespace amoeboscope {

QString phaseName(const RunOutline& outline, const Chapter& phase) {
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

} // namespace amoeboscope
