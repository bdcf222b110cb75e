#pragma once

#include "core/simulator/marks.h"

namespace amoeboscope {

/// A phase of a program, as people see it.
struct PhaseInfo {
    std::string_view id;
    std::string_view title;
    /// What the phase is to achieve, and why.
    std::string_view goal = {};
    /// Whether its cuts leave the gates of the phase before on show.
    bool keepsGates = false;
};

/// What a step says to someone who has not read the paper, in the words of the glossary.
struct StepWords {
    /// A few words, for the highlights.
    std::string_view line;
    std::string_view goal = {};
    std::string_view idea = {};
    /// The detail, for those who ask.
    std::string_view mechanism = {};
    std::string_view outcome = {};
    /// Stands for all the rest if nobody cut, and nobody ends up with a mark of Step::evidence.
    std::string_view idle = {};
};

/// A stretch of rounds with one aim. Steps last as long as their algorithm, so their addresses identify them.
struct Step {
    const PhaseInfo* phase;
    std::string_view id;
    std::string_view title;
    /// What it and its neighbours of the same purpose achieve together.
    std::string_view purpose = {};
    StepWords words = {};
    /// Where the paper treats it, such as "4.3".
    std::string_view section = {};
    /// The marks that its rounds show, and those that its outcome shows.
    MarkSet marks = {};
    MarkSet product = marks;
    MarkSet evidence = {};
    /// Along which axis the portals run that it marks.
    Axis portals = Axis::Y;
    /// The round that shows its idea best, counted from its first; -1 is its last.
    int tellingRound = 0;
    /// Whether the trees are complete in it, so that their detours can be drawn.
    bool completesTrees = false;

    /// As a tellingRound: the first in which PASC has read its numbers in full.
    static constexpr int withMostBits = 1000;
};

/// What is known of a round without looking at any amoebot.
struct RoundInfo {
    const Step* step = nullptr;
    /// One plain sentence. Rounds that repeat the same action have the same sentence.
    std::string_view sentence;
    bool globalBeep = false;
    /// Whether some amoebot cuts in this round.
    bool cuts = false;
    /// Whether it is a round for cutting in which nobody has anything to cut.
    bool cutsNothing = false;
    /// Whether an election ends here, with only its leaders beeping.
    bool leadersBeep = false;
    /// How many bits the members of the running PASC have read; -1 outside PASC.
    int bitsRead = -1;
    /// Whether those bits are two's complement, as offsets between grid lines are.
    bool signedBits = false;
    /// How many of the round's first actions still belong to the step before: they act on its last beeps.
    int carriedOver = 0;
    /// Set in the frames of Player::outcome().
    bool outcome = false;
    /// How many amoebots' beeps are lost in this round, and in all rounds up to and with it.
    int lost = 0;
    std::int64_t lostSoFar = 0;
};

} // namespace amoeboscope
