#pragma once

#include "core/experiments/plots.h"
#include "ui/pictures/figures/figure_export.h"

#include <QChart>

namespace amoeboscope {

// Charts are graphics items, so these need a QApplication and its thread.

std::unique_ptr<QChart> makeChart(const Plot& plot, const Theme& theme);

/// The formats that a plot can be written in.
inline constexpr std::array plotFormats{FigureFormat::Png, FigureFormat::Svg, FigureFormat::Pdf};

/// The plot as a file's contents. Throws ExportError.
QByteArray plotBytes(const Plot& plot, const Theme& theme, FigureFormat format);

} // namespace amoeboscope
