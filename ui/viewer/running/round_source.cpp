#include "ui/viewer/running/round_source.h"

namespace amoeboscope {

RecordedRounds::RecordedRounds(std::shared_ptr<const Recording> recording)
    : m_recording(std::move(recording)), m_scenes(m_recording) {}

Moment RecordedRounds::at(int round, const Job& job) {
    regionsAt(round - 1, job);
    const std::scoped_lock lock(m_mutex);
    std::optional<Frame> before;
    if (round > 0)
        before = m_latest && m_latest->round() == round - 1 ? *m_latest : m_scenes.player().seek(round - 1);
    job.checkpoint(0);
    const Scene scene = m_scenes.at(round);
    m_latest = scene.frame;
    Moment moment(round, info(round), scene, before);
    if (before)
        moment.facts = roundFacts(*before, *m_latest);
    if (scene.damage)
        moment.facts.append(" ").append(damageInWords(*scene.damage, round));
    return moment;
}

Moment RecordedRounds::outcomeOf(int round, const Job& job) {
    regionsAt(round, job);
    const std::scoped_lock lock(m_mutex);
    const Frame before = m_scenes.player().seek(round);
    const Scene scene = m_scenes.outcomeOf(round);
    return {round, scene.frame->info(), scene, before};
}

Frame RecordedRounds::frameAt(int round) {
    const std::scoped_lock lock(m_mutex);
    return m_scenes.player().seek(round);
}

/// With a player of its own, so that the round on show need not wait.
std::optional<int> RecordedRounds::find(const Watch& watch, int round, bool forwards, const Job& job) const {
    return Player(m_recording).find(watch, round, forwards, job);
}

/// Cut by cut, so that a cancelled request or another thread need not wait for them all.
std::shared_ptr<const RegionView> RecordedRounds::regionsAt(int round, const Job& job) {
    std::shared_ptr<const RegionView> regions;
    for (int cutting = 1; cutting <= round; ++cutting) {
        if (!info(cutting).cuts && !info(cutting).cutsNothing)
            continue;
        job.checkpoint(0);
        const std::scoped_lock lock(m_mutex);
        regions = m_scenes.regionsAt(cutting);
    }
    return regions;
}

ResultStills::ResultStills(std::vector<Moment> stills) : m_stills(std::move(stills)) {
    m_stills.insert(m_stills.begin(), Moment{});
    for (int number = 0; number < std::ssize(m_stills); ++number)
        m_stills[number].round = number;
}

} // namespace amoeboscope
