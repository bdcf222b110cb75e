#include "ui/pictures/scene/round_scenes.h"

#include "core/programs/loss_outcome.h"
#include "ui/pictures/scene/detour_view.h"
#include "ui/pictures/scene/witness.h"

namespace amoeboscope {

QString lossNoteOf(const Recording& recording) {
    return QString::fromStdString(lossNote(recording.input(), recording.lossOutcome()));
}

RoundScenes::RoundScenes(std::shared_ptr<const Recording> recording)
    : m_recording(std::move(recording)), m_player(m_recording), m_damage(m_recording) {}

Scene RoundScenes::at(int round) {
    Scene scene;
    scene.structure = m_recording->input().structure;
    scene.regions = regionsAt(round);
    if (m_recording->info(round).bitsRead >= 0)
        scene.readings = std::make_shared<const std::vector<PascReading>>(m_player.readings(round));
    scene.frame = m_player.seek(round);
    if (round > 0 && scene.frame->info().step->completesTrees)
        showWorstDetour(scene, m_recording->algorithm(), m_recording->input());
    scene.damage = m_damage.in(*scene.frame);
    scene.lossNote = lossNoteOf(*m_recording);
    showWitness(scene, *m_recording);
    return scene;
}

Scene RoundScenes::outcomeOf(int round) {
    Scene scene = at(round);
    if (!m_recording->algorithm().answersWithReadings)
        scene.readings.reset();
    scene.frame = m_player.outcome(round);
    scene.damage = m_damage.in(*scene.frame);
    return scene;
}

std::shared_ptr<const RegionView> RoundScenes::regionsAt(int round) {
    // Regions inherit colours from the previous cut, so all earlier cuts are processed first, even after a jump.
    for (; m_scanned < round; ++m_scanned) {
        const int next = m_scanned + 1;
        const RoundInfo info = m_recording->info(next);
        // A structure without holes becomes one region in a round that cuts nothing.
        if (!info.cuts && !(info.cutsNothing && m_regions.empty()))
            continue;
        const RegionView* const previous = m_regions.empty() ? nullptr : m_regions.rbegin()->second.get();
        const auto view = makeRegionView(*m_recording->input().structure, m_player.seek(next).cuts(), previous);
        if (previous != nullptr && info.step->phase->keepsGates)
            view->gates = previous->gates;
        m_regions[next] = view;
    }
    const auto after = m_regions.upper_bound(round);
    return after == m_regions.begin() ? nullptr : std::prev(after)->second;
}

} // namespace amoeboscope
