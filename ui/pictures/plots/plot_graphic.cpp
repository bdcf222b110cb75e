#include "ui/pictures/plots/plot_graphic.h"

#include "ui/pictures/plots/curve_looks.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <cmath>

namespace amoeboscope {
namespace {

constexpr double plotMargin = 14;
constexpr int plotTitleSize = 16;
constexpr int scaleNameSize = 14;
constexpr int plotLabelSize = 13;
constexpr double plotRowHeight = 21;
constexpr double tickLength = 5;

QString plotWords(const std::string& text) {
    return printable(QString::fromStdString(text)).replace('\n', ' ');
}

QString tickLabel(double tick) {
    if (tick > 0 && tick < 1)
        return tick < 1e-7 ? QString::number(tick) : QString::number(tick, 'f', qRound(-std::log10(tick)));
    return QString::number(qRound64(tick));
}

} // namespace

PlotGraphic::PlotGraphic(Plot plot, const Theme& theme, QSizeF size)
    : m_plot(std::move(plot)), m_theme(theme), m_size(size),
      m_frame(QRectF({}, size).adjusted(plotMargin, plotMargin, -2 * plotMargin, -plotMargin)) {
    if (m_plot.curves.empty())
        return;
    addTitle();
    addLegend();
    addScales();
    labelScales();
}

PlotGraphic PlotGraphic::onPaper(const Plot& plot, const Theme& theme, PaperWidth width) {
    constexpr double ample = 10'000;
    constexpr double leastFrameHeight = 170;
    const double textHeight = ample - PlotGraphic(plot, theme, {width.pixels(), ample}).m_frame.height();
    PlotGraphic graphic(plot, theme,
                        {width.pixels(), std::ceil(textHeight + std::max(leastFrameHeight, width.pixels() * 0.48))});
    graphic.m_paperWidth = width;
    return graphic;
}

void PlotGraphic::addTitle() {
    TextLine line{{}, {}, plotTitleSize, m_theme.ink, true, TextLine::Anchor::Middle};
    for (const QString& words : wrapped(plotWords(m_plot.title), line.font(), m_size.width() - 2 * plotMargin)) {
        line.text = words;
        line.origin = {m_size.width() / 2, m_frame.top() + plotTitleSize};
        m_text.push_back(line);
        m_frame.adjust(0, plotRowHeight, 0, 0);
    }
    m_frame.adjust(0, plotMargin, 0, 0);
}

void PlotGraphic::addLegend() {
    constexpr double sampleWidth = 24;
    constexpr double nameStart = sampleWidth + 6;
    constexpr double gap = 18;
    struct Row {
        std::vector<TextLine> names;
        double width = -gap;
    };
    std::vector<Row> rows;
    for (const Curve& curve : m_plot.curves) {
        const TextLine name{{}, plotWords(curve.name), plotLabelSize, m_theme.ink};
        const double width = gap + nameStart + name.width();
        if (rows.empty() || rows.back().width + width > m_size.width() - 2 * plotMargin)
            rows.emplace_back();
        rows.back().names.push_back(name);
        rows.back().width += width;
    }

    double top = m_frame.bottom() - plotRowHeight * static_cast<double>(rows.size());
    m_frame.setBottom(top - plotMargin / 2);
    for (Row& row : rows) {
        double left = std::max(plotMargin, (m_size.width() - row.width) / 2);
        for (TextLine& name : row.names) {
            m_samples.emplace_back(left, top, sampleWidth, plotRowHeight);
            name.origin = {left + nameStart, m_samples.back().center().y() + 0.35 * plotLabelSize};
            m_text.push_back(name);
            left += nameStart + name.width() + gap;
        }
        top += plotRowHeight;
    }
}

void PlotGraphic::addScales() {
    double leastX = m_plot.curves.front().points.front().first;
    double mostX = leastX;
    double mostY = 1;
    for (const Curve& curve : m_plot.curves) {
        for (const auto& [x, y] : curve.points) {
            leastX = std::min(leastX, x);
            mostX = std::max(mostX, x);
            mostY = std::max(mostY, y);
        }
    }
    const auto intervalsIn = [](double length) { return static_cast<int>(length / 44); };

    // Below the frame stand the numbers and the name of x; to its left, those of y.
    m_frame.setHeight(std::max(1.0, m_frame.height() - tickLength - 2 * plotRowHeight));
    m_y = m_plot.percentByRate ? Scale::percent()
          : m_plot.logarithmic ? Scale::powersOfTen(mostY)
                               : Scale::linear(0, mostY, intervalsIn(m_frame.height()));
    const TextLine widest{{}, tickLabel(m_y.ticks.back()), plotLabelSize, {}};
    m_frame.adjust(plotRowHeight + widest.width() + 2 * tickLength, 0, 0, 0);
    m_frame.setWidth(std::max(1.0, m_frame.width()));
    m_x = m_plot.percentByRate ? Scale::rates(leastX, mostX, intervalsIn(m_frame.width() / 2))
          : m_plot.logarithmic ? Scale::powersOfTen(mostX)
                               : Scale::linear(leastX, mostX, intervalsIn(m_frame.width()));
}

void PlotGraphic::labelScales() {
    using enum TextLine::Anchor;
    const double numbersBaseline = m_frame.bottom() + tickLength + plotLabelSize + 2;
    // In a narrow plot only every second or third tick has room for its number.
    const double widest = TextLine{{}, tickLabel(m_x.ticks.back()), plotLabelSize, {}}.width();
    const auto stride =
        static_cast<std::size_t>(std::ceil((widest + 2) * static_cast<double>(m_x.ticks.size() - 1) / m_frame.width()));
    for (std::size_t index = 0; index < m_x.ticks.size(); index += std::max<std::size_t>(1, stride)) {
        const double tick = m_x.ticks[index];
        const QPointF at(positionOf(tick, m_y.least).x(), numbersBaseline);
        m_text.push_back({at, tickLabel(tick), plotLabelSize, m_theme.quietInk, false, Middle});
    }
    for (const double tick : m_y.ticks) {
        const QPointF at = positionOf(m_x.least, tick) + QPointF(-tickLength - 3, 0.35 * plotLabelSize);
        m_text.push_back({at, tickLabel(tick), plotLabelSize, m_theme.quietInk, false, End});
    }
    const QPointF below(m_frame.center().x(), numbersBaseline + plotRowHeight);
    m_text.push_back({below, plotWords(m_plot.xLabel), scaleNameSize, m_theme.ink, false, Middle});
    const QPointF beside(plotMargin + 0.8 * scaleNameSize, m_frame.center().y());
    m_text.push_back({beside, plotWords(m_plot.yLabel), scaleNameSize, m_theme.ink, false, Middle, true});
}

QPointF PlotGraphic::positionOf(double x, double y) const {
    return m_frame.bottomLeft() + QPointF(m_x.shareOf(x) * m_frame.width(), -m_y.shareOf(y) * m_frame.height());
}

void PlotGraphic::paintGrid(QPainter& painter) const {
    QPainterPath grid;
    QPainterPath axes;
    const auto add = [](QPainterPath& path, QPointF from, QPointF offset) {
        path.moveTo(from);
        path.lineTo(from + offset);
    };
    const QPointF up(0, -m_frame.height());
    const QPointF across(m_frame.width(), 0);
    for (const double tick : m_x.ticks) {
        add(grid, positionOf(tick, m_y.least), up);
        add(axes, positionOf(tick, m_y.least), {0, tickLength});
    }
    for (const double tick : m_y.ticks) {
        add(grid, positionOf(m_x.least, tick), across);
        add(axes, positionOf(m_x.least, tick), {-tickLength, 0});
    }
    add(axes, m_frame.bottomLeft(), up);
    add(axes, m_frame.bottomLeft(), across);
    painter.strokePath(grid, QPen(m_theme.grid, 1));
    painter.strokePath(axes, QPen(m_theme.quietInk, 1));
}

void PlotGraphic::paintArtwork(QPainter& painter, const Job& job) const {
    painter.fillRect(QRectF({}, m_size), m_theme.background);
    if (m_plot.curves.empty())
        return;
    paintGrid(painter);
    for (std::size_t place = 0; place < m_plot.curves.size(); ++place) {
        job.checkpoint(static_cast<double>(place) / static_cast<double>(m_plot.curves.size()));
        const Curve& curve = m_plot.curves[place];
        QPolygonF points;
        for (const auto& [x, y] : curve.points)
            points << positionOf(x, y);
        paintCurve(painter, points, curve.look, place, m_theme);
        paintCurveSample(painter, m_samples[place], curve.look, place, m_theme);
    }
}

void PlotGraphic::paint(QPainter& painter) const {
    painter.setRenderHint(QPainter::Antialiasing);
    paintArtwork(painter, {});
    paintText(painter);
}

} // namespace amoeboscope
