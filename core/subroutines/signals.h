#pragma once

#include "core/subroutines/members.h"

namespace amoeboscope {

// The constant-round tools. Each is a pair: one half sends in a round, the other listens in the next. They take a wire
// number, so that several can share a round.

/// A member that is alone in its group has no pin to hear its own beep on, so it remembers it.
struct Echo {
    Sectors wire0;
    Sectors wire1;
    Sectors wire2;
    Sectors wire3;

    static constexpr std::string_view name = "own beeps";
    static std::vector<Field> fields() {
        return {{"wire 0", &Echo::wire0}, {"wire 1", &Echo::wire1}, {"wire 2", &Echo::wire2}, {"wire 3", &Echo::wire3}};
    }
};

/// Tells every member whether its group has a sender. Each group forms one circuit.
void tell(Amoebot& amoebot, const Members& members, int number, Sectors senders, WireRole role = WireRole::Message);
Sectors told(Amoebot& amoebot, const Members& members, int number);

/// Finds the marked member nearest to the source. The source beeps, and marked members do not pass it on.
void seekNearest(Amoebot& amoebot, const Members& members, int number, Sectors sources, Sectors marked);
Sectors nearest(Amoebot& amoebot, const Members& members, int number, Sectors sources, Sectors marked);

/// A beep to just the successor or the predecessor.
void nudge(Amoebot& amoebot, const Members& members, int number, Sectors senders, Lanes Member::*towards);
Sectors nudged(Amoebot& amoebot, const Members& members, int number, Lanes Member::*from);

/// A beep across each lane that both ends can send at once. Takes wires 0 and 1.
void greet(Amoebot& amoebot, Lanes lanes);
Lanes greeted(Amoebot& amoebot);

} // namespace amoeboscope
