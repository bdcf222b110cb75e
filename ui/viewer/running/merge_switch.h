#pragma once

#include "ui/viewer/running/playback.h"
#include "ui/viewer/running/setup_model.h"

namespace amoeboscope {

/// While it is on, each verified decomposition is merged in the background and shown in place of its last round.
class MergeSwitch : public QObject {
    Q_OBJECT

public:
    MergeSwitch(const SetupModel& setup, const BackgroundRun& run, Playback& playback);

    /// Whether the chosen algorithm has regions to merge.
    bool applies() const;
    bool isOn() const { return m_on; }
    /// Turning it off cancels the work, but keeps a finished result for as long as the run lasts.
    void setOn(bool on);

    bool busy() const { return m_worker.busy(); }
    double progress() const { return m_worker.progress(); }
    /// Verified. Null while the switch is off or the work is under way.
    std::shared_ptr<const RegionView> view() const { return m_on ? m_view : nullptr; }
    /// Why the switch went off by itself.
    const QString& problem() const { return m_problem; }
    /// As Ending::writeResult, with the merged regions. Empty without a view().
    std::function<void(QIODevice&)> resultWriter() const;

signals:
    void toggled(bool on);
    /// Anything above changed, progress included.
    void changed();

private:
    void follow();

    const SetupModel& m_setup;
    const BackgroundRun& m_run;
    Playback& m_playback;
    Worker m_worker;
    QTimer m_poll;
    bool m_on = false;
    std::shared_ptr<const RegionView> m_view;
    QString m_problem;
};

} // namespace amoeboscope
