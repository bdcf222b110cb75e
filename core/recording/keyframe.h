#pragma once

#include "core/simulator/state_table.h"

namespace amoeboscope {

/// What Machine::keyframe() gives, with no more bits per amoebot than the number of states needs.
class Keyframe {
public:
    explicit Keyframe(Snapshot snapshot);

    int round() const { return m_round; }
    Snapshot unpacked() const;
    /// Rounds until the next keyframe: fewer after a small one, so that memory per round is about constant.
    int roundsUntilNext() const;

private:
    int m_round;
    StateTable m_table;
    std::size_t m_amoebots;
    unsigned m_bitsEach;
    std::vector<std::uint32_t> m_words;
};

} // namespace amoeboscope
