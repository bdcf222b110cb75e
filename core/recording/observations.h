#pragma once

#include "core/simulator/frame.h"

namespace amoeboscope {

/// The part of a circuit that lies in one amoebot.
struct CircuitPart {
    int amoebot;
    Pins pins;
};

struct Circuit {
    std::vector<CircuitPart> parts;
    int amoebots = 0;
    std::vector<int> senders;
};

/// The whole circuit through one pin.
Circuit traceCircuit(const Frame& frame, int amoebot, Pin pin);

/// The round's facts, such as "14 amoebots beep and 52 hear it; 9 candidates retire." `before` is the round before.
std::string roundFacts(const Frame& before, const Frame& frame);

} // namespace amoeboscope
