#pragma once

#include "ui/pictures/films/highlights.h"
#include "ui/viewer/running/background_run.h"

#include <QElapsedTimer>

namespace amoeboscope {

/// Which round of the run is on show, and how that moves on. Rounds are fetched in the background.
class Playback : public QObject {
    Q_OBJECT

public:
    /// The speed that follows highlightsOf(). Any other is rounds per second and shows every round.
    static constexpr double highlightsSpeed = 0;

    explicit Playback(const BackgroundRun& run, QObject* parent = nullptr);

    /// From the start, if the end is on show. Without a run it plays as soon as there is one.
    void play();
    void pause();
    void setSpeed(double speed);
    /// Pauses and shows a round, as soon as that is recorded; the last one if the run ends sooner.
    /// With `outcome` it shows what the amoebots know once they have heard that round.
    void seek(int round, bool outcome = false);
    void forward(Stride stride);
    void back(Stride stride);
    /// Shows these regions, without wires or marks, in place of the last round. Null undoes that.
    void endOn(std::shared_ptr<const RegionView> merged);

    bool playing() const { return m_playing; }
    double speed() const { return m_speed; }
    /// The round last asked for. moment() may still be an earlier request's.
    int position() const { return std::min(m_wanted, m_run.outline().lastRound()); }
    /// The same, even if it is not recorded yet.
    int wanted() const { return m_wanted; }
    bool wantsOutcome() const { return m_wantsOutcome; }
    /// Whether the highlights are playing, which leave no time for more than a line per step.
    bool playsHighlights() const { return m_playing && m_speed == highlightsSpeed; }
    /// Null without a run.
    const Moment* moment() const { return showsMerged() ? &m_merged : m_moment ? &*m_moment : nullptr; }
    /// Calls `use` with the RealRound on show, if there is one.
    template <class Use>
    void ifRound(const Use& use) const {
        if (const Moment* shown = moment())
            shown->ifRound(use);
    }
    bool showsMerged() const { return m_merged.regions() && atEnd(); }
    double pulse() const { return m_pulse; }
    /// Whether the last round of a finished run is on show.
    bool atEnd() const;

signals:
    /// playing(), speed() or position() changed.
    void changed();
    void momentChanged();
    void pulsed();
    void failed(const QString& reason);

private:
    void reset();
    void follow();
    void fetch();
    void show(Moment moment);
    void advance();
    void animate();
    void colourAhead();
    int millisecondsOn(int round) const;

    const BackgroundRun& m_run;
    Worker m_seeking;
    Worker m_colouring;
    std::vector<Highlight> m_highlights;
    std::optional<Moment> m_moment;
    Moment m_merged;
    /// Whether m_moment is out of date, and shown only until its round is fetched again.
    bool m_stale = false;
    int m_wanted = 0;
    bool m_wantsOutcome = false;
    /// A stride that reached past what is recorded, with the round that it started from.
    std::optional<std::pair<Stride, int>> m_stride;
    int m_colouredAhead = 0;
    bool m_playing = false;
    double m_speed = highlightsSpeed;

    QTimer m_linger;
    QTimer m_animation;
    QElapsedTimer m_sinceAsked;
    QElapsedTimer m_sinceShown;
    int m_pulseMilliseconds = 0;
    double m_pulse = 1;
};

} // namespace amoeboscope
