#pragma once

#include "core/grid/regions.h"
#include "core/support/job.h"

#include <cstdint>

namespace amoeboscope {

/// Joins simple, convex regions while their union stays so. This is a central computation: amoebots cannot test
/// convexity. Afterwards no two regions that share an amoebot or have adjacent ones can be joined, but another way of
/// joining may leave fewer. The result is the same for the same seed on every platform.
Regions mergeRegions(const Structure& structure, const Regions& regions, std::uint64_t seed, const Job& job = {});

/// The same, checked by the verifier. Throws std::logic_error on a fault, which valid regions never lead to.
Regions mergeAndVerify(const Structure& structure, const Regions& regions, std::uint64_t seed, const Job& job = {});

/// Those of the cuts that have different regions on their two sides.
Cuts cutsBetween(const Regions& regions, Cuts cuts);

} // namespace amoeboscope
