#pragma once

#include "core/grid/structure.h"

namespace amoeboscope {

/// The portal through `amoebot`, in order along the axis.
std::vector<int> amoebotsOfPortal(const Structure& structure, int amoebot, Axis axis);

/// The portals from that of `from` to that of `to`, each as its amoebots along the axis. Without holes this is the one
/// path in the portal tree. Empty if the two lie in different parts.
std::vector<std::vector<int>> portalPath(const Structure& structure, int from, int to, Axis axis);

} // namespace amoeboscope
