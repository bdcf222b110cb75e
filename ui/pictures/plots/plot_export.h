#pragma once

#include "core/experiments/plots.h"
#include "ui/pictures/figures/figure_export.h"
#include "ui/pictures/plots/plot_graphic.h"

namespace amoeboscope {

/// The plot laid out for export.
PlotGraphic plotGraphicOf(const Plot& plot, const Theme& theme, const std::optional<PaperWidth>& width);
/// The plot as a file's contents. Throws ExportError.
QByteArray plotBytes(const Plot& plot, const Theme& theme, FigureFormat format,
                     const std::optional<PaperWidth>& width = {});

} // namespace amoeboscope
