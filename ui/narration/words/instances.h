#pragma once

#include "ui/narration/words/glossary.h"
#include "ui/pictures/scene/scene.h"
#include "ui/pictures/scene/viewport.h"

namespace amoeboscope {

/// The scene with one instance of a term in focus and named, the one nearest to the middle of the view. It is unchanged
/// if the view holds none, or if the structure is too large to search while the pointer waits.
Scene withInstanceLit(Scene scene, const Term& term, const Viewport& viewport);

} // namespace amoeboscope
