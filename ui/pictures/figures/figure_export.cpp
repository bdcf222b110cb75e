#include "ui/pictures/figures/figure_export.h"

#include "core/formats/atomic_file.h"
#include "ui/pictures/composing/composition.h"
#include "ui/pictures/figures/figure_graphic.h"
#include "ui/pictures/figures/vector_formats.h"

#include <QBuffer>
#include <QFileInfo>
#include <QLocale>

namespace amoeboscope {

namespace {

constexpr int leastWidth = 16;
/// QPainter's raster engine fails a little above this size.
constexpr int longestSide = 32'000;
/// PDF readers need not support more, and TeX's largest length is only a little greater.
constexpr int mostInches = 200;
constexpr double mostPixels = 120e6;
constexpr int mostVectorAmoebots = 250'000;
constexpr int mostVectorGridPoints = 500'000;
constexpr int mostTikzAmoebots = 30'000;

QString grouped(double number) {
    return QLocale(QLocale::English).toString(number, 'f', 0);
}

std::optional<QString> whyNoGraphic(const Figure& figure) {
    const auto empty = [](const FigurePanel& panel) {
        return !panel.scene.structure || panel.scene.structure->empty();
    };
    if (figure.panels.empty() || (figure.view ? figure.view->size.isEmpty() : empty(figure.panels.front())))
        return "There is nothing to export.";
    if (figure.paperWidth)
        return figure.paperWidth->fault();
    if (figure.width < leastWidth)
        return QString("A picture must be at least %1 pixels wide.").arg(leastWidth);
    return {};
}

std::optional<QString> whyTooLarge(const FigureGraphic& graphic, FigureFormat format) {
    const QSizeF size = graphic.pixelSize();
    if (graphic.paperWidth() && size.height() > mostInches * PaperWidth::pixelsPerInch)
        return QString("The figure would be higher than the limit of %1 inches.").arg(mostInches);
    if (std::max(size.width(), size.height()) > longestSide ||
        (format == FigureFormat::Png && size.width() * size.height() > mostPixels)) {
        return QString("%1 × %2 pixels is too large: the limits are %3 a side and, for PNG, %4 megapixels.")
            .arg(grouped(size.width()), grouped(size.height()), grouped(longestSide), grouped(mostPixels / 1e6));
    }
    if (format == FigureFormat::Png)
        return {};
    if (const double points = gridPointsIn(graphic.figure().panels.front().scene, graphic.viewport()) *
                              static_cast<double>(graphic.figure().panels.size());
        points > mostVectorGridPoints) {
        return QString("The grid has %1 points here, and this format takes %2. Leave the grid out, or use PNG.")
            .arg(grouped(points), grouped(mostVectorGridPoints));
    }
    int amoebots = 0;
    for (const FigurePanel& panel : graphic.figure().panels) {
        for (const IndexRun run : panel.scene.structure ? visibleAmoebots(*panel.scene.structure, graphic.viewport(), 0)
                                                        : std::vector<IndexRun>())
            amoebots += run.end - run.first;
    }
    const int limit = format == FigureFormat::Tikz ? mostTikzAmoebots : mostVectorAmoebots;
    if (amoebots > limit) {
        return QString("%1 amoebots are too many for this format, which takes %2. Export a smaller part, or use PNG.")
            .arg(grouped(amoebots), grouped(limit));
    }
    return {};
}

FigureGraphic checkedGraphic(const Figure& figure, FigureFormat format) {
    if (const std::optional<QString> reason = whyNoGraphic(figure))
        throw ExportError(*reason);
    checkPaperWidth(figure.paperWidth, format);
    FigureGraphic graphic(figure);
    if (const std::optional<QString> reason = whyTooLarge(graphic, format))
        throw ExportError(*reason);
    return graphic;
}

} // namespace

std::optional<FigureFormat> figureFormatOf(const QString& path) {
    const auto found = std::ranges::find(figureSuffixes, QFileInfo(path).suffix().toLower());
    if (found == figureSuffixes.end())
        return {};
    return static_cast<FigureFormat>(found - figureSuffixes.begin());
}

void checkPaperWidth(const std::optional<PaperWidth>& width, FigureFormat format) {
    if (width && format == FigureFormat::Png)
        throw ExportError(QString("A width of %1 is for SVG, PDF and TikZ. Give that of a PNG or a film in pixels.")
                              .arg(width->text()));
    if (const std::optional<QString> fault = width ? width->fault() : std::nullopt)
        throw ExportError(*fault);
}

QSize figureSize(const Figure& figure) {
    return whyNoGraphic(figure) ? QSize() : FigureGraphic(figure).pixelSize().boundedTo({2e9, 2e9}).toSize();
}

std::optional<QString> whyNotExportable(const Figure& figure, FigureFormat format) {
    try {
        const FigureGraphic graphic = checkedGraphic(figure, format);
        // Whether TikZ output is too large is known only by generating it.
        if (format == FigureFormat::Tikz)
            tikzOf(graphic, {});
        return {};
    } catch (const ExportError& error) {
        return error.what();
    }
}

QImage figureImage(const Figure& figure) {
    try {
        SceneRenderer renderer;
        return checkedGraphic(figure, FigureFormat::Png).image(figure.width, renderer);
    } catch (const std::bad_alloc&) {
        throw ExportError("There is not enough memory for a picture of this size.");
    }
}

QByteArray pngBytes(const QImage& image) {
    QByteArray bytes;
    QBuffer buffer(&bytes);
    if (!image.save(&buffer, "PNG"))
        throw ExportError("The picture could not be encoded as PNG.");
    return bytes;
}

QByteArray figureBytes(const Figure& figure, FigureFormat format, const Job& job) {
    job.checkpoint(0);
    if (format == FigureFormat::Png) {
        const QImage image = figureImage(figure);
        job.checkpoint(0.4);
        return pngBytes(image);
    }
    return vectorBytes(checkedGraphic(figure, format), format, job);
}

void writeWhole(const QString& path, const QByteArray& bytes) {
    try {
        AtomicFile(path).commit(bytes);
    } catch (const FileError& error) {
        throw ExportError(error.message());
    }
}

void exportFigure(const Figure& figure, FigureFormat format, const QString& path, const Job& job) {
    const QByteArray bytes = figureBytes(figure, format, job);
    job.checkpoint(1);
    writeWhole(path, bytes);
}

} // namespace amoeboscope
