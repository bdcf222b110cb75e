#include "ui/pictures/silhouettes/silhouette.h"

#include <algorithm>
#include <numbers>

namespace amoeboscope {

std::vector<Cell> silhouette(const QImage& picture, const SilhouetteOptions& options) {
    if (picture.isNull())
        return {};
    const double cellsPerPixel = std::clamp(options.size, 1, SilhouetteOptions::largestSize) /
                                 static_cast<double>(std::max(picture.width(), picture.height()));
    const int columns = std::max(1, qRound(picture.width() * cellsPerPixel));
    const int rows = std::max(1, qRound(picture.height() * cellsPerPixel * 2 / std::numbers::sqrt3));
    // Two samples per cell, since every other row is shifted by half a cell.
    const QImage samples = picture.scaled(2 * columns, rows, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                               .convertToFormat(QImage::Format_ARGB32_Premultiplied);
    const auto brightness = [&](int sample, int row) {
        const QRgb pixel = samples.pixel(std::min(sample, samples.width() - 1), row);
        return qGray(pixel) + (options.invert ? 0 : 255 - qAlpha(pixel));
    };

    std::vector<Cell> cells;
    for (int row = 0; row < rows; ++row) {
        const int y = rows / 2 - row;
        const int shift = y & 1;
        for (int column = 0; column < columns; ++column) {
            const int sample = 2 * column + shift;
            const bool dark = brightness(sample, row) + brightness(sample + 1, row) < 2 * options.threshold;
            if (dark != options.invert && qAlpha(samples.pixel(sample, row)) > 0)
                cells.push_back({column - columns / 2 - (y - shift) / 2, y});
        }
    }
    return cells;
}

} // namespace amoeboscope
