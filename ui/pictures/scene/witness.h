#pragma once

#include "ui/pictures/scene/scene.h"

namespace amoeboscope {

/// If lost beeps made the result invalid, sets the paths or callouts of the last round's scene to the verifier's
/// witness.
void showWitness(Scene& scene, const Recording& recording);

} // namespace amoeboscope
