#include "ui/viewer/panels/run_status.h"

#include "core/formats/count_of.h"
#include "core/programs/loss_outcome.h"
#include "ui/pictures/scene/theme.h"
#include "ui/widgets/parts/labels.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace amoeboscope {

RunStatus::RunStatus(RunControl& control, QWidget* parent)
    : QWidget(parent), m_control(control), m_text(richLabel("runStatus")), m_progress(new QProgressBar),
      m_button(new QPushButton) {
    m_text->setMinimumWidth(1);
    m_progress->setObjectName("runProgress");
    m_progress->setAccessibleName("Progress");
    m_progress->setFixedWidth(110);
    m_button->setObjectName("runOffer");
    m_button->setFocusPolicy(Qt::TabFocus);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_text, 1);
    layout->addWidget(m_progress);
    layout->addWidget(m_button);

    connect(m_button, &QPushButton::clicked, this, [this] {
        if (const auto accept = message().accept)
            accept();
    });
    connect(&control.run(), &BackgroundRun::changed, this, &RunStatus::refresh);
    connect(&control.run(), &BackgroundRun::progressed, this, &RunStatus::refresh);
    connect(&control.merging(), &MergeSwitch::changed, this, &RunStatus::refresh);
    connect(&control.playback(), &Playback::momentChanged, this, [this] {
        m_playbackProblem.clear();
        refresh();
    });
    connect(&control.playback(), &Playback::failed, this, [this](const QString& reason) {
        m_playbackProblem = reason;
        refresh();
    });
    refresh();
}

void RunStatus::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        refresh();
}

QString RunStatus::warning(const QString& text) const {
    return inColour("<b>" + asHtml(text) + "</b>", Theme::of(palette()).fault) + ' ';
}

RunStatus::Message RunStatus::message() const {
    BackgroundRun& run = m_control.run();
    const QString problem = asHtml(run.problem());
    const auto restart = [this] { m_control.restart(); };
    if (!m_playbackProblem.isEmpty())
        return {warning("Cannot show that round.") + asHtml(m_playbackProblem)};
    if (run.lossOutcome() && !(run.lossOutcome()->isValid() && m_control.merging().isOn()))
        return lossOutcomeMessage(*run.lossOutcome());
    switch (run.state()) {
    case BackgroundRun::State::Idle:
        return {};
    case BackgroundRun::State::Refused:
        if (const Algorithm* other = run.alternative()) {
            return {warning("Cannot start.") + problem, QString("Run %1").arg(QString::fromUtf8(other->title)),
                    [this, other] {
                        m_control.setup().setAlgorithm(*other);
                        m_control.togglePlay();
                    }};
        }
        return {warning("Cannot start.") + problem};
    case BackgroundRun::State::TooLarge:
        return {warning("Too large to record.") + problem,
                m_control.setup().algorithm().hasDirectEngine && !m_control.setup().losses().any()
                    ? QString("Show the Three Phases")
                    : QString("Show the Result"),
                [this] { m_control.playUnrecorded(); }};
    case BackgroundRun::State::Running:
        return {"Computing…", "Cancel", [&run] { run.cancel(); }};
    case BackgroundRun::State::Stopped:
        return {warning("The run failed.") + problem, "Try Another Seed", [this] { m_control.tryAnotherSeed(); }};
    case BackgroundRun::State::Broken:
        return {warning("The run broke off.") + problem, "Run Again", restart};
    case BackgroundRun::State::Cancelled:
        return {"Cancelled before the end.", "Run Again", restart};
    case BackgroundRun::State::Finished:
        break;
    }
    return resultMessage();
}

