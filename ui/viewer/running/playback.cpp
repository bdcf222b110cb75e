#include "ui/viewer/running/playback.h"

#include <algorithm>

namespace amoeboscope {

Playback::Playback(const BackgroundRun& run, QObject* parent) : QObject(parent), m_run(run) {
    m_linger.setSingleShot(true);
    m_linger.setTimerType(Qt::PreciseTimer);
    m_animation.setInterval(16);
    connect(&m_linger, &QTimer::timeout, this, &Playback::advance);
    connect(&m_animation, &QTimer::timeout, this, &Playback::animate);
    connect(&run, &BackgroundRun::sourceChanged, this, &Playback::reset);
    connect(&run, &BackgroundRun::grew, this, &Playback::follow);
    connect(&run, &BackgroundRun::changed, this, [this] {
        // Fetch the last round again: its witness is drawn only once the LossOutcome is known.
        if (m_run.lossOutcome() && position() == m_run.outline().lastRound()) {
            m_seeking.cancel();
            m_stale = true;
        }
        follow();
    });
    connect(&m_seeking, &Worker::failed, this, [this](const QString& reason) {
        m_stale = false;
        m_wanted = m_moment ? m_moment->round : 0;
        m_wantsOutcome = m_moment && m_moment->info.outcome;
        pause();
        emit failed(reason);
    });
}

void Playback::play() {
    if (m_run.state() != BackgroundRun::State::Running && m_wanted >= m_run.outline().lastRound())
        m_wanted = 0;
    m_wanted = position();
    m_wantsOutcome = false;
    m_stride.reset();
    m_playing = true;
    follow();
}

void Playback::pause() {
    m_playing = false;
    m_linger.stop();
    emit changed();
}

void Playback::setSpeed(double speed) {
    m_speed = speed;
    if (m_linger.isActive())
        m_linger.start(std::min(m_linger.remainingTime(), millisecondsOn(position())));
    emit changed();
}

void Playback::seek(int round, bool outcome) {
    m_wantsOutcome = outcome && m_run.recording();
    m_wanted = std::max(round, 0);
    m_stride.reset();
    m_playing = false;
    m_linger.stop();
    follow();
}

void Playback::forward(Stride stride) {
    const int from = position();
    seek(stride == Stride::Round ? from + 1 : m_run.outline().after(from, stride));
    if (stride != Stride::Round && m_wanted == m_run.outline().lastRound())
        m_stride = {stride, from};
}

void Playback::back(Stride stride) {
    seek(m_wantsOutcome && stride == Stride::Round ? position() : m_run.outline().before(position(), stride));
}

void Playback::endOn(std::shared_ptr<const RegionView> merged) {
    if (merged == m_merged.regions())
        return;
    m_merged = {};
    if (merged) {
        const int last = m_run.outline().lastRound();
        m_merged = momentOfRegions(
            {.step = m_run.source()->info(last).step,
             .sentence = "A central computation, not the amoebots, joined regions that stay simple and convex."},
            std::move(merged), "The faint, dashed cuts were not needed.");
        m_merged.round = last;
    }
    emit momentChanged();
}

bool Playback::atEnd() const {
    return m_run.state() == BackgroundRun::State::Finished && m_moment &&
           m_moment->round == m_run.outline().lastRound();
}

void Playback::reset() {
    m_seeking.cancel();
    m_colouring.cancel();
    m_linger.stop();
    m_animation.stop();
    m_merged = {};
    // Keep the old picture until the fork's round arrives, so that the plain drawing does not flash up.
    m_stale = m_run.source() && m_moment && m_moment->round <= m_run.outline().lastRound();
    if (!m_stale)
        m_moment.reset();
    m_highlights.clear();
    m_wantsOutcome = false;
    m_colouredAhead = 0;
    m_pulse = 1;
    if (!m_stale)
        emit momentChanged();
    follow();
}

/// Brings the round on show closer to what is wanted, after either changed or the recording grew.
void Playback::follow() {
    const RunOutline& outline = m_run.outline();
    if (m_highlights.empty() || m_highlights.back().round != outline.lastRound())
        m_highlights = highlightsOf(outline);
    if (m_stride) {
        m_wanted = outline.after(m_stride->second, m_stride->first);
        if (m_wanted < outline.lastRound())
            m_stride.reset();
    }
    if (m_run.state() != BackgroundRun::State::Running) {
        m_wanted = position();
        m_stride.reset();
        m_playing = m_playing && m_run.source();
    }
    fetch();
    if (m_playing && m_moment && !m_seeking.busy() && !m_linger.isActive())
        advance();
    colourAhead();
    emit changed();
}

/// A seek under way is left to finish, or scrubbing would show nothing until the mouse came to rest.
void Playback::fetch() {
    if (!m_run.source() || m_seeking.busy() ||
        (m_moment && !m_stale && m_moment->round == position() && m_moment->info.outcome == m_wantsOutcome))
        return;
    m_sinceAsked.start();
    m_seeking.run(
        [source = m_run.source(), round = position(), outcome = m_wantsOutcome](const Job& job) {
            return outcome ? std::static_pointer_cast<RecordedRounds>(source)->outcomeOf(round, job)
                           : source->at(round, job);
        },
        [this](Moment moment) { show(std::move(moment)); });
}

void Playback::show(Moment moment) {
    constexpr int steppedPulse = 700;
    const bool stepped = m_moment && std::abs(moment.round - m_moment->round) == 1;
    m_moment = std::move(moment);
    m_stale = false;
    const int milliseconds = millisecondsOn(m_moment->round);
    if (m_playing)
        m_linger.start(std::max(0, milliseconds - static_cast<int>(m_sinceAsked.elapsed())));

    m_pulseMilliseconds = m_playing ? milliseconds : stepped && m_moment->round == position() ? steppedPulse : 0;
    m_pulse = 1;
    m_moment->ifRound([this](const RealRound&) { m_pulse = pulseAt(0, m_pulseMilliseconds); });
    m_sinceShown.start();
    if (m_pulse < 1)
        m_animation.start();
    else
        m_animation.stop();

    emit momentChanged();
    if (m_playing && atEnd())
        pause();
    fetch();
    colourAhead();
}

void Playback::advance() {
    if (m_wanted >= m_run.outline().lastRound()) {
        if (m_run.state() != BackgroundRun::State::Running)
            pause();
        return;
    }
    const bool highlights = m_speed == highlightsSpeed;
    m_wanted =
        highlights ? std::ranges::upper_bound(m_highlights, m_wanted, {}, &Highlight::round)->round : m_wanted + 1;
    fetch();
    emit changed();
}

void Playback::animate() {
    m_pulse = pulseAt(static_cast<double>(m_sinceShown.elapsed()), m_pulseMilliseconds);
    if (m_pulse >= 1)
        m_animation.stop();
    emit pulsed();
}

/// Colours the regions of later cuts while idle, so that the first long jump is as quick as any other.
void Playback::colourAhead() {
    const auto source = std::dynamic_pointer_cast<RecordedRounds>(m_run.source());
    if (!source || m_seeking.busy() || m_colouring.busy())
        return;
    const RunOutline& outline = m_run.outline();
    while (m_colouredAhead < outline.lastRound()) {
        if (outline.rounds()[++m_colouredAhead].cuts) {
            m_colouring.run([source, round = m_colouredAhead](const Job& job) { return source->regionsAt(round, job); },
                            [this](const auto&) { colourAhead(); });
            return;
        }
    }
}

int Playback::millisecondsOn(int round) const {
    if (m_speed != highlightsSpeed)
        return static_cast<int>(1000 / m_speed);
    const auto stop = std::ranges::lower_bound(m_highlights, round, {}, &Highlight::round);
    return stop != m_highlights.end() && stop->round == round ? stop->milliseconds : 0;
}

} // namespace amoeboscope
