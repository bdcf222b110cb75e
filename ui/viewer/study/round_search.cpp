#include "ui/viewer/study/round_search.h"

#include "core/simulator/memory.h"
#include "ui/widgets/style/icons.h"

#include <QAction>

namespace amoeboscope {

RoundSearch::RoundSearch(RunControl& control, const Study& study)
    : m_control(control), m_study(study), m_algorithm(&control.setup().algorithm()) {
    for (const bool forwards : {false, true}) {
        auto* action = new QAction(themedIcon(forwards ? "next-round" : "previous-round"), {}, this);
        action->setObjectName(forwards ? "next-event" : "previous-event");
        action->setShortcut(QKeySequence(forwards ? "N" : "Shift+N"));
        connect(action, &QAction::triggered, this, [this, forwards] { search(forwards); });
        m_actions << action;
    }
    connect(&control.setup(), &SetupModel::changed, this, [this] {
        if (std::exchange(m_algorithm, &m_control.setup().algorithm()) != &m_control.setup().algorithm())
            setField({});
    });
    const auto startOver = [this] {
        m_searching.cancel();
        refreshActions();
    };
    connect(this, &RoundSearch::changed, this, startOver);
    connect(&study, &Study::inspectedChanged, this, startOver);
    connect(&control.run(), &BackgroundRun::sourceChanged, this, startOver);
    connect(&m_searching, &Worker::failed, this, &RoundSearch::remarked);
    refreshActions();
}

QStringList RoundSearch::fieldNames() const {
    QStringList names;
    for (const Field& field : m_algorithm->layout->fields())
        names << QString::fromUtf8(field.part) + ": " + QString::fromUtf8(field.name);
    return names;
}

void RoundSearch::setField(std::optional<int> field) {
    m_field = field;
    emit changed();
}

void RoundSearch::refreshActions() {
    const QString what = m_field ? QString("Change of “%1”").arg(fieldNames().at(*m_field)) : QString("Beep");
    m_actions.front()->setText(QString("Its Pre&vious %1").arg(what));
    m_actions.back()->setText(QString("Its &Next %1").arg(what));
    for (QAction* action : std::as_const(m_actions)) {
        action->setToolTip(
            QString("%1 (%2)").arg(action->iconText(), action->shortcut().toString(QKeySequence::NativeText)));
        action->setEnabled(m_study.inspected() && m_control.run().recording());
    }
}

void RoundSearch::search(bool forwards) {
    Playback& playback = m_control.playback();
    playback.pause();
    const int from = playback.position();
    const bool complete = !forwards || m_control.run().state() != BackgroundRun::State::Running;
    m_searching.run([source = std::static_pointer_cast<RecordedRounds>(m_control.run().source()),
                     watch = Watch{m_study.inspected()->amoebot, m_field}, from,
                     forwards](const Job& job) { return source->find(watch, from, forwards, job); },
                    [this, &playback, from, forwards, complete](std::optional<int> round) {
                        // The user has gone elsewhere meanwhile.
                        if (playback.position() != from || playback.playing())
                            return;
                        if (round) {
                            playback.seek(*round);
                            return;
                        }
                        const QString what = m_field ? QString("“%1” does not change").arg(fieldNames().at(*m_field))
                                                     : QString("It does not beep");
                        emit remarked((!forwards  ? QString("%1 before round %2.")
                                       : complete ? QString("%1 after round %2.")
                                                  : QString("%1 after round %2, as far as the run is computed."))
                                          .arg(what, QString::number(from)));
                    });
}

} // namespace amoeboscope
