#pragma once

#include "core/recording/recording.h"

namespace amoeboscope {

/// The amoebots whose memory differs from the undisturbed run.
struct Damage {
    std::vector<bool> differs;
    int count = 0;
    /// The frame that they were compared with.
    Frame undisturbed;
};

/// Follows the damage through a recording with losses. For one thread at a time.
class DamageFinder {
public:
    explicit DamageFinder(std::shared_ptr<const Recording> recording) : m_recording(std::move(recording)) {}

    /// Compares with the same round of the same step, so that a step which took longer does not make all later rounds
    /// differ. Null until a beep has been lost.
    std::shared_ptr<const Damage> in(const Frame& frame);

private:
    Frame counterpartOf(const Frame& frame);

    std::shared_ptr<const Recording> m_recording;
    std::optional<Player> m_undisturbed;
};

/// Such as "14 memories differ from the undisturbed run."
std::string damageInWords(const Damage& damage, int round);

} // namespace amoeboscope
