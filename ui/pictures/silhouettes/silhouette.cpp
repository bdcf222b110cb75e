#include "ui/pictures/silhouettes/silhouette.h"

#include "core/formats/count_of.h"
#include "core/formats/text_input.h"

#include <QFileInfo>
#include <QImageReader>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace amoeboscope {

QStringList pictureSuffixes() {
    QStringList suffixes;
    for (const QByteArray& format : QImageReader::supportedImageFormats())
        suffixes << QString::fromLatin1(format);
    return suffixes;
}

bool isPicture(const QString& path) {
    return pictureSuffixes().contains(QFileInfo(path).suffix(), Qt::CaseInsensitive);
}

QImage loadPicture(const QString& path) {
    constexpr qint64 pixelLimit = 64'000'000;
    constexpr int usefulSide = 2 * SilhouetteOptions::largestSize;

    const auto file = openForReading(path);
    QImageReader reader(file.get());
    reader.setAutoTransform(true);
    const QSize size = reader.size();
    if (reader.format().startsWith("svg") && !size.isEmpty())
        reader.setScaledSize(size.scaled(usefulSide, usefulSide, Qt::KeepAspectRatio).expandedTo({1, 1}));
    else if (qint64{size.width()} * size.height() > pixelLimit)
        throw FileError(file->objectName() + ": the picture has more than the limit of " +
                        countOf(pixelLimit, "pixel") + '.');
    QImage picture = reader.read();
    if (picture.isNull())
        throw FileError(QString("Cannot read %1 as a picture: %2.").arg(file->objectName(), reader.errorString()));
    if (std::max(picture.width(), picture.height()) > usefulSide)
        return picture.scaled(usefulSide, usefulSide, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    return picture;
}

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
