#include "ui/narration/tour/loss_narrator.h"

#include "core/formats/count_of.h"
#include "core/programs/loss_outcome.h"
#include "core/support/wording.h"

#include <algorithm>

namespace amoeboscope {

void LossNarrator::openRun() {
    Narrator::openRun();
    std::vector<Paragraph>& paragraphs = m_pages.back().passage.paragraphs;
    paragraphs.insert(paragraphs.begin() + 1,
                      {{}, QString::fromStdString(lossNote(m_recording.input(), {}).append(" ").append(lossModel))});
}

void LossNarrator::tellStep(const StepSpan& span) {
    const std::vector<RoundInfo>& rounds = m_outline.rounds();
    if (rounds[span.last].lostSoFar == 0) {
        Narrator::tellStep(span);
        return;
    }
    const auto own = std::span(rounds).subspan(span.first, span.last - span.first + 1);
    if (const auto loss = std::ranges::find_if(own, &RoundInfo::lost); loss != own.end())
        addLoss(span, span.first + static_cast<int>(loss - own.begin()));

    GuidePage page{GuidePage::Shows::Outcome, span.last, span.step, passageOn(m_outline, *span.step)};
    page.passage.paragraphs.resize(1);
    const Damage damage = *m_scenes.outcomeOf(span.last).damage;
    say(page, "Damage", QString::fromStdString(damageInWords(damage, span.last)));
    if (span.last == m_outline.lastRound() && m_recording.lossOutcome()->kind == LossOutcome::Kind::Stopped)
        say(page, "Outcome", "The run is stopped here.");
    else if (damage.count == 0)
        say(page, "Outcome", "The step ends as it does without losses.");
    m_pages.push_back(std::move(page));
}

void LossNarrator::addLoss(const StepSpan& span, int round) {
    const Frame frame = m_scenes.player().seek(round);
    int muted = 0;
    while (frame.lost(muted).none())
        ++muted;
    GuidePage page{GuidePage::Shows::Round, round, span.step, passageOn(m_outline, *span.step)};
    QString text = QString("In round %1 the amoebot at %2 means to beep, but is muted.")
                       .arg(round)
                       .arg(QString::fromStdString(coordinatesOf(m_structure.cell(muted))));
    if (const qint64 more = m_outline.rounds()[span.last].lostSoFar - m_outline.rounds()[round - 1].lostSoFar - 1)
        text += QString(" This step loses %1.").arg(countOf(more, "more beep"));
    say(page, "Lost", text);
    pointAt(page, {muted}, "Lost beep");
    aim(page, {});
    m_pages.push_back(std::move(page));
}

void LossNarrator::closeRun() {
    const LossOutcome lossOutcome = *m_recording.lossOutcome();
    const Scene last = m_scenes.at(m_outline.lastRound());
    GuidePage page{.shows = GuidePage::Shows::Outcome,
                   .round = m_outline.lastRound(),
                   .passage = {"The end", QString::fromUtf8(headlineOf(lossOutcome))},
                   .paths = last.paths,
                   .callouts = last.callouts};
    say(page, "Losses", QString::fromStdString(lostInWords(lossOutcome)));
    if (lossOutcome.isValid()) {
        say(page, "Result",
            QString("The amoebots found %1 in %2.")
                .arg(QString::fromStdString(m_recording.algorithm().answer(*last.frame).summary),
                     countOf(page.round, "round")));
    } else {
        say(page, "Why", QString::fromStdString(lossOutcome.reason));
    }
    m_pages.push_back(std::move(page));
}

} // namespace amoeboscope
