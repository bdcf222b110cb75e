#pragma once

#include "core/simulator/marks.h"

namespace amoeboscope {

/// The name and description of a phase of a program.
struct PhaseInfo {
    std::string_view id;
    std::string_view title;
    /// What the phase is to achieve, and why.
    std::string_view goal = {};
    /// Whether the gates of the previous phase are still drawn after this phase's cuts.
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
    /// Replaces the other texts if nobody cut, and nobody ends up with a mark of Step::evidence.
    std::string_view idle = {};
};

/// Consecutive rounds with one aim. Steps live as long as their algorithm, so their addresses identify them.
struct Step {
    const PhaseInfo* phase;
    std::string_view id;
    std::string_view title;
    /// The common aim of a group of consecutive steps, which all have this same text.
    std::string_view purpose = {};
    StepWords words = {};
    /// Where the paper treats it, such as "4.3".
    std::string_view section = {};
    /// The marks that its rounds show, and those that its outcome shows.
    MarkSet marks = {};
    MarkSet outcomeMarks = marks;
    MarkSet evidence = {};
    /// The axis of the portals that the step marks.
    Axis portals = Axis::Y;
    /// The round that the guided tour shows for the step: 0 is its first, and -1 its last.
    int tourRound = 0;
    /// Whether the trees are complete in it, so that their detours can be drawn.
    bool completesTrees = false;

    /// A value for tourRound: the first round in which PASC has read all its bits.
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
    /// How many amoebots' beeps are lost in this round, and in all rounds up to and including it.
    int lost = 0;
    std::int64_t lostSoFar = 0;
};

} // namespace amoeboscope
