#include "ui/viewer/panels/run_status.h"

#include "core/formats/count_of.h"
#include "core/programs/aftermath.h"
#include "core/programs/programs.h"
#include "ui/pictures/scene/theme.h"
#include "ui/viewer/running/words.h"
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
    m_progress->setAccessibleName(tr("Progress"));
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
        return {warning(tr("Cannot show that round.")) + asHtml(m_playbackProblem)};
    if (run.aftermath() && !(run.aftermath()->isValid() && m_control.merging().isOn()))
        return aftermathMessage(*run.aftermath());
    switch (run.state()) {
    case BackgroundRun::State::Idle:
        return {};
    case BackgroundRun::State::Refused:
        if (const Algorithm* other = run.alternative()) {
            return {warning(tr("Cannot start.")) + problem, tr("Run %1").arg(fromCore(other->title)), [this, other] {
                        m_control.setup().setAlgorithm(*other);
                        m_control.togglePlay();
                    }};
        }
        return {warning(tr("Cannot start.")) + problem};
    case BackgroundRun::State::TooLarge:
        return {warning(tr("Too large to record.")) + problem,
                isDecomposition(m_control.setup().algorithm()) && !m_control.setup().losses().any()
                    ? tr("Show the Three Phases")
                    : tr("Show the Result"),
                [this] { m_control.playUnrecorded(); }};
    case BackgroundRun::State::Running:
        return {tr("Computing…"), tr("Cancel"), [&run] { run.cancel(); }};
    case BackgroundRun::State::Unlucky:
        return {warning(tr("The run failed.")) + problem, tr("Try Another Seed"),
                [this] { m_control.tryAnotherSeed(); }};
    case BackgroundRun::State::Broken:
        return {warning(tr("The run broke off.")) + problem, tr("Run Again"), restart};
    case BackgroundRun::State::Cancelled:
        return {tr("Cancelled before the end."), tr("Run Again"), restart};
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
        return {summary + tr("Verifying…"), tr("Cancel"), [&run] { run.cancel(); }};
    if (run.verdict() == BackgroundRun::Verdict::Invalid)
        return {warning(tr("The result is not valid.")) + asHtml(run.problem()), tr("Try Another Seed"),
                [this] { m_control.tryAnotherSeed(); }};
    if (run.verdict() != BackgroundRun::Verdict::Valid)
        return {summary + tr("Not verified. %1").arg(asHtml(run.problem())), tr("Verify"), [&run] { run.verify(); }};
    if (isDecomposition(m_control.setup().algorithm()))
        return decompositionMessage(summary);
    if (summary.isEmpty())
        return {};
    if (!run.ending().lesson.isEmpty())
        return {summary + tr("✓ Verified: shortest within each region")};
    if (&m_control.setup().algorithm() == &regionTreesAlgorithm())
        return {summary + tr("✓ Verified: shortest in the whole structure")};
    return {summary + tr("✓ Verified against the definition")};
}

RunStatus::Message RunStatus::decompositionMessage(const QString& summary) const {
    MergeSwitch& merging = m_control.merging();
    const auto turnOff = [&merging] { merging.setOn(false); };
    if (merging.busy())
        return {summary + tr("Merging centrally…"), tr("Cancel"), turnOff};
    if (!merging.problem().isEmpty())
        return {warning(tr("Cannot merge.")) + asHtml(merging.problem())};
    if (summary.isEmpty())
        return {};
    const QString verdict = tr("✓ Verified: every region is simple and convex");
    if (const std::shared_ptr<const RegionView> view = merging.view()) {
        const QString counts = tr("<b>%1, merged centrally into %L2</b><br>")
                                   .arg(countOf(view->unmerged->regions.count(), "region"))
                                   .arg(view->regions.count());
        return {counts + verdict, tr("Unmerge"), turnOff};
    }
    return {summary + verdict, tr("Merge"), [this] { m_control.showMerged(); }};
}

RunStatus::Message RunStatus::aftermathMessage(const Aftermath& aftermath) const {
    const BackgroundRun& run = m_control.run();
    const QString lost = asHtml(QString::fromStdString(lostInWords(aftermath)));
    const QString headline = QString::fromUtf8(headlineOf(aftermath)) + '.';
    // On the way, the caption needs the room to count the damage.
    if (m_control.playback().position() < run.outline().lastRound())
        return {.html = lost + "<br>" + (aftermath.isValid() ? headline : warning(headline)), .brief = true};
    if (aftermath.isValid())
        return {"<b>" + asHtml(run.ending().summary) + ".</b> " + lost + "<br>✓ " + headline};
    return {warning(headline) + lost + ' ' + asHtml(run.problem()), tr("Take Back"),
            [this] { m_control.setLosses({}); }};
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
    m_button->setAccessibleName(current.offer.isEmpty() ? tr("Cancel") : current.offer);
    m_button->setVisible(!current.offer.isEmpty());
    setVisible(!current.html.isEmpty());
}

} // namespace amoeboscope
