#pragma once

#include "core/generators/generators.h"

/// The families. All use whole numbers only, so that no platform rounds differently.
namespace amoeboscope::shapes {

/// The number of growth steps between two calls of Job::checkpoint().
inline constexpr int stepsPerCheckpoint = 1 << 15;

std::vector<Cell> blob(const Recipe& recipe, const Job& job);
std::vector<Cell> porous(const Recipe& recipe, const Job& job);
std::vector<Cell> sieve(const Recipe& recipe, const Job& job);
std::vector<Cell> solid(const Recipe& recipe, const Job& job);

std::vector<Cell> maze(const Recipe& recipe, const Job& job);
std::vector<Cell> windingRing(const Recipe& recipe, const Job& job);
std::vector<Cell> spiral(const Recipe& recipe, const Job& job);
std::vector<Cell> ring(const Recipe& recipe, const Job& job);

} // namespace amoeboscope::shapes