RunStatus::Message RunStatus::resultMessage() const {
    BackgroundRun& run = m_control.run();
    const QString summary =
        m_control.playback().atEnd() ? "<b>" + asHtml(run.ending().summary) + "</b><br>" : QString();
    if (run.verdict() == BackgroundRun::Verdict::Checking)
        return {summary + QString("Verifying…"), "Cancel", [&run] { run.cancel(); }};
    if (run.verdict() == BackgroundRun::Verdict::Invalid)
        return {warning("The result is not valid.") + asHtml(run.problem()), "Try Another Seed",
                [this] { m_control.tryAnotherSeed(); }};
    if (run.verdict() == BackgroundRun::Verdict::NoVerifier)
        return {summary.isEmpty() ? QString() : summary + QString::fromUtf8(uncheckedInWords)};
    if (run.verdict() != BackgroundRun::Verdict::Valid)
        return {summary + QString("Not verified. %1").arg(asHtml(run.problem())), "Verify", [&run] { run.verify(); }};
    MergeSwitch& merging = m_control.merging();
    const auto turnOff = [&merging] { merging.setOn(false); };
    if (merging.busy())
        return {summary + QString("Merging centrally…"), "Cancel", turnOff};
    if (!merging.problem().isEmpty())
        return {warning("Cannot merge.") + asHtml(merging.problem())};
    if (summary.isEmpty())
        return {};
    const SetupModel& setup = m_control.setup();
    const Phase until = setup.takesUntil() ? setup.until() : Phase::Convex;
    const QString verdict = "✓ " + asHtml(QString::fromUtf8(verifiedInWords(setup.algorithm(), {until})));
    if (!merging.applies())
        return {summary + verdict};
    if (const std::shared_ptr<const RegionView> view = merging.view()) {
        const QString counts = QString("<b>%1, merged centrally into %L2</b><br>")
                                   .arg(countOf(view->unmerged->regions.count(), "region"))
                                   .arg(view->regions.count());
        return {counts + verdict, "Unmerge", turnOff};
    }
    return {summary + verdict, "Merge", [this] { m_control.showMerged(); }};
}

RunStatus::Message RunStatus::lossOutcomeMessage(const LossOutcome& lossOutcome) const {
    const BackgroundRun& run = m_control.run();
    const QString lost = asHtml(QString::fromStdString(lostInWords(lossOutcome)));
    const QString headline = QString::fromUtf8(headlineOf(lossOutcome)) + '.';
    // Before the last round, keep it brief: the caption needs the room to report the damage.
    if (m_control.playback().position() < run.outline().lastRound())
        return {.html = lost + "<br>" + (lossOutcome.isValid() ? headline : warning(headline)), .brief = true};
    if (lossOutcome.isValid())
        return {"<b>" + asHtml(run.ending().summary) + ".</b> " + lost + (lossOutcome.checked ? "<br>✓ " : "<br>") +
                headline};
    return {warning(headline) + lost + ' ' + asHtml(run.problem()), "Take Back", [this] { m_control.setLosses({}); }};
}

void RunStatus::refresh() {
    const Message current = message();
    // A problem may be long, so it shares the row and wraps. Anything else takes just the width that it needs.
    const MergeSwitch& merging = m_control.merging();
    const bool problem = (!m_control.run().problem().isEmpty() && !current.brief) || !merging.problem().isEmpty() ||
                         !m_playbackProblem.isEmpty();
    m_text->setWordWrap(problem);
    m_text->setAlignment((problem ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    m_text->setSizePolicy(problem ? QSizePolicy::Ignored : QSizePolicy::Preferred, QSizePolicy::Ignored);
    QSizePolicy policy = sizePolicy();
    policy.setHorizontalStretch(problem ? 1 : 0);
    setSizePolicy(policy);
    m_text->setText(current.html);
    m_text->setToolTip(problem ? "<p>" + current.html + "</p>" : QString());
    m_progress->setVisible(m_control.run().busy() || merging.busy());
    m_progress->setValue(static_cast<int>(100 * (merging.busy() ? merging.progress() : m_control.run().progress())));
    m_button->setText(current.offer);
    m_button->setAccessibleName(current.offer.isEmpty() ? QString("Cancel") : current.offer);
    m_button->setVisible(!current.offer.isEmpty());
    setVisible(!current.html.isEmpty());
}

} // namespace amoeboscope
