#include "ui/viewer/running/run_control.h"

#include "ui/drawing/document/document.h"

#include <limits>

namespace amoeboscope {

RunControl::RunControl(const Document& document, QObject* parent)
    : QObject(parent), m_document(document), m_setup(document), m_playback(m_run) {
    connect(&document, &Document::edited, this, &RunControl::stop);
    connect(&m_setup, &SetupModel::changed, this, &RunControl::stop);
    connect(&document, &Document::settled, this, [this] {
        if (const auto command = std::exchange(m_waiting, {}))
            command();
    });
}

void RunControl::togglePlay() {
    if (m_playback.playing())
        m_playback.pause();
    else
        withRun([this] {
            m_playback.play();
            emit watchingBegan();
        });
}

void RunControl::forward(Stride stride) {
    withRun([this, stride] { m_playback.forward(stride); });
}

void RunControl::seek(int round) {
    withRun([this, round] { m_playback.seek(round); });
}

void RunControl::toEnd() {
    seek(std::numeric_limits<int>::max());
}

void RunControl::showMerged() {
    m_merging.setOn(true);
    // Only verified regions are merged.
    if (m_run.verdict() == BackgroundRun::Verdict::Unchecked)
        m_run.verify();
    toEnd();
}

void RunControl::prepare() {
    withRun([] {});
}

void RunControl::restart() {
    stop();
    togglePlay();
}

void RunControl::tryAnotherSeed() {
    m_setup.setSeed(m_setup.seed() + 1);
    togglePlay();
}

void RunControl::setLosses(const SavedLosses& losses) {
    if (losses == m_setup.losses())
        return;
    m_setup.setLosses(losses);
    if (!m_run.recording()) {
        stop();
        return;
    }
    m_playback.seek(m_playback.position());
    m_run.fork(losses.on(*m_run.recording()->input().structure), m_playback.position());
}

void RunControl::playUnrecorded() {
    whenSettled([this] {
        m_run.startUnrecorded(m_setup.algorithm(), m_setup.input());
        m_playback.play();
        emit watchingBegan();
    });
}

void RunControl::returnTo(int round, bool recorded) {
    if (recorded)
        m_run.start(m_setup.algorithm(), m_setup.input());
    else
        m_run.startUnrecorded(m_setup.algorithm(), m_setup.input());
    m_playback.seek(round);
}

void RunControl::stop() {
    m_waiting = {};
    m_run.drop();
    emit stopped();
}

void RunControl::withRun(const std::function<void()>& command) {
    whenSettled([this, command] {
        if (!m_run.source() && !m_run.busy()) {
            m_run.start(m_setup.algorithm(), m_setup.input());
            emit watchingBegan();
        }
        command();
    });
}

void RunControl::whenSettled(std::function<void()> command) {
    if (m_document.isSettled())
        command();
    else
        m_waiting = std::move(command);
}

} // namespace amoeboscope
