#include "ui/viewer/running/round_source.h"

namespace amoeboscope {

RecordedRounds::RecordedRounds(std::shared_ptr<const Recording> recording)
    : m_recording(std::move(recording)), m_scenes(m_recording) {}

Moment RecordedRounds::at(int round, const Job& job) {
    regionsAt(round - 1, job);
    const std::scoped_lock lock(m_mutex);
    Moment moment{.round = round, .info = info(round)};
    if (round > 0)
        moment.before = m_latest && m_latest->round() == round - 1 ? *m_latest : m_scenes.player().seek(round - 1);
    job.checkpoint(0);
    moment.scene = m_scenes.at(round);
    m_latest = moment.scene.frame;
    if (moment.before)
        moment.facts = roundFacts(*moment.before, *m_latest);
    if (moment.scene.damage)
        moment.facts.append(" ").append(damageInWords(*moment.scene.damage, round));
    return moment;
}

Moment RecordedRounds::outcomeOf(int round, const Job& job) {
    regionsAt(round, job);
    const std::scoped_lock lock(m_mutex);
    Moment moment{.round = round, .before = m_scenes.player().seek(round)};
    moment.scene = m_scenes.outcomeOf(round);
    moment.info = moment.scene.frame->info();
    return moment;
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
