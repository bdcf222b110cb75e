#pragma once

#include "core/experiments/plots.h"
#include "ui/pictures/figures/figure_export.h"

namespace amoeboscope {

/// The plot as a file's contents. Throws ExportError.
QByteArray plotBytes(const Plot& plot, const Theme& theme, FigureFormat format);

} // namespace amoeboscope
