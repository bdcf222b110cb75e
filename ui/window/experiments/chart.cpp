#include "ui/window/experiments/chart.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLegendMarker>
#include <QLineSeries>
#include <QLogValueAxis>
#include <QPainter>
#include <QPdfWriter>
#include <QScatterSeries>
#include <QSvgGenerator>
#include <QValueAxis>

#include <cmath>

namespace amoeboscope {
namespace {

constexpr QSize plotSize(800, 520);

/// In pixels, so that a plot is laid out alike on every screen and in every format.
QFont plotFont(int pixels, bool bold = false) {
    QFont font;
    font.setPixelSize(pixels);
    font.setBold(bold);
    return font;
}

/// Curves differ in the shape of their points too, for colour-blind eyes and for print.
QColor curveColour(std::size_t curve, const Theme& theme) {
    static constexpr std::array<QRgb, 8> onLight{0x0b5cd5, 0xe0580b, 0x00876c, 0xb80f5c,
                                                 0xb08900, 0x6b4fc8, 0x3aa0d8, 0x222b38};
    static constexpr std::array<QRgb, 8> onDark{0x62a8ff, 0xff9248, 0x3fcfa5, 0xff7ab8,
                                                0xe8cb4a, 0xb39dff, 0x9be4ff, 0xe9edf3};
    return (theme.isDark ? onDark : onLight)[curve % onLight.size()];
}

QScatterSeries::MarkerShape curveShape(std::size_t curve) {
    static constexpr std::array shapes{QScatterSeries::MarkerShapeCircle,   QScatterSeries::MarkerShapeRectangle,
                                       QScatterSeries::MarkerShapeTriangle, QScatterSeries::MarkerShapeRotatedRectangle,
                                       QScatterSeries::MarkerShapeStar,     QScatterSeries::MarkerShapePentagon};
    return shapes[curve % shapes.size()];
}

/// Qt Charts reads its texts as HTML.
QString chartText(const std::string& text) {
    return QString::fromStdString(text).toHtmlEscaped();
}

QAbstractAxis* linearAxis(double least, double most, double interval) {
    auto* axis = new QValueAxis;
    axis->setRange(least, most);
    axis->setTickType(QValueAxis::TicksDynamic);
    axis->setTickAnchor(0);
    axis->setTickInterval(interval);
    axis->setLabelFormat("%.0f");
    return axis;
}

QAbstractAxis* axisFromZero(double most) {
    constexpr int mostTicks = 8;
    double interval = 1;
    for (int step = 0; interval * mostTicks < most; ++step)
        interval *= step % 3 == 1 ? 2.5 : 2;
    return linearAxis(0, std::ceil(most * 1.03 / interval) * interval, interval);
}

QAbstractAxis* logarithmicAxis(double most) {
    // A little room, so that no point sits on the frame.
    constexpr double room = 1.3;
    auto* axis = new QLogValueAxis;
    axis->setRange(1 / room, std::max(10.0, most) * room);
    axis->setLabelFormat("%.0f");
    return axis;
}

void addAxes(QChart& chart, const Plot& plot, const Theme& theme) {
    double leastX = plot.curves.front().points.front().first;
    double mostX = leastX;
    double mostY = 1;
    for (const Curve& curve : plot.curves) {
        for (const auto& [x, y] : curve.points) {
            leastX = std::min(leastX, x);
            mostX = std::max(mostX, x);
            mostY = std::max(mostY, y);
        }
    }
    const auto add = [&](QAbstractAxis* axis, const std::string& title, Qt::Alignment side) {
        axis->setTitleText(chartText(title));
        axis->setTitleFont(plotFont(14));
        axis->setTitleBrush(theme.ink);
        axis->setLabelsFont(plotFont(13));
        axis->setLabelsColor(theme.quietInk);
        axis->setTruncateLabels(false);
        axis->setLinePen(QPen(theme.quietInk, 1));
        axis->setGridLinePen(QPen(theme.grid, 1));
        chart.addAxis(axis, side);
    };
    add(plot.logarithmic ? logarithmicAxis(mostX) : linearAxis(std::floor(leastX - 0.1), std::ceil(mostX + 0.1), 1),
        plot.xLabel, Qt::AlignBottom);
    add(plot.logarithmic ? logarithmicAxis(mostY) : axisFromZero(mostY), plot.yLabel, Qt::AlignLeft);
}

void addSeries(QChart& chart, QXYSeries* series, const Curve& curve, bool inLegend) {
    QList<QPointF> points;
    for (const auto& [x, y] : curve.points)
        points.emplace_back(x, y);
    series->replace(points);
    series->setName(chartText(curve.name));
    chart.addSeries(series);
    for (QAbstractAxis* axis : chart.axes())
        series->attachAxis(axis);
    chart.legend()->markers(series).constFirst()->setVisible(inLegend);
}

void addCurve(QChart& chart, const Curve& curve, std::size_t place, const Theme& theme) {
    const bool isBound = curve.look == Curve::Look::Bound;
    const QColor colour = curveColour(place, theme);
    if (curve.look != Curve::Look::Points) {
        auto* line = new QLineSeries;
        line->setPen(isBound ? QPen(theme.quietInk, 1.5, Qt::DashLine) : QPen(colour, 2));
        addSeries(chart, line, curve, isBound);
    }
    if (!isBound) {
        auto* points = new QScatterSeries;
        points->setMarkerShape(curveShape(place));
        points->setMarkerSize(10);
        points->setBrush(colour);
        points->setPen(QPen(theme.background, 0.5));
        addSeries(chart, points, curve, true);
    }
}

void paintPlot(const Plot& plot, const Theme& theme, QPaintDevice& device, const QSizeF& size) {
    QGraphicsScene scene;
    QChart* chart = makeChart(plot, theme).release();
    scene.addItem(chart);
    chart->resize(plotSize);
    // A chart lays itself out through posted events.
    QCoreApplication::sendPostedEvents(chart, QEvent::LayoutRequest);
    chart->layout()->activate();
    QPainter painter(&device);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.fillRect(QRectF({}, size), theme.background);
    scene.render(&painter, QRectF({}, size), QRectF({}, plotSize));
}

} // namespace

std::unique_ptr<QChart> makeChart(const Plot& plot, const Theme& theme) {
    auto chart = std::make_unique<QChart>();
    chart->setTitle(chartText(plot.title));
    chart->setTitleFont(plotFont(16, true));
    chart->setTitleBrush(theme.ink);
    chart->setBackgroundBrush(theme.background);
    chart->setBackgroundPen(Qt::NoPen);
    chart->setBackgroundRoundness(0);
    chart->setMargins({12, 12, 20, 12});
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    if (plot.curves.empty())
        return chart;

    std::size_t letters = 0;
    addAxes(*chart, plot, theme);
    for (std::size_t place = 0; place < plot.curves.size(); ++place) {
        addCurve(*chart, plot.curves[place], place, theme);
        letters += plot.curves[place].name.size() + 5;
    }
    constexpr std::size_t lettersInARow = 75;
    QLegend* legend = chart->legend();
    legend->setAlignment(letters > lettersInARow ? Qt::AlignRight : Qt::AlignBottom);
    legend->setMarkerShape(QLegend::MarkerShapeFromSeries);
    legend->setFont(plotFont(13));
    legend->setLabelColor(theme.ink);
    return chart;
}

QByteArray plotBytes(const Plot& plot, const Theme& theme, FigureFormat format) {
    QByteArray bytes;
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::WriteOnly);
    switch (format) {
    case FigureFormat::Png: {
        QImage image(2 * plotSize, QImage::Format_ARGB32_Premultiplied);
        paintPlot(plot, theme, image, image.size());
        return pngBytes(image);
    }
    case FigureFormat::Svg: {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setResolution(96);
        svg.setSize(plotSize);
        svg.setViewBox(QRect({}, plotSize));
        // Only some versions of Qt escape this, so it must hold no markup.
        svg.setTitle(QString::fromStdString(plot.id));
        svg.setDescription("Plotted by Amoeboscope");
        paintPlot(plot, theme, svg, plotSize);
        return bytes;
    }
    case FigureFormat::Pdf: {
        QPdfWriter pdf(&buffer);
        pdf.setCreator("Amoeboscope");
        pdf.setTitle(QString::fromStdString(plot.title));
        pdf.setResolution(96);
        pdf.setPageSize(QPageSize(QSizeF(plotSize) * 72 / 96, QPageSize::Point, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        paintPlot(plot, theme, pdf, plotSize);
        return bytes;
    }
    case FigureFormat::Tikz:
        break;
    }
    throw ExportError("A plot can be written as PNG, SVG or PDF.");
}

} // namespace amoeboscope
