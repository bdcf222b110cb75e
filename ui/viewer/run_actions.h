#pragma once

#include "ui/viewer/running/run_control.h"

class QAction;
class QMenu;

namespace amoeboscope {

struct PlaybackSpeed {
    const char* name;
    double roundsPerSecond;
};

inline constexpr std::array<PlaybackSpeed, 7> playbackSpeeds{{{"Highlights", Playback::highlightsSpeed},
                                                              {"1 round in 2 s", 0.5},
                                                              {"1 round/s", 1},
                                                              {"2 rounds/s", 2},
                                                              {"5 rounds/s", 5},
                                                              {"15 rounds/s", 15},
                                                              {"60 rounds/s", 60}}};

int speedIndex(const Playback& playback);

/// The actions of the Run menu that others show as buttons.
struct RunActions {
    /// From "previous phase" to "next phase".
    QList<QAction*> transport;
    QAction* stop;
    QAction* anotherSeed;
};

/// Fills the menu with actions that keep themselves up to date.
RunActions fillRunMenu(QMenu& menu, RunControl& control);

} // namespace amoeboscope
