#pragma once

#include "ui/pictures/scene/scene.h"

#include <map>

namespace amoeboscope {

/// For Scene::lossNote.
QString lossNoteOf(const Recording& recording);

/// The scenes of a recorded run, for the window and for exports alike. A round's scene, its colours included, does
/// not depend on which rounds were asked for before. For one thread at a time; the recording may still be growing.
class RoundScenes {
public:
    explicit RoundScenes(std::shared_ptr<const Recording> recording);

    /// Sets structure, frame, regions (from the first cut on) and readings (during PASC); at the end,
    /// showWorstDetour(). Losses add the damage, their note and showWitness().
    Scene at(int round);
    /// The same for Player::outcome().
    Scene outcomeOf(int round);
    /// The regions alone; null before the first cut.
    std::shared_ptr<const RegionView> regionsAt(int round);

    Player& player() { return m_player; }

private:
    std::shared_ptr<const Recording> m_recording;
    Player m_player;
    DamageFinder m_damage;
    /// By the round that made them, for every round up to m_scanned that cuts.
    std::map<int, std::shared_ptr<const RegionView>> m_regions;
    int m_scanned = 0;
};

} // namespace amoeboscope
