#pragma once

namespace amoeboscope {

/// The phases of the decomposition, in order, named after the regions that they leave.
enum class Phase { Simple, Tunnels, Convex };

} // namespace amoeboscope
