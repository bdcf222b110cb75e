#include "ui/pictures/figures/vector_formats.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

#include <cmath>

namespace amoeboscope {

QByteArray pdfOf(const Graphic& graphic, const Job& job) {
    constexpr double pointsPerPixel = 0.75;
    // PDF readers need not support a longer side.
    constexpr double mostPoints = 14'400;
    QSizeF points = graphic.pixelSize() * (graphic.paperWidth() ? 72 / PaperWidth::pixelsPerInch : pointsPerPixel);
    points *= std::min(1.0, mostPoints / std::max(points.width(), points.height()));
    // Qt keeps pages to whole points.
    const double width = std::floor(points.width() + 1e-6);
    const double scale = width / graphic.size().width();
    const double height = std::max(1.0, std::floor(graphic.size().height() * scale));

    QByteArray bytes;
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("Amoeboscope");
    writer.setTitle(graphic.title());
    writer.setResolution(72);
    writer.setPageSize(QPageSize({width, height}, QPageSize::Point, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    QPainter painter(&writer);
    painter.scale(scale, scale);
    graphic.paintArtwork(painter, job);
    graphic.paintText(painter);
    painter.end();
    return bytes;
}

} // namespace amoeboscope
