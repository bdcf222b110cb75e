#pragma once

#include "core/grid/structure.h"
#include "core/support/job.h"

#include <cstdint>
#include <span>
#include <string_view>

namespace amoeboscope {

inline constexpr double defaultHoleDensity = 0.1;
inline constexpr double holeDensityLimit = 0.25;

struct Recipe {
    /// From 1 to amoebotLimit.
    int count = 1;
    std::uint64_t seed = 1;
    /// Holes per amoebot, from 0 to holeDensityLimit.
    double holeDensity = defaultHoleDensity;
};

/// A family of structures.
struct Generator {
    /// As on the command line, such as "winding-ring".
    std::string_view id;
    std::string_view title;
    std::string_view summary;
    /// Whether it always gives exactly the count asked for. The others come as near as their shape allows.
    bool exact = false;
    bool takesHoleDensity = false;
    std::vector<Cell> (*cells)(const Recipe&, const Job&) = nullptr;
};

std::span<const Generator> generators();
/// Null if there is none of that id.
const Generator* findGenerator(std::string_view id);

/// A connected structure, the same for the same recipe on every platform. Throws std::invalid_argument, with a
/// sentence for the user, if the recipe is out of range or the id unknown.
Structure generate(const Generator& generator, const Recipe& recipe, const Job& job = {});
Structure generate(std::string_view id, const Recipe& recipe, const Job& job = {});

} // namespace amoeboscope
