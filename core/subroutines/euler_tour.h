#pragma once

#include "core/simulator/amoebot.h"

namespace amoeboscope {

// PASC along a closed walk that may pass a link in both directions. The four wires of a lane are, counter-clockwise:
// the leaving primary and secondary, and the arriving secondary and primary.

/// The first of `lanes` counter-clockwise after `lane`; `lane` itself if there is no other.
Lane laneAfter(Lane lane, Lanes lanes);

/// One visit of the walk to an amoebot. An active one crosses the wires; the start does not connect them, and beeps.
void wireTourStep(Amoebot& amoebot, Lane arriving, Lane leaving, bool active, bool isStart);

/// The bit of the number of active steps before this point.
bool bitArriving(const Amoebot& amoebot, Lane lane);
bool bitLeaving(const Amoebot& amoebot, Lane lane);

} // namespace amoeboscope
