#include "core/subroutines/signals.h"

namespace amoeboscope {
namespace {

constexpr Lanes leftLanes = Lanes::fromBits(0xaaa);

Sectors& echo(Amoebot& amoebot, int number) {
    constexpr std::array wires{&Echo::wire0, &Echo::wire1, &Echo::wire2, &Echo::wire3};
    return amoebot.memory<Echo>().*wires[number];
}

} // namespace

void tell(Amoebot& amoebot, const Members& members, int number, Sectors senders, WireRole role) {
    Sectors alone;
    for (const Member& member : members) {
        const Pins pins = wire(member.lanes, number);
        amoebot.join(pins, role);
        if (member.sectors.meets(senders)) {
            amoebot.beep(pins);
            alone.set(member.sectors, pins.none());
        }
    }
    echo(amoebot, number) = alone;
}

Sectors told(Amoebot& amoebot, const Members& members, int number) {
    return echo(amoebot, number) | nudged(amoebot, members, number, &Member::lanes);
}

void seekNearest(Amoebot& amoebot, const Members& members, int number, Sectors sources, Sectors marked) {
    for (const Member& member : members) {
        if (member.sectors.meets(marked))
            continue;
        amoebot.join(wire(member.lanes, number));
        if (member.sectors.meets(sources))
            amoebot.beep(wire(member.lanes, number));
    }
}

Sectors nearest(Amoebot& amoebot, const Members& members, int number, Sectors sources, Sectors marked) {
    return marked & (sources | nudged(amoebot, members, number, &Member::lanes));
}

void nudge(Amoebot& amoebot, const Members& members, int number, Sectors senders, Lanes Member::*towards) {
    for (const Member& member : members)
        if (member.sectors.meets(senders))
            amoebot.beep(wire(member.*towards, number));
}

Sectors nudged(Amoebot& amoebot, const Members& members, int number, Lanes Member::*from) {
    return members.where([&](const Member& member) { return amoebot.heard(wire(member.*from, number)); });
}

// A left lane always ends in a right one, so the two directions never share a wire.
void greet(Amoebot& amoebot, Lanes lanes) {
    amoebot.beep(wire(lanes & leftLanes, 0) | wire(lanes - leftLanes, 1));
}

Lanes greeted(Amoebot& amoebot) {
    Lanes lanes;
    for (const Lane lane : lanesAlong(amoebot.neighbours()))
        if (amoebot.heard(wire(Lanes::only(lane), isLeft(lane) ? 1 : 0)))
            lanes.add(lane);
    return lanes;
}

} // namespace amoeboscope
