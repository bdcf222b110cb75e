#pragma once

#include "core/subroutines/members.h"

namespace amoeboscope {

// The primary and secondary circuit algorithm. Each iteration streams one more bit of every member's distance from the
// reference, lowest first. The loop is the caller's, since what is done with the bits differs.

struct Pasc {
    Sectors member;
    Sectors reference;
    Sectors active;
    Sectors bit;
    Sectors turnedPassive;
    /// A link that goes two grid lines back also acts for the line that it skips.
    Sectors skippedActive;
    Sectors skippedTurnedPassive;

    /// Wires the primary on wire `number` and the secondary on the next. The reference beeps on its primary.
    void send(Amoebot& amoebot, const Members& members, int number = 0) const;
    void read(Amoebot& amoebot, const Members& members, int number = 0);

    /// On grid lines, PASC is over after an iteration in which nobody turned passive. That iteration read the sign.
    bool anyTurnedPassive() const { return (turnedPassive | skippedTurnedPassive).any(); }

    /// Distances along a chain or down a tree. It is over when nobody is active.
    static Pasc alongLinks(const Members& members, Sectors reference);
    /// Offsets between grid lines, in two's complement, for members from onGridLines().
    static Pasc acrossLines(const Members& members, Sectors reference);

    static constexpr std::string_view name = "PASC";
    static std::vector<Field> fields() {
        return {{"member", &Pasc::member, Mark::PascMember},
                {"reference", &Pasc::reference, Mark::Reference},
                {"active", &Pasc::active, Mark::Active},
                {"bit read", &Pasc::bit, Mark::ReadOne},
                {"turned passive", &Pasc::turnedPassive},
                {"skipped line active", &Pasc::skippedActive},
                {"skipped line turned passive", &Pasc::skippedTurnedPassive}};
    }
};

/// The same members, with the grid lines at right angles to `heading` as their predecessors.
Members onGridLines(Members members, Heading heading);

/// Starts PASC on grid lines, with the references that Pasc already holds, and reads the lowest bit.
void startLinePasc(Run& run, Scope scope, Heading heading, std::string_view sentence);
void sendLinePasc(Amoebot& amoebot, Scope scope, Heading heading);
void readLinePasc(Run& run, Scope scope, Heading heading);

} // namespace amoeboscope
