#pragma once

#include "ui/pictures/scene/scene.h"

namespace amoeboscope {

/// A simulated round, as opposed to a picture of regions alone.
struct RealRound {
    const Frame& frame;
    /// The round before, to tell what changed. The start has none.
    const std::optional<Frame>& before;
    const Scene& scene;
};

/// What playback shows: a round, or a picture that no round made, such as the merged regions. Only a round has a
/// frame, so the frame can be reached through ifRound() alone. Cheap to copy.
class Moment {
public:
    Moment() = default;
    Moment(int round, const RoundInfo& info, Scene scene, std::optional<Frame> before = {})
        : round(round), info(info), m_scene(std::move(scene)), m_before(std::move(before)) {}

    /// Calls `use` with the RealRound, if this is one.
    template <class Use>
    void ifRound(const Use& use) const {
        if (m_scene.frame)
            use(RealRound{*m_scene.frame, m_before, m_scene});
    }
    /// Null before the first cut.
    const std::shared_ptr<const RegionView>& regions() const { return m_scene.regions; }
    /// Puts what it shows into the scene of the plain drawing.
    void drawOn(Scene& drawing) const {
        drawing.frame = m_scene.frame;
        drawing.regions = m_scene.regions;
        drawing.readings = m_scene.readings;
        drawing.paths = m_scene.paths;
        drawing.callouts = m_scene.callouts;
        drawing.damage = m_scene.damage;
        drawing.lossNote = m_scene.lossNote;
    }

    int round = 0;
    RoundInfo info = {};
    std::string facts;

private:
    Scene m_scene;
    std::optional<Frame> m_before;
};

/// A picture of regions alone.
inline Moment momentOfRegions(const RoundInfo& info, std::shared_ptr<const RegionView> regions, std::string facts) {
    Scene scene;
    scene.regions = std::move(regions);
    Moment moment(0, info, std::move(scene));
    moment.facts = std::move(facts);
    return moment;
}

} // namespace amoeboscope
