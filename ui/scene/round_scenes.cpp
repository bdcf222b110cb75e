#include "ui/scene/round_scenes.h"

#include <algorithm>

namespace amoeboscope {

RoundScenes::RoundScenes(std::shared_ptr<const Recording> recording)
    : m_recording(std::move(recording)), m_player(m_recording) {}

Scene RoundScenes::at(int round) {
    Scene scene;
    scene.structure = m_recording->input().structure;
    scene.regions = regionsAt(round);
    if (m_recording->info(round).bitsRead >= 0)
        scene.readings = std::make_shared<const std::vector<PascReading>>(m_player.readings(round));
    scene.frame = m_player.seek(round);
    return scene;
}

std::shared_ptr<const RegionView> RoundScenes::regionsAt(int round) {
    // Colours are handed down from cut to cut, so the earlier ones come first even after a jump.
    for (; m_scanned < round; ++m_scanned) {
        const int next = m_scanned + 1;
        if (!m_recording->info(next).cuts)
            continue;
        const RegionView* const previous = m_regions.empty() ? nullptr : m_regions.rbegin()->second.get();
        Cuts cuts = m_player.seek(next).cuts();
        if (previous == nullptr || cuts != previous->cuts)
            m_regions[next] = makeRegionView(*m_recording->input().structure, std::move(cuts), previous);
    }
    const auto after = m_regions.upper_bound(round);
    return after == m_regions.begin() ? nullptr : std::prev(after)->second;
}

} // namespace amoeboscope
