#include "ui/pictures/plots/plot_export.h"

#include "ui/pictures/figures/vector_formats.h"

#include <QPainter>

namespace amoeboscope {

PlotPage plotPageOf(const Plot& plot, const Theme& theme, const std::optional<PaperWidth>& width) {
    return width ? PlotPage::onPaper(plot, theme, *width) : PlotPage(plot, theme, {800, 520});
}

QByteArray plotBytes(const Plot& plot, const Theme& theme, FigureFormat format,
                     const std::optional<PaperWidth>& width) {
    checkPaperWidth(width, format);
    const PlotPage page = plotPageOf(plot, theme, width);
    if (format != FigureFormat::Png)
        return vectorBytes(page, format);

    constexpr int sharpness = 2;
    QImage image(page.size().toSize() * sharpness, QImage::Format_RGB32);
    QPainter painter(&image);
    painter.scale(sharpness, sharpness);
    page.paint(painter);
    painter.end();
    return pngBytes(image);
}

} // namespace amoeboscope
