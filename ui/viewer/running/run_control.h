#pragma once

#include "ui/viewer/running/merge_switch.h"
#include "ui/viewer/running/playback.h"
#include "ui/viewer/running/setup_model.h"

namespace amoeboscope {

/// The viewer's commands. Those that need a run start one, and any change to the drawing or the setup drops it.
class RunControl : public QObject {
    Q_OBJECT

public:
    explicit RunControl(const Document& document, QObject* parent = nullptr);

    SetupModel& setup() { return m_setup; }
    BackgroundRun& run() { return m_run; }
    Playback& playback() { return m_playback; }
    MergeSwitch& merging() { return m_merging; }

    void togglePlay();
    void forward(Stride stride);
    void seek(int round);
    void toEnd();
    /// Turns merging on and goes to the result.
    void showMerged();
    /// Starts a run if there is none, without playing it.
    void prepare();
    void restart();
    void tryAnotherSeed();
    /// Forks the run, if one is recorded, and stays on the round.
    void setLosses(const SavedLosses& losses);
    void playUnrecorded();
    /// Runs the amoebots again for Undo, and pauses on a round. The document must be settled.
    void returnTo(int round, bool recorded);
    void stop();

signals:
    /// The user pressed Play, or started a run in another way.
    void watchingBegan();
    /// The run was dropped, if there was one.
    void stopped();

private:
    void withRun(const std::function<void()>& command);
    void whenSettled(std::function<void()> command);

    const Document& m_document;
    SetupModel m_setup;
    BackgroundRun m_run;
    Playback m_playback;
    MergeSwitch m_merging{m_setup, m_run, m_playback};
    /// The command to run once the snapshot of a large drawing is ready.
    std::function<void()> m_waiting;
};

} // namespace amoeboscope
