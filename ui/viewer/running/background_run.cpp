#include "ui/viewer/running/background_run.h"

#include "core/formats/count_of.h"
#include "core/programs/loss_outcome.h"

#include <QLocale>

#ifdef Q_OS_UNIX
#include <unistd.h>
#endif

namespace amoeboscope {
namespace {

std::size_t defaultBudget() {
    // Enough for three million amoebots, and well within 4 GiB.
    qint64 bytes = qint64{3380} << 20;
#ifdef _SC_PHYS_PAGES
    if (const qint64 pages = sysconf(_SC_PHYS_PAGES); pages > 0)
        bytes = std::min(bytes, pages * sysconf(_SC_PAGESIZE) / 2);
#endif
    return static_cast<std::size_t>(bytes);
}

/// What comes back from the background: a state, and what that state needs.
struct RunReport {
    BackgroundRun::State state;
    QString problem = {};
    Ending ending = {};
    std::optional<LossOutcome> lossOutcome = {};
    std::shared_ptr<Recording> recording = {};
    std::shared_ptr<RoundSource> source = {};
    const Algorithm* alternative = nullptr;
};

template <class Run>
RunReport reportOn(const Run& run) {
    try {
        const Ending ending = run();
        return {BackgroundRun::State::Finished, {}, ending, ending.result ? ending.result->lossOutcome : std::nullopt};
    } catch (const RunFailed& failure) {
        return {BackgroundRun::State::Stopped,
                QString::fromUtf8(failure.what()),
                {},
                failure.lost > 0 ? std::optional(lossOutcomeOf(failure)) : std::nullopt};
    }
}

RunReport prepareRecording(const Algorithm& algorithm, const RunInput& input, std::size_t budget) {
    if (const auto refusal = whyNotRunnable(algorithm, input))
        return {.state = BackgroundRun::State::Refused,
                .problem = QString::fromUtf8(*refusal),
                .alternative = alternativeTo(algorithm, input)};
    if (const std::size_t bytes = Recording::estimateBytes(algorithm, input.structure->size(), input.losses.any());
        bytes > budget) {
        const auto inWords = [](std::size_t size) {
            return QLocale(QLocale::English).formattedDataSize(static_cast<qint64>(size), 1);
        };
        return {BackgroundRun::State::TooLarge,
                QString("Recording every round of %1 would take about %2 of memory; the budget is %3.")
                    .arg(countOf(input.structure->size(), "amoebot"), inWords(bytes), inWords(budget))};
    }
    const auto recording = freedInBackground(std::make_shared<Recording>(algorithm, input));
    return {.state = BackgroundRun::State::Running,
            .recording = recording,
            .source = freedInBackground(std::make_shared<RecordedRounds>(recording))};
}

} // namespace

BackgroundRun::BackgroundRun(QObject* parent) : QObject(parent), m_budget(defaultBudget()) {
    m_poll.setInterval(50);
    connect(&m_poll, &QTimer::timeout, this, [this] {
        catchUp();
        emit progressed();
    });
    connect(&m_worker, &Worker::failed, this, [this](const QString& reason) {
        if (m_verdict == Verdict::Checking)
            m_verdict = Verdict::Unchecked;
        enter(m_state == State::Finished ? m_state : State::Broken, reason);
    });
}

void BackgroundRun::start(const Algorithm& algorithm, RunInput input) {
    drop();
    m_recorded = true;
    m_worker.run([algorithm = AlgorithmRef(&algorithm), input = std::move(input),
                  budget = m_budget](const Job&) { return prepareRecording(*algorithm, input, budget); },
                 [this](const RunReport& report) {
                     m_alternative = report.alternative;
                     if (!report.recording) {
                         enter(report.state, report.problem);
                         return;
                     }
                     m_recording = report.recording;
                     m_source = report.source;
                     record(report.recording);
                     emit sourceChanged();
                 });
    enter(State::Running);
}

void BackgroundRun::fork(Losses losses, int round) {
    // Starting again drops the recording, which may hold the last reference to the algorithm.
    const AlgorithmRef kept = &m_recording->algorithm();
    const Algorithm& algorithm = *kept;
    RunInput input = m_recording->input();
    const bool undisturbed = !input.losses.any() && m_state == State::Finished;
    input.losses = std::move(losses);
    if (Recording::estimateBytes(algorithm, input.structure->size(), input.losses.any()) > m_budget) {
        start(algorithm, std::move(input));
        return;
    }
    const auto recording = freedInBackground(std::make_shared<Recording>(
        algorithm, std::move(input), undisturbed ? m_recording : m_recording->undisturbed()));
    m_fork = Fork{recording, round};
    m_verdict = Verdict::None;
    m_ending = {};
    m_lossOutcome.reset();
    record(recording);
    enter(State::Running);
}

void BackgroundRun::showFork() {
    m_recording = std::exchange(m_fork, {})->recording;
    m_source = freedInBackground(std::make_shared<RecordedRounds>(m_recording));
    m_outline = outlineOf(*m_recording);
    emit sourceChanged();
    emit grew();
}

void BackgroundRun::record(const std::shared_ptr<Recording>& recording) {
    m_worker.run(
        [recording](const Job& job) {
            return reportOn(
                [&] { return endingOf(recording->algorithm(), recording->input(), recording->record(job)); });
        },
        [this](RunReport report) {
            finish(report.state, report.problem, std::move(report.ending), report.lossOutcome);
        });
}

void BackgroundRun::startUnrecorded(const Algorithm& algorithm, RunInput input) {
    drop();
    m_recorded = false;
    m_worker.run([algorithm = AlgorithmRef(&algorithm), input = std::move(input)](
                     const Job& job) { return reportOn([&] { return runUnrecorded(*algorithm, input, job); }); },
                 [this](RunReport report) {
                     finish(report.state, report.problem, std::move(report.ending), report.lossOutcome);
                 });
    enter(State::Running);
}

void BackgroundRun::finish(State state, const QString& problem, Ending ending, std::optional<LossOutcome> lossOutcome) {
    m_ending = std::move(ending);
    m_lossOutcome = std::move(lossOutcome);
    if (m_ending.stills) {
        m_source = m_ending.stills;
        emit sourceChanged();
    }
    if (state != State::Finished) {
        enter(state, problem);
    } else if (m_lossOutcome) {
        m_verdict = !m_lossOutcome->checked    ? Verdict::NoVerifier
                    : m_lossOutcome->isValid() ? Verdict::Valid
                                               : Verdict::Invalid;
        enter(state, QString::fromUtf8(m_lossOutcome->reason));
    } else if (m_ending.verifier) {
        verify();
    } else {
        m_verdict = Verdict::NoVerifier;
        enter(state);
    }
}

void BackgroundRun::verify() {
    if (!m_ending.verifier)
        return;
    m_verdict = Verdict::Checking;
    m_worker.run(m_ending.verifier, [this](const std::optional<std::string>& fault) {
        m_verdict = fault ? Verdict::Invalid : Verdict::Valid;
        enter(State::Finished, QString::fromUtf8(fault.value_or("")));
    });
    enter(State::Finished);
}

void BackgroundRun::cancel() {
    if (!busy())
        return;
    m_worker.cancel();
    if (m_verdict == Verdict::Checking)
        m_verdict = Verdict::Unchecked;
    enter(m_state == State::Running ? State::Cancelled : m_state);
}

void BackgroundRun::drop() {
    if (m_state == State::Idle)
        return;
    m_worker.cancel();
    m_state = State::Idle;
    m_verdict = Verdict::None;
    m_ending = {};
    m_lossOutcome.reset();
    m_fork.reset();
    m_outline = {};
    m_recording.reset();
    m_source.reset();
    emit sourceChanged();
    enter(State::Idle);
}

void BackgroundRun::enter(State state, const QString& problem) {
    if (m_fork && state != State::Running)
        showFork();
    catchUp();
    m_state = state;
    m_problem = problem;
    if (busy())
        m_poll.start();
    else
        m_poll.stop();
    emit changed();
}

void BackgroundRun::catchUp() {
    if (m_fork && m_fork->recording->lastRound() < std::max(1, m_fork->round))
        return;
    if (m_fork)
        showFork();
    // Ignore a round that a cancelled recording adds afterwards.
    const int last = m_source && m_state == State::Running ? m_source->lastRound() : 0;
    if (last <= m_outline.lastRound())
        return;
    while (m_outline.lastRound() < last)
        m_outline.append(m_source->info(m_outline.lastRound() + 1));
    emit grew();
}

} // namespace amoeboscope
