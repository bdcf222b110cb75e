#include "ui/pictures/plots/plot_export.h"

#include "ui/pictures/figures/vector_formats.h"
#include "ui/pictures/plots/plot_page.h"

#include <QPainter>

namespace amoeboscope {

QByteArray plotBytes(const Plot& plot, const Theme& theme, FigureFormat format) {
    constexpr QSize size(800, 520);
    const PlotPage page(plot, theme, size);
    if (format != FigureFormat::Png)
        return vectorBytes(page, format);

    constexpr int sharpness = 2;
    QImage image(size * sharpness, QImage::Format_RGB32);
    QPainter painter(&image);
    painter.scale(sharpness, sharpness);
    page.paint(painter);
    painter.end();
    return pngBytes(image);
}

} // namespace amoeboscope
