#pragma once

#include "core/programs/algorithm.h"

namespace amoeboscope::testing {

RunInput inputFor(Structure structure, std::uint64_t seed = 1);

/// An algorithm made of just a layout and a program, for trying out a subroutine.
Algorithm algorithmOf(const Layout& layout, void (*program)(Run&, Parameters));

/// The step under which such programs run.
extern const Step testStep;

/// A small blob, porous body, maze or winding ring; which, and how large, follows from the seed.
Structure sampleStructure(int seed);

Structure withHolesFilled(const Structure& structure);

/// `usual`, or the value of AMOEBOSCOPE_SAMPLES for a longer run of the property tests.
int sampleCount(int usual);

/// The first difference in anything that two frames show, or an empty string.
std::string frameDifference(const Frame& a, const Frame& b);

} // namespace amoeboscope::testing
