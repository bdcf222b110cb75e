#include "ui/pictures/silhouettes/picture_file.h"

#include "core/formats/count_of.h"
#include "core/formats/file_names.h"
#include "core/formats/signatures.h"
#include "core/formats/text_input.h"
#include "ui/pictures/silhouettes/silhouette.h"
#include "ui/pictures/silhouettes/svg_gaps.h"

#include <QFileInfo>
#include <QImageReader>
#include <QPainter>
#include <QSvgRenderer>

#include <algorithm>

namespace amoeboscope {
namespace {

constexpr qint64 picturePixelLimit = 64'000'000;
constexpr int usefulPictureSide = 2 * SilhouetteOptions::largestSize;

QString whyUnreadable(const QImageReader& reader, const QString& format) {
    if (!reader.device()->isSequential() && reader.device()->size() == 0)
        return "the file is empty";
    if (reader.error() != QImageReader::UnsupportedFormatError || format.isEmpty() ||
        pictureSuffixes().contains(format, Qt::CaseInsensitive))
        return reader.errorString();
    if (format == "TIFF" || format == "WebP")
        return format + " needs Qt's image format plug-ins, which were not found. Install them (on Debian: sudo apt "
                        "install qt6-image-formats-plugins), or save the picture as PNG";
    return QString("Qt has no plug-in for %1 here. Save the picture as PNG").arg(format);
}

/// Not by QImageReader, whose SVG plug-in some systems keep in a package of its own.
PictureFile loadSvg(QIODevice& file) {
    const QByteArray bytes = file.readAll();
    QSvgRenderer svg(bytes);
    if (!svg.isValid() || svg.defaultSize().isEmpty()) {
        throw FileError(QString("Cannot read %1 as a picture: %2.")
                            .arg(file.objectName(), bytes.isEmpty() ? "the file is empty"
                                                    : svg.isValid() ? "the SVG has no size"
                                                                    : "it is not a valid SVG"));
    }
    QImage image(svg.defaultSize().scaled(usefulPictureSide, usefulPictureSide, Qt::KeepAspectRatio).expandedTo({1, 1}),
                 QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    {
        QPainter painter(&image);
        svg.render(&painter);
    }
    return {image, svgGaps(bytes)};
}

bool isSvg(const QString& path, const QByteArray& start) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    return pictureFormatIn(start).isEmpty() && (suffix == "svg" || suffix == "svgz" || start.contains("<svg"));
}

} // namespace

QStringList pictureSuffixes() {
    QStringList suffixes{"svg", "svgz"};
    for (const QByteArray& format : QImageReader::supportedImageFormats())
        suffixes << QString::fromLatin1(format);
    suffixes.removeDuplicates();
    return suffixes;
}

bool isPicture(const QString& path) {
    if ((pictureSuffixes() << "tif"
                           << "tiff"
                           << "webp")
            .contains(QFileInfo(path).suffix(), Qt::CaseInsensitive))
        return true;
    // Peeking into a pipe would consume bytes that its real reader needs.
    if (std::error_code unknown; !std::filesystem::is_regular_file(nativePath(path), unknown))
        return false;
    try {
        return !pictureFormatIn(openForReading(path)->peek(signatureLength)).isEmpty();
    } catch (const FileError&) {
        return false;
    }
}

PictureFile loadPicture(const QString& path) {
    // Qt's own limit is lower than ours. A pixel takes up to 16 bytes, in a TIFF of floats.
    [[maybe_unused]] static const bool raised = [] {
        QImageReader::setAllocationLimit(static_cast<int>(picturePixelLimit * 16 >> 20) + 1);
        return true;
    }();

    const auto file = openForReading(path);
    if (isSvg(path, file->peek(4096)))
        return loadSvg(*file);
    const QString format = pictureFormatIn(file->peek(signatureLength));
    QImageReader reader(file.get());
    reader.setAutoTransform(true);
    const QSize size = reader.size();
    if (qint64{size.width()} * size.height() > picturePixelLimit)
        throw FileError(file->objectName() + ": the picture has more than the limit of " +
                        countOf(picturePixelLimit, "pixel") + '.');
    const int images = reader.imageCount();
    PictureFile picture{reader.read()};
    if (picture.image.isNull())
        throw FileError(
            QString("Cannot read %1 as a picture: %2.").arg(file->objectName(), whyUnreadable(reader, format)));

    if (std::max(picture.image.width(), picture.image.height()) > usefulPictureSide)
        picture.image =
            picture.image.scaled(usefulPictureSide, usefulPictureSide, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    if (images > 1)
        picture.notices << QString("Took the first of %1.").arg(countOf(images, "image"));
    return picture;
}

} // namespace amoeboscope
