#pragma once

#include "ui/narration/words/glossary.h"
#include "ui/pictures/scene/scene.h"
#include "ui/pictures/scene/viewport.h"

namespace amoeboscope {

/// The scene with the instance of a term that is nearest to the middle of the view in focus and labelled. It is
/// unchanged if the view holds none, or if the structure is too large to search quickly.
Scene withInstanceLit(Scene scene, const Term& term, const Viewport& viewport);

} // namespace amoeboscope
