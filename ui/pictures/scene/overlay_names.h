#pragma once

#include "ui/pictures/scene/scene.h"

#include <array>
#include <string_view>

namespace amoeboscope {

/// As --show and --hide take them.
using NamedOverlay = std::pair<std::string_view, Overlay>;
inline constexpr std::array<NamedOverlay, 13> namedOverlays{{
    {"grid", Overlay::Grid},
    {"wires", Overlay::Wires},
    {"global-circuit", Overlay::GlobalCircuit},
    {"marks", Overlay::Marks},
    {"boundaries", Overlay::Boundaries},
    {"x-portals", Overlay::XPortals},
    {"y-portals", Overlay::YPortals},
    {"z-portals", Overlay::ZPortals},
    {"portal-tree", Overlay::PortalTree},
    {"gates", Overlay::Gates},
    {"names", Overlay::Names},
    {"coordinates", Overlay::Coordinates},
    {"compass", Overlay::Compass},
}};

/// Those that the command line draws unless it is told otherwise.
inline Overlays usualOverlays(bool inView) {
    return Scene().overlays.setFlag(Overlay::Grid, inView);
}

} // namespace amoeboscope
