#pragma once

#include "ui/pictures/figures/figure_export.h"
#include "ui/pictures/figures/graphic.h"

namespace amoeboscope {

QByteArray svgOf(const Graphic& graphic, const Job& job);
QByteArray pdfOf(const Graphic& graphic, const Job& job);
/// A document of the class "standalone". Throws ExportError if it would overflow pdflatex's memory.
QByteArray tikzOf(const Graphic& graphic, const Job& job);

/// For any format but PNG.
inline QByteArray vectorBytes(const Graphic& graphic, FigureFormat format, const Job& job = {}) {
    const auto write = format == FigureFormat::Svg ? svgOf : format == FigureFormat::Pdf ? pdfOf : tikzOf;
    return write(graphic, job);
}

} // namespace amoeboscope
