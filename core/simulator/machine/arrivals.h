#pragma once

#include "core/simulator/pins.h"

#include <vector>

namespace amoeboscope {

/// A beep on its way into an amoebot.
struct Arrival {
    int amoebot;
    Pin pin;
};

/// A stack for branch-free pushes: write at end(), advance the pointer or not, then call setEnd().
struct Arrivals {
    std::vector<Arrival> room;
    std::size_t count = 0;

    Arrival* end(std::size_t spare) {
        if (room.size() < count + spare)
            room.resize(2 * (count + spare));
        return room.data() + count;
    }
    void setEnd(const Arrival* end) { count = static_cast<std::size_t>(end - room.data()); }
};

inline constexpr std::array<Pin, pinCount> linkedPins = [] {
    std::array<Pin, pinCount> table{};
    for (Pin pin = 0; pin < pinCount; ++pin)
        table[pin] = linkedPin(pin);
    return table;
}();

} // namespace amoeboscope
