#include "ui/viewer/guide/guide.h"

#include "ui/drawing/canvas/canvas.h"
#include "ui/drawing/document/document.h"
#include "ui/narration/tour/guided_tour.h"

#include <QEvent>

#include <algorithm>
#include <cmath>

namespace amoeboscope {

Guide::Guide(RunControl& control, Canvas& canvas) : m_control(control), m_canvas(canvas) {
    m_flight.setDuration(500);
    m_flight.setEasingCurve(QEasingCurve::InOutCubic);
    m_flight.setStartValue(0.0);
    m_flight.setEndValue(1.0);
    connect(&m_flight, &QVariantAnimation::valueChanged, this, [this](const QVariant& value) {
        const double share = value.toDouble();
        m_canvas.setViewport({.centre = m_takeOff.centre + (m_landing.centre - m_takeOff.centre) * share,
                              .spacing = m_takeOff.spacing * std::pow(m_landing.spacing / m_takeOff.spacing, share)});
    });
    canvas.installEventFilter(this);
    connect(&control.run(), &BackgroundRun::changed, this, &Guide::followRun);
    connect(&control, &RunControl::stopped, this, &Guide::end);
    // The guided tour explains the unmerged regions, so toggling merging ends it.
    connect(&control.merging(), &MergeSwitch::toggled, this, &Guide::end);
    connect(&control.setup(), &SetupModel::lossesChanged, this, &Guide::end);
    connect(&control.playback(), &Playback::momentChanged, this, &Guide::followRound);
    connect(&m_writing, &Worker::failed, this, [this](const QString& reason) {
        end();
        emit failed(reason);
    });
    connect(&m_growing, &Worker::failed, this, [this](const QString& reason) {
        m_pages.back().passage.paragraphs.back().text = QString("The larger run failed: %1").arg(reason);
        emit changed();
    });
}

void Guide::startAt(int page) {
    if (m_on)
        return;
    // What is left of a cancelled or unrecorded run has nothing to explain.
    const BackgroundRun& run = m_control.run();
    if (!run.isRecorded() || (run.state() != BackgroundRun::State::Running && !run.ended()))
        m_control.stop();
    m_control.merging().setOn(false);
    m_on = true;
    m_index = page;
    emit toggled(true);
    m_control.playback().pause();
    m_control.prepare();
    followRun();
    emit changed();
}

void Guide::end() {
    if (!std::exchange(m_on, false))
        return;
    m_writing.cancel();
    m_growing.cancel();
    m_flight.stop();
    m_growthAsked = false;
    m_index = 0;
    // An edit ends the tour too, and the drawing must not move under the pointer then.
    if (!std::exchange(m_pages, {}).empty() && m_control.run().source())
        m_canvas.fit();
    emit toggled(false);
    emit changed();
}

void Guide::next() {
    if (m_pages.empty())
        return;
    if (m_index + 1 < std::ssize(m_pages))
        turnTo(m_index + 1);
    else
        end();
}

void Guide::back() {
    if (!m_pages.empty() && m_index > 0)
        turnTo(m_index - 1);
}

bool Guide::isOnPage() const {
    const Moment* const moment = m_control.playback().moment();
    return page() && moment && moment->round == page()->round && moment->info.outcome == page()->needsOutcome();
}

std::vector<Guide::Offer> Guide::offers() {
    const std::shared_ptr<const Recording> recording = m_control.run().recording();
    if (m_pages.empty() || page() != &m_pages.back() || !recording || recording->input().losses.any())
        return {};
    const bool anyCut = std::ranges::any_of(m_control.run().outline().rounds(), &RoundInfo::cuts);
    std::vector<Offer> offers;
    if (const auto& sequels = recording->algorithm().sequels) {
        for (const Sequel& sequel : sequels(recording->input().parameters, anyCut))
            offers.push_back(tourOffer(sequel));
    }
    if (anyCut && m_control.merging().applies()) {
        offers.push_back({"Which Cuts Were Needed?", [this] {
                              end();
                              m_control.showMerged();
                          }});
    }
    return offers;
}

Guide::Offer Guide::tourOffer(const Sequel& sequel) {
    return {QString::fromUtf8(sequel.title), [this, algorithm = AlgorithmRef(sequel.algorithm), until = sequel.until] {
                const bool repeats = algorithm == &m_control.setup().algorithm();
                m_control.setup().setAlgorithm(*algorithm);
                m_control.setup().setUntil(until);
                // A reader who has just seen the same steps goes straight to the result.
                startAt(repeats ? -2 : 0);
            }};
}

Scene Guide::sceneOver(Scene scene) const {
    if (isOnPage())
        return page()->appliedTo(std::move(scene));
    if (page() && page()->step && scene.frame && page()->step == scene.frame->info().step)
        scene.focus = page()->focus;
    return scene;
}

void Guide::followRun() {
    const BackgroundRun& run = m_control.run();
    if (!m_on || run.state() == BackgroundRun::State::Idle || run.state() == BackgroundRun::State::Running)
        return;
    if (!run.ended()) {
        end();
    } else if (m_pages.empty() && !m_writing.busy()) {
        m_writing.run([recording = run.recording()](const Job& job) { return guidedTour(recording, job); },
                      [this](std::vector<GuidePage> pages) {
                          m_pages = std::move(pages);
                          const int count = static_cast<int>(m_pages.size());
                          turnTo(std::clamp(m_index < 0 ? count + m_index : m_index, 0, count - 1));
                      });
    }
}

void Guide::followRound() {
    const Playback& playback = m_control.playback();
    const Moment* const moment = playback.moment();
    if (!page() || !moment || moment->round != playback.position() || moment->info.outcome != playback.wantsOutcome())
        return;
    if (!isOnPage() && page()->step != moment->info.step) {
        auto found = std::ranges::find(m_pages, moment->info.step, &GuidePage::step);
        // One page may sum up several steps.
        if (found == m_pages.end())
            found = std::ranges::lower_bound(m_pages, moment->round, {}, &GuidePage::round);
        m_index = static_cast<int>(found - m_pages.begin());
        fly();
    }
    emit changed();
}

void Guide::turnTo(int index) {
    m_index = index;
    m_control.playback().seek(page()->round, page()->needsOutcome());
    if (const Recording& run = *m_control.run().recording();
        page() == &m_pages.back() && canMeasureGrowth(run.algorithm(), run.input()))
        measureGrowthOnce();
    fly();
    emit changed();
}

void Guide::measureGrowthOnce() {
    if (std::exchange(m_growthAsked, true))
        return;
    m_pages.back().passage.paragraphs.push_back({{}, "Running a structure a thousand times larger…"});
    m_growing.run([recording = m_control.run().recording()](
                      const Job& job) { return measureGrowth(recording->algorithm(), recording->input(), job); },
                  [this](const Growth& growth) {
                      m_pages.back().passage.paragraphs.back() = paragraphOn(growth);
                      emit changed();
                  });
}

void Guide::fly() {
    m_flight.stop();
    m_takeOff = m_canvas.viewport();
    m_landing = page()->viewIn(m_canvas.size(), *m_canvas.document().structure());
    if (m_takeOff != m_landing)
        m_flight.start();
}

bool Guide::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize && page())
        fly();
    return false;
}

} // namespace amoeboscope
