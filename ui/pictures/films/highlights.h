#pragma once

#include "core/recording/run_outline.h"

namespace amoeboscope {

struct Highlight {
    int round;
    int milliseconds;
};

/// The rounds to show, and for how long, to play a run in about a minute. New actions, step results and cuts get more
/// time; repeats get less or are skipped. The rounds ascend from 0 to the last one recorded so far.
std::vector<Highlight> highlightsOf(const Recording& recording);
std::vector<Highlight> highlightsOf(const RunOutline& outline);

/// The least time for which a step is shown, so that its line can be read.
int readingMilliseconds(std::string_view line);

/// Scene::pulse for a round that has been on show for `elapsed` of its `milliseconds`.
double pulseAt(double elapsed, double milliseconds);

} // namespace amoeboscope
