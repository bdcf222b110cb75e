#pragma once

#include "app/cli/arguments.h"
#include "ui/pictures/figures/figure.h"

namespace amoeboscope::cli {

/// The options that render and film share: what to run and how it looks.
Options lookOptions();

const Theme& readTheme(const Arguments& arguments);
/// A figure that lacks only its panels and caption.
Figure readLook(const Arguments& arguments);
Overlays readOverlays(const Arguments& arguments);

} // namespace amoeboscope::cli
