#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace amoeboscope {

/// What a partition set is for. Only for display: it does not affect the amoebots.
enum class WireRole : std::uint8_t { Message, Vote, Primary, Secondary, TourPrimary, TourSecondary };

inline constexpr std::array<std::string_view, 6> wireRoleNames{"Circuit",
                                                               "Voting circuit",
                                                               "Primary wire of PASC",
                                                               "Secondary wire of PASC",
                                                               "Euler tour, primary wire",
                                                               "Euler tour, secondary wire"};

} // namespace amoeboscope
