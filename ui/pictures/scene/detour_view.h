#pragma once

#include "core/verifier/tree_verifier.h"
#include "ui/pictures/scene/scene.h"

namespace amoeboscope {

/// The tree's path beside the short one.
std::shared_ptr<const PathView> viewOf(const Detour& detour);
/// Callouts with the lengths of the two paths, placed where the paths diverge.
std::vector<Callout> calloutsOn(const Structure& structure, const Detour& detour);

/// Sets paths and callouts to the worst detour in the scene's frame, if the run allows detours and has one.
void showWorstDetour(Scene& scene, const Algorithm& algorithm, const RunInput& input);

} // namespace amoeboscope
