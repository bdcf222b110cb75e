#pragma once

#include "core/simulator/marks.h"

namespace amoeboscope {

/// A phase of a program, as people see it.
struct Chapter {
    std::string_view id;
    std::string_view title;
};

/// A stretch of rounds with one purpose. Steps are constants, so their addresses identify them.
struct Step {
    const Chapter* phase;
    std::string_view id;
    std::string_view title;
    /// What the amoebots do and why, in two or three sentences.
    std::string_view explanation;
    /// Where the paper treats it, such as "4.3".
    std::string_view section;
    /// The marks that the step is about.
    MarkSet marks;
    /// Along which axis the portals run that it marks.
    Axis portals = Axis::Y;
};

/// What is known of a round without looking at any amoebot.
struct RoundInfo {
    const Step* step = nullptr;
    /// One plain sentence. Rounds that repeat the same action have the same sentence.
    std::string_view sentence;
    bool globalBeep = false;
    /// Whether the amoebots cut in this round.
    bool cuts = false;
    /// Whether an election ends here, with only its leaders beeping.
    bool leadersBeep = false;
    /// How many bits the members of the running PASC have read; -1 outside PASC.
    int bitsRead = -1;
    /// Whether those bits are two's complement, as offsets between grid lines are.
    bool signedBits = false;
};

} // namespace amoeboscope
