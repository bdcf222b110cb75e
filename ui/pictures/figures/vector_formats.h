#pragma once

#include "ui/pictures/figures/page.h"

namespace amoeboscope {

QByteArray svgOf(const Page& page, const Job& job);
QByteArray pdfOf(const Page& page, const Job& job);
/// A document of the class "standalone". Throws ExportError if it would overflow pdflatex's memory.
QByteArray tikzOf(const Page& page, const Job& job);

} // namespace amoeboscope
