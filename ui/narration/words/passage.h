#pragma once

#include "core/recording/run_outline.h"
#include "ui/pictures/scene/region_view.h"

#include <QString>

#include <vector>

namespace amoeboscope {

struct Paragraph {
    /// Such as "Goal"; may be empty.
    QString heading;
    QString text;
};

/// The words beside a picture, as plain text.
struct Passage {
    /// Where in the run this is, such as "Phase 1: Simple regions › Find each hole's two ends".
    QString trail = {};
    QString title = {};
    std::vector<Paragraph> paragraphs = {};
    /// Further text, collapsed at first.
    QString detail = {};
};

/// Such as "Phase 2: Tunnel regions".
QString phaseName(const RunOutline& outline, const PhaseInfo& phase);
/// The step's goal, its idea and its mechanism.
Passage passageOn(const RunOutline& outline, const Step& step);
/// The same, or a few words on the further passes of a loop.
Passage passageOn(const RunOutline& outline, const StepSpan& span);
QString titleOf(const StepSpan& span);
/// For a view whose regions were merged.
Passage passageOnMerging(const RegionView& merged);

} // namespace amoeboscope
