#pragma once

#include "core/grid/structure.h"

#include <functional>
#include <span>

namespace amoeboscope {

/// An empty grid point, as seen from an amoebot next to it.
struct Gap {
    int amoebot = 0;
    Direction direction = east;

    friend constexpr bool operator==(const Gap&, const Gap&) = default;
};

/// Calls `visit` once per inner hole with the gaps along its boundary, in order.
void forEachHole(const Structure& structure, const std::function<void(std::span<const Gap>)>& visit);

} // namespace amoeboscope
