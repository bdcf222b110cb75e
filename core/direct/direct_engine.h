#pragma once

#include "core/grid/copies.h"
#include "core/grid/structure.h"
#include "core/support/job.h"

#include <amoeboscope/phase.h>

#include <span>

namespace amoeboscope {

/// Applies the rules of the decomposition centrally, without amoebots, in linear time. Returns the cuts as they stand
/// after each phase up to `until`, so back() is the result. Each part of a structure is decomposed by itself.
///
/// `electedGates` says which gate of a tunnel is G, by naming any of its copies under the cuts of phase 2. In a tunnel
/// with none listed, G is the gate whose SSW end has the least (x, y).
std::vector<Cuts> decomposeDirectly(const Structure& structure, Phase until = Phase::Convex, const Job& job = {},
                                    std::span<const CopyRef> electedGates = {});

} // namespace amoeboscope
