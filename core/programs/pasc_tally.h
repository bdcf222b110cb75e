#pragma once

#include "core/simulator/frame.h"
#include "core/simulator/machine/machine.h"

namespace amoeboscope {

/// Collects, from outside, the bits that the members of a PASC read and forget. Cheap to copy.
class PascTally {
public:
    /// Call after every round from the one in which the PASC starts.
    void observe(const Machine& machine, const RoundInfo& info);
    /// `machine` must be at the last round observed.
    std::vector<PascReading> readings(const Machine& machine) const;

private:
    /// Per bit and amoebot, the sectors that read a one.
    std::vector<std::shared_ptr<const std::vector<Sectors>>> m_ones;
};

} // namespace amoeboscope
