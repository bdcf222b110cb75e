#include "core/subroutines/euler_tour.h"

namespace amoeboscope {
namespace {

enum class TourWire : std::uint8_t { LeavingPrimary, LeavingSecondary, ArrivingSecondary, ArrivingPrimary };

Pins tourPin(Lane lane, TourWire which) {
    const int position = static_cast<int>(which);
    return wire(Lanes::only(lane), isLeft(lane) ? position : wiresPerLane - 1 - position);
}

} // namespace

Lane laneAfter(Lane lane, Lanes lanes) {
    const Lanes later = lanes - Lanes::fromBits((2U << lane) - 1);
    return later.any() ? later.first() : lanes.first();
}

void wireTourStep(Amoebot& amoebot, Lane arriving, Lane leaving, bool active, bool isStart) {
    using enum TourWire;
    if (isStart) {
        amoebot.join(tourPin(arriving, ArrivingPrimary), WireRole::TourPrimary);
        amoebot.join(tourPin(arriving, ArrivingSecondary), WireRole::TourSecondary);
        amoebot.join(tourPin(leaving, LeavingPrimary), WireRole::TourPrimary);
        amoebot.join(tourPin(leaving, LeavingSecondary), WireRole::TourSecondary);
        amoebot.beep(tourPin(leaving, LeavingPrimary));
        return;
    }
    amoebot.join(tourPin(arriving, active ? ArrivingSecondary : ArrivingPrimary) | tourPin(leaving, LeavingPrimary),
                 WireRole::TourPrimary);
    amoebot.join(tourPin(arriving, active ? ArrivingPrimary : ArrivingSecondary) | tourPin(leaving, LeavingSecondary),
                 WireRole::TourSecondary);
}

bool bitArriving(const Amoebot& amoebot, Lane lane) {
    return amoebot.heard(tourPin(lane, TourWire::ArrivingSecondary));
}

bool bitLeaving(const Amoebot& amoebot, Lane lane) {
    return amoebot.heard(tourPin(lane, TourWire::LeavingSecondary));
}

} // namespace amoeboscope
