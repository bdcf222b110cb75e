#pragma once

#include "app/cli/arguments.h"
#include "core/formats/saved_setup.h"
#include "ui/pictures/figures/figure.h"

namespace amoeboscope::cli {

/// The options that render and film share: what to run and how it looks.
Options lookOptions();

const Theme& readTheme(const Arguments& arguments);
/// Nothing unless --width has a unit.
std::optional<PaperWidth> readPaperWidth(const Arguments& arguments);
/// A figure that lacks only its panels and caption.
Figure readLook(const Arguments& arguments, const std::optional<SavedView>& savedView = {});
/// Applies --show and --hide. The grid is on by default only if a view is given.
Overlays readOverlays(const Arguments& arguments, const std::optional<SavedView>& savedView = {});

} // namespace amoeboscope::cli
