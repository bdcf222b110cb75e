#pragma once

#include "ui/pictures/figures/figure_export.h"
#include "ui/pictures/figures/page.h"

namespace amoeboscope {

QByteArray svgOf(const Page& page, const Job& job);
QByteArray pdfOf(const Page& page, const Job& job);
/// A document of the class "standalone". Throws ExportError if it would overflow pdflatex's memory.
QByteArray tikzOf(const Page& page, const Job& job);

/// For any format but PNG.
inline QByteArray vectorBytes(const Page& page, FigureFormat format, const Job& job = {}) {
    const auto write = format == FigureFormat::Svg ? svgOf : format == FigureFormat::Pdf ? pdfOf : tikzOf;
    return write(page, job);
}

} // namespace amoeboscope
