#pragma once

#include "ui/narration/words/passage.h"
#include "ui/pictures/scene/scene.h"
#include "ui/pictures/scene/viewport.h"

#include <QRectF>

namespace amoeboscope {

/// One stop of the guided tour: a moment of the run, where to look, and what to say.
struct GuidePage {
    enum class Shows {
        /// One round, with its wires and beeps.
        Round,
        /// What the amoebots know once they have heard that round.
        Outcome,
        /// Only the regions of that time.
        Regions,
    };

    Shows shows = Shows::Regions;
    int round = 0;
    /// Null on a page that opens the run or a phase, or ends the run.
    const Step* step = nullptr;
    Passage passage = {};

    /// The part of the plane to show; null for the whole structure.
    QRectF camera = {};
    std::shared_ptr<const Focus> focus = {};
    std::shared_ptr<const PathView> paths = {};
    std::vector<Callout> callouts = {};
    /// Shown in addition to the overlays that the reader chose.
    Overlays overlays = {};
    /// Overlays to hide on this page.
    Overlays hidden = {};
    bool showsReadings = true;
    /// If set, replaces the round's regions.
    std::shared_ptr<const RegionView> regions = {};

    bool needsOutcome() const { return shows != Shows::Round && round > 0; }

    Viewport viewIn(QSizeF size, const Structure& structure) const {
        Viewport view{.size = size};
        view.fit(camera.isNull() ? planeBounds(structure.cells()) : camera, 36, 66);
        return view;
    }

    /// The page's picture, given the scene of its round or outcome.
    Scene appliedTo(Scene scene) const {
        if (shows == Shows::Regions)
            scene.frame.reset();
        if (shows == Shows::Regions || !showsReadings)
            scene.readings.reset();
        if (regions)
            scene.regions = regions;
        scene.focus = focus;
        scene.paths = paths;
        scene.callouts = callouts;
        scene.overlays = (scene.overlays | overlays) & ~hidden;
        return scene;
    }
};

} // namespace amoeboscope
