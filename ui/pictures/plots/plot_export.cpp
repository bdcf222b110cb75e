#include "ui/pictures/plots/plot_export.h"

#include "ui/pictures/figures/vector_formats.h"

#include <QPainter>

namespace amoeboscope {

PlotGraphic plotGraphicOf(const Plot& plot, const Theme& theme, const std::optional<PaperWidth>& width) {
    return width ? PlotGraphic::onPaper(plot, theme, *width) : PlotGraphic(plot, theme, {800, 520});
}

QByteArray plotBytes(const Plot& plot, const Theme& theme, FigureFormat format,
                     const std::optional<PaperWidth>& width) {
    checkPaperWidth(width, format);
    const PlotGraphic graphic = plotGraphicOf(plot, theme, width);
    if (format != FigureFormat::Png)
        return vectorBytes(graphic, format);

    constexpr int sharpness = 2;
    QImage image(graphic.size().toSize() * sharpness, QImage::Format_RGB32);
    QPainter painter(&image);
    painter.scale(sharpness, sharpness);
    graphic.paint(painter);
    painter.end();
    return pngBytes(image);
}

} // namespace amoeboscope
