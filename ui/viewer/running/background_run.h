#pragma once

#include "core/recording/run_outline.h"
#include "ui/viewer/running/ending.h"
#include "ui/widgets/work/worker.h"

#include <QTimer>

namespace amoeboscope {

/// Runs an algorithm in the background, and then its verifier.
class BackgroundRun : public QObject {
    Q_OBJECT

public:
    enum class State {
        Idle,
        /// The algorithm cannot start on this input.
        Refused,
        /// The recording would exceed the memory budget; startUnrecorded() still works.
        TooLarge,
        Running,
        /// An election failed by chance, so another seed will help; or the run was stopped after lost beeps.
        Stopped,
        Broken,
        Cancelled,
        Finished,
    };
    enum class Verdict { None, Checking, Unchecked, NoVerifier, Valid, Invalid };

    explicit BackgroundRun(QObject* parent = nullptr);

    void start(const Algorithm& algorithm, RunInput input);
    /// Shows results only: each phase of the direct engine, or the last round of any other algorithm.
    void startUnrecorded(const Algorithm& algorithm, RunInput input);
    /// Runs the recording() again with other losses. It stays on show until the new one has reached `round`.
    void fork(Losses losses, int round);
    /// Stops the run or the verifier. The rounds so far can still be watched.
    void cancel();
    void verify();
    /// Forgets the run.
    void drop();

    /// The memory limit for a recording. The default is 3.3 GiB, or half the machine's memory if that is less.
    void setBudget(std::size_t bytes) { m_budget = bytes; }

    State state() const { return m_state; }
    Verdict verdict() const { return m_verdict; }
    /// Why the run did not start or end, or the verifier's first fault.
    const QString& problem() const { return m_problem; }
    /// While the run is refused: another algorithm that would take the structure, or null.
    const Algorithm* alternative() const { return m_alternative; }
    /// Empty until the run has finished.
    const Ending& ending() const { return m_ending; }
    /// Known once a run with losses has finished or was stopped.
    const std::optional<LossOutcome>& lossOutcome() const { return m_lossOutcome; }
    /// Whether the run has finished, or was stopped after lost beeps.
    bool ended() const { return m_state == State::Finished || m_lossOutcome; }
    /// Whether there is something to watch, or soon will be.
    bool isOnShow() const { return m_source || m_state == State::Running; }
    /// False after startUnrecorded().
    bool isRecorded() const { return m_recorded; }
    bool busy() const { return m_worker.busy(); }
    double progress() const { return m_worker.progress(); }

    const RunOutline& outline() const { return m_outline; }
    /// Null until there is something to show.
    const std::shared_ptr<RoundSource>& source() const { return m_source; }
    /// Null if the run is not recorded, even if source() holds stills.
    const std::shared_ptr<const Recording>& recording() const { return m_recording; }

signals:
    /// The state or the verdict changed.
    void changed();
    /// source() was set, cleared, or replaced by its fork.
    void sourceChanged();
    /// outline() grew.
    void grew();
    void progressed();

private:
    struct Fork {
        std::shared_ptr<const Recording> recording;
        int round;
    };

    void record(const std::shared_ptr<Recording>& recording);
    void finish(State state, const QString& problem, Ending ending, std::optional<LossOutcome> lossOutcome);
    void enter(State state, const QString& problem = {});
    void catchUp();
    void showFork();

    Worker m_worker;
    QTimer m_poll;
    std::size_t m_budget;
    State m_state = State::Idle;
    bool m_recorded = true;
    Verdict m_verdict = Verdict::None;
    QString m_problem;
    const Algorithm* m_alternative = nullptr;
    Ending m_ending;
    std::optional<LossOutcome> m_lossOutcome;
    std::optional<Fork> m_fork;
    RunOutline m_outline;
    std::shared_ptr<RoundSource> m_source;
    std::shared_ptr<const Recording> m_recording;
};

} // namespace amoeboscope
