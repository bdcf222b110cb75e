#include "ui/viewer/running/merge_switch.h"

#include "core/formats/result_file.h"
#include "core/grid/topology.h"
#include "core/merging/merging.h"

#include <utility>

namespace amoeboscope {

MergeSwitch::MergeSwitch(const SetupModel& setup, const BackgroundRun& run, Playback& playback)
    : m_setup(setup), m_run(run), m_playback(playback) {
    m_poll.setInterval(50);
    connect(&m_poll, &QTimer::timeout, this, &MergeSwitch::changed);
    connect(&run, &BackgroundRun::changed, this, &MergeSwitch::follow);
    connect(&setup, &SetupModel::changed, this, [this] { setOn(m_on); });
    connect(&m_worker, &Worker::failed, this, [this](const QString& reason) {
        m_problem = reason;
        setOn(false);
    });
}

bool MergeSwitch::applies() const {
    return m_setup.algorithm().result == Algorithm::Result::Regions;
}

void MergeSwitch::setOn(bool on) {
    on = on && applies();
    if (std::exchange(m_on, on) == on)
        return;
    if (on)
        m_problem.clear();
    follow();
    emit toggled(on);
}

void MergeSwitch::follow() {
    const bool valid = m_run.verdict() == BackgroundRun::Verdict::Valid;
    if (!valid) {
        m_view.reset();
        m_problem.clear();
    }
    if (!valid || !m_on) {
        m_worker.cancel();
    } else if (!m_view && !busy()) {
        m_worker.run(
            [source = m_run.source(), input = m_setup.input()](const Job& job) {
                const auto cut = source->at(source->lastRound(), job.part(0, 0)).regions();
                Regions merged = mergeAndVerify(*input.structure, cut->regions, input.seed, job);
                return freedInBackground(makeMergedView(*input.structure, cut, std::move(merged)));
            },
            [this](std::shared_ptr<const RegionView> merged) {
                m_view = std::move(merged);
                follow();
            });
    }
    if (busy())
        m_poll.start();
    else
        m_poll.stop();
    m_playback.endOn(view());
    emit changed();
}

std::function<void(QIODevice&)> MergeSwitch::resultWriter() const {
    if (!view())
        return {};
    return [merged = view(), algorithm = AlgorithmRef(&m_setup.algorithm()), input = m_setup.input(),
            run = m_run.ending().result](QIODevice& device) {
        if (run)
            writeRunResult(device, *algorithm, input, *run, &merged->regions);
        else
            writeDirectResult(
                device, {input.structure, Phase::Convex, countHoles(*input.structure), merged->regions.amoebots, true},
                input.seed);
    };
}

} // namespace amoeboscope
