#include "ui/narration/tour/narrator.h"

#include "core/formats/count_of.h"
#include "ui/narration/words/glossary.h"

#include <QLineF>

#include <algorithm>
#include <cmath>

namespace amoeboscope {
namespace {

/// In a larger part of the plane, wires and emblems get too small to read.
constexpr QSizeF widestCloseUp(44, 30);
constexpr QSizeF numbersCloseUp(18, 12);

/// At most `size`, and as nearly around `wanted` as the bounds allow.
QRectF partOf(const QRectF& bounds, QSizeF size, QPointF wanted) {
    size = size.boundedTo(bounds.size());
    const auto start = [](double middle, double length, double least, double room) {
        return least + std::clamp(middle - length / 2 - least, 0.0, room - length);
    };
    return {QPointF(start(wanted.x(), size.width(), bounds.left(), bounds.width()),
                    start(wanted.y(), size.height(), bounds.top(), bounds.height())),
            size};
}

} // namespace

Narrator::Narrator(const std::shared_ptr<const Recording>& recording, const Job& job)
    : m_recording(*recording), m_structure(*recording->input().structure), m_job(job), m_outline(outlineOf(*recording)),
      m_scenes(recording), m_bounds(planeBounds(m_structure.cells())) {}

std::vector<GuidePage> Narrator::narrate() {
    openRun();
    for (const StepSpan& span : m_outline.steps()) {
        m_job.checkpoint(static_cast<double>(span.first) / m_outline.lastRound());
        const auto phase = std::ranges::find(m_outline.phases(), span.first, &PhaseSpan::first);
        if (phase != m_outline.phases().end())
            openPhase(*phase);
        if (span.repeats)
            addRepeats(span);
        else
            tellStep(span);
    }
    closeRun();
    return std::move(m_pages);
}

void Narrator::openRun() {
    const Algorithm& algorithm = m_recording.algorithm();
    m_pages.push_back(
        {.passage = {"Guided tour",
                     QString::fromUtf8(algorithm.title),
                     {{"What it does", QString::fromUtf8(algorithm.summary)},
                      {"The catch", QString("Each dot is an amoebot; there are %L1. None knows where it is or how many "
                                            "there are, and each can store only a few bits. All they can do is toss "
                                            "coins, join pins into circuits, and beep.")
                                        .arg(m_structure.size())},
                      {{}, QString("Every picture is from a real run on this drawing.") + pointingHint}}}});
}

void Narrator::openPhase(const PhaseSpan& phase) {
    if (m_outline.phases().size() > 1)
        addOpening(phase);
}

void Narrator::tellStep(const StepSpan& span) {
    if (addIfIdle(span))
        return;
    // Blocks are too small to follow on several boundaries at once.
    const Spots hole = span.step->marks.has(static_cast<int>(Mark::BlockStart)) ? holeWithBlocks(span) : Spots();
    const Subject subject{hole, hole.empty() ? nullptr : focusOn(m_structure, spotsOf(amoebotsOf(hole)))};
    if (span.first == span.last) {
        addWhole(span, subject);
        return;
    }
    addWork(span, subject);
    if (span.step->words.outcome.empty())
        return;
    addOutcome(span, subject);
    if (m_recording.algorithm().answersWithReadings && span.last == m_outline.lastRound()) {
        for (GuidePage& page : std::span(m_pages).last(2))
            page.camera = partOf(m_bounds.adjusted(-1, -1, 1, 1), numbersCloseUp,
                                 page.callouts.empty() ? m_bounds.center() : page.callouts.front().place);
    }
}

Spots Narrator::holeWithBlocks(const StepSpan& span) {
    const Frame& outcome = outcomeOf(span);
    Spots best;
    std::pair<std::size_t, double> bestRank;
    for (Spots& hole : holeBoundaries(m_structure)) {
        // Prefer three blocks or more: with one, two steps have nothing to show, and with three, one is sure to lose.
        const std::pair rank(std::min<std::size_t>(carrying(outcome, Mark::BlockStart, hole).size(), 3),
                             suitability(hole.size(), 32));
        if (rank.first > 0 && rank > bestRank) {
            bestRank = rank;
            best = std::move(hole);
        }
    }
    return best;
}

double Narrator::suitability(std::size_t size, double ideal) {
    return -std::abs(std::log(static_cast<double>(size) / ideal));
}

void Narrator::closeRun() {
    const Frame last = m_scenes.player().seek(m_outline.lastRound());
    const Algorithm& algorithm = m_recording.algorithm();
    m_pages.push_back({.shows = GuidePage::Shows::Outcome,
                       .round = last.round(),
                       .passage = {"The end",
                                   "What was achieved",
                                   {{"Result", QString("%1 found %2 in %3.")
                                                   .arg(countOf(m_structure.size(), "amoebot"),
                                                        QString::fromStdString(algorithm.answer(last).summary),
                                                        countOf(last.round(), "round"))}}}});
}

QString Narrator::calloutFor(Mark mark, const GuidePage& /*page*/) const {
    constexpr MarkSet unnamed = markSet({Mark::Selected, Mark::BlockStart, Mark::ReadOne});
    // Marks with a symbol are already labelled in the picture.
    const MarkInfo info = m_recording.algorithm().layout->describe(mark);
    if (unnamed.has(static_cast<int>(mark)) || info.kind == MarkKind::Note || !info.symbol.empty())
        return {};
    return QString::fromUtf8(info.name);
}

GuidePage& Narrator::addOpening(const PhaseSpan& phase) {
    GuidePage page{
        .round = phase.first - 1,
        .passage = {
            QString("Phase %1 of %2").arg(&phase - m_outline.phases().data() + 1).arg(m_outline.phases().size()),
            QString::fromUtf8(phase.phase->title),
            {{"Goal", QString::fromUtf8(phase.phase->goal)}}}};
    page.regions = withoutNewestCuts(m_scenes.regionsAt(page.round));
    return m_pages.emplace_back(std::move(page));
}

GuidePage& Narrator::addWork(const StepSpan& span, const Subject& subject) {
    const Frame frame = tourRound(span, subject);
    return add({GuidePage::Shows::Round, frame.round(), span.step, passageOn(m_outline, *span.step)}, frame, subject);
}

void Narrator::addRepeats(const StepSpan& span) {
    const Frame frame = m_scenes.player().seek(span.first + (span.last - span.first) / 2);
    add({GuidePage::Shows::Round, frame.round(), nullptr, passageOn(m_outline, span)}, frame, {});
}

GuidePage& Narrator::addOutcome(const StepSpan& span, const Subject& subject) {
    Passage passage = passageOn(m_outline, *span.step);
    passage.paragraphs.clear();
    if (!span.step->words.outcome.empty())
        passage.paragraphs = {{"Outcome", QString::fromUtf8(span.step->words.outcome)}};
    return add({GuidePage::Shows::Outcome, span.last, span.step, std::move(passage)}, outcomeOf(span), subject);
}

GuidePage& Narrator::addWhole(const StepSpan& span, const Subject& subject) {
    GuidePage& page = addOutcome(span, subject);
    const std::vector<Paragraph> before = passageOn(m_outline, *span.step).paragraphs;
    page.passage.paragraphs.insert(page.passage.paragraphs.begin(), before.begin(), before.end());
    return page;
}

GuidePage& Narrator::addAside(const StepSpan& span, const Subject& subject, const QString& title) {
    GuidePage& page = addOutcome(span, subject);
    page.passage = {page.passage.trail, title};
    page.callouts.clear();
    return page;
}

void Narrator::say(GuidePage& page, const QString& heading, const QString& text) {
    page.passage.paragraphs.push_back({heading, text});
}

bool Narrator::addIfIdle(const StepSpan& span) {
    const Step& step = *span.step;
    if (step.words.idle.empty())
        return false;
    const auto rounds = std::span(m_outline.rounds()).subspan(span.first, span.last - span.first + 1);
    const Frame& outcome = outcomeOf(span);
    bool worked = std::ranges::any_of(rounds, &RoundInfo::cuts);
    for (const int mark : step.evidence)
        worked = worked || outcome.count(static_cast<Mark>(mark)) > 0;
    if (worked)
        return false;
    Passage passage = passageOn(m_outline, step);
    passage.detail =
        (QString::fromUtf8(step.words.goal) + ' ' + QString::fromUtf8(step.words.idea) + ' ' + passage.detail)
            .trimmed();
    passage.paragraphs = {{"Nothing to do", QString::fromUtf8(step.words.idle)}};
    add({GuidePage::Shows::Outcome, span.last, &step, std::move(passage)}, outcome, {});
    return true;
}

GuidePage& Narrator::add(GuidePage page, const Frame& frame, const Subject& subject) {
    constexpr std::size_t mostCallouts = 4;
    const QPointF centre = (subject.spots.empty() ? m_bounds : boundsOf(m_structure, subject.spots)).center();
    for (int number = markCount - 1; number >= 0 && page.callouts.size() < mostCallouts; --number) {
        const QString text = frame.shownMarks().has(number) ? calloutFor(static_cast<Mark>(number), page) : QString();
        const Spots spots = text.isEmpty() ? Spots() : carrying(frame, static_cast<Mark>(number), subject.spots);
        if (spots.empty())
            continue;
        // Choose a spot near the first callout, so that one view holds all, but far enough to tell the arrows apart.
        const QPointF near = page.callouts.empty() || isSmall() ? centre : page.callouts.front().place;
        pointAt(page,
                std::ranges::min(spots, {},
                                 [&](Spot spot) {
                                     const QPointF place = placeOf(m_structure, spot);
                                     const auto crowds = [&](const Callout& other) {
                                         return QLineF(other.place, place).length() < 1.5;
                                     };
                                     return QLineF(place, near).length() +
                                            (std::ranges::any_of(page.callouts, crowds) ? 20 : 0) +
                                            3 * (frame.marks(spot.amoebot) & frame.shownMarks()).count();
                                 }),
                text);
    }
    page.focus = subject.focus;
    page.paths = lastingPath();
    aim(page, subject.spots);
    return m_pages.emplace_back(std::move(page));
}

/// The frame of Step::tourRound or, if the subject's coins all fell tails then, of the next round in which it beeps.
Frame Narrator::tourRound(const StepSpan& span, const Subject& subject) {
    const int mostPassedOver = span.step->marks.has(static_cast<int>(Mark::Candidate)) ? 4 : 0;
    const auto rounds = std::span(m_outline.rounds()).subspan(span.first, span.last - span.first + 1);
    int offset = span.step->tourRound;
    if (offset == Step::withMostBits)
        offset = static_cast<int>(std::ranges::max_element(rounds, {}, &RoundInfo::bitsRead) - rounds.begin());
    const int chosen = std::clamp(offset + (offset < 0 ? span.last + 1 : span.first), span.first, span.last);
    for (int round = chosen; round <= std::min(span.last, chosen + mostPassedOver); ++round) {
        Frame frame = m_scenes.player().seek(round);
        const auto beeps = [&](Spot spot) {
            return (frame.sent(spot.amoebot) & pinsAlong(raysTouching(spot.sectors))) - globalPins != Pins();
        };
        if (subject.spots.empty() || std::ranges::any_of(subject.spots, beeps))
            return frame;
    }
    return m_scenes.player().seek(chosen);
}

Narrator::Subject Narrator::subjectOf(Spots spots) const {
    auto focus = spots.empty() ? nullptr : focusOn(m_structure, spots);
    return {std::move(spots), std::move(focus)};
}

void Narrator::aim(GuidePage& page, const Spots& spots) const {
    if (spots.empty() && (isSmall() || page.callouts.empty())) {
        page.camera = {};
        return;
    }
    const QRectF bounds = (spots.empty() ? m_bounds : boundsOf(m_structure, spots)).adjusted(-1, -1, 1, 1);
    const QPointF wanted =
        page.callouts.empty() ? placeOf(m_structure, middleOf(m_structure, spots)) : page.callouts.front().place;
    page.camera = isSmall() ? bounds : partOf(bounds, widestCloseUp, wanted);
}

bool Narrator::isSmall() const {
    return m_bounds.size().boundedTo(1.5 * widestCloseUp) == m_bounds.size();
}

void Narrator::pointAt(GuidePage& page, Spot spot, const QString& text) const {
    page.callouts.push_back({placeOf(m_structure, spot), text});
}

Spots Narrator::carrying(const Frame& frame, Mark mark, const Spots& spots) const {
    Spots found;
    const auto look = [&](Spot spot) {
        if (const Sectors sectors = frame.marked(spot.amoebot, mark) & spot.sectors; sectors.any())
            found.push_back({spot.amoebot, sectors});
    };
    std::ranges::for_each(spots, look);
    for (int amoebot = 0; spots.empty() && amoebot < m_structure.size(); ++amoebot)
        look({amoebot});
    return found;
}

const Frame& Narrator::outcomeOf(const StepSpan& span) {
    if (!m_outcome || m_outcome->round() != span.last)
        m_outcome = m_scenes.player().outcome(span.last);
    return *m_outcome;
}

const StepSpan* Narrator::spanOf(const Step& step) const {
    const auto found = std::ranges::find(m_outline.steps(), &step, &StepSpan::step);
    return found == m_outline.steps().end() ? nullptr : &*found;
}

} // namespace amoeboscope
