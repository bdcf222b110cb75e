#include "core/subroutines/pasc.h"

namespace amoeboscope {
namespace {

struct WirePair {
    Pins primary;
    Pins secondary;
};

WirePair wiresOf(const Pasc& pasc, const Member& member, int number) {
    const bool active = pasc.active.meets(member.sectors);
    Lanes crossed = active ? member.in : Lanes();
    if (active != pasc.skippedActive.meets(member.sectors))
        crossed |= member.inTwice;
    const Lanes straight = member.lanes - crossed;
    return {wire(straight, number) | wire(crossed, number + 1), wire(straight, number + 1) | wire(crossed, number)};
}

} // namespace

void Pasc::send(Amoebot& amoebot, const Members& members, int number) const {
    for (const Member& each : members) {
        const WirePair wires = wiresOf(*this, each, number);
        amoebot.join(wires.primary, WireRole::Primary);
        amoebot.join(wires.secondary, WireRole::Secondary);
        if (reference.meets(each.sectors))
            amoebot.beep(wires.primary);
    }
}

void Pasc::read(Amoebot& amoebot, const Members& members, int number) {
    bit = members.where([&](const Member& each) { return amoebot.heard(wiresOf(*this, each, number).secondary); });
    // The skipped line reads the same bit as this member, or the opposite if this member crosses the wires.
    skippedTurnedPassive = skippedActive & (bit ^ active);
    skippedActive -= skippedTurnedPassive;
    turnedPassive = active & bit;
    active -= turnedPassive;
}

Pasc Pasc::alongLinks(const Members& members, Sectors reference) {
    Pasc pasc{};
    pasc.member = members.sectors();
    pasc.reference = reference;
    pasc.active = pasc.member - members.firsts();
    return pasc;
}

Pasc Pasc::acrossLines(const Members& members, Sectors reference) {
    Pasc pasc{};
    pasc.member = members.sectors();
    pasc.reference = reference;
    pasc.active = pasc.member;
    pasc.skippedActive = members.where([](const Member& each) { return each.inTwice.any(); });
    return pasc;
}

Members onGridLines(Members members, Heading heading) {
    for (Member& member : members) {
        member.in = {};
        for (const Lane lane : member.lanes) {
            const int rise = height(offset(laneDirection(lane)), heading);
            member.in.set(Lanes::only(lane), rise == -1);
            member.inTwice.set(Lanes::only(lane), rise == -2);
        }
    }
    return members;
}

void startLinePasc(Run& run, Scope scope, Heading heading, std::string_view sentence) {
    run.then(
        [](Amoebot& amoebot, Scope members, Heading towards) {
            auto& pasc = amoebot.memory<Pasc>();
            pasc = Pasc::acrossLines(onGridLines(members(amoebot), towards), pasc.reference);
        },
        scope, heading);
    run.notePascStart(true);
    run.round(sentence, sendLinePasc, scope, heading);
    readLinePasc(run, scope, heading);
}

void sendLinePasc(Amoebot& amoebot, Scope scope, Heading heading) {
    amoebot.memory<Pasc>().send(amoebot, onGridLines(scope(amoebot), heading));
}

void readLinePasc(Run& run, Scope scope, Heading heading) {
    run.then([](Amoebot& amoebot, Scope members,
                Heading towards) { amoebot.memory<Pasc>().read(amoebot, onGridLines(members(amoebot), towards)); },
             scope, heading);
    run.notePascBit();
}

} // namespace amoeboscope
