#pragma once

#include "core/recording/run_outline.h"

namespace amoeboscope {

struct Highlight {
    int round;
    int milliseconds;
};

/// The story of a run in about a minute: it lingers on what is new, on each step's result and on cuts, and hurries
/// through repeats, leaving some out. The rounds ascend from 0 to the last one recorded so far.
std::vector<Highlight> highlightsOf(const Recording& recording);
std::vector<Highlight> highlightsOf(const RunOutline& outline);

/// How long a step stands at least, given its line.
int readingMilliseconds(std::string_view line);

/// Scene::pulse for a round that has been on show for `elapsed` of its `milliseconds`.
double pulseAt(double elapsed, double milliseconds);

} // namespace amoeboscope
