#pragma once

#include "core/experiments/plots.h"
#include "ui/pictures/figures/graphic.h"
#include "ui/pictures/plots/scale.h"
#include "ui/pictures/scene/theme.h"

#include <QRectF>

namespace amoeboscope {

/// A plot laid out to fill a size: the title above, the legend below. Without curves it is blank.
class PlotGraphic : public Graphic {
public:
    PlotGraphic(Plot plot, const Theme& theme, QSizeF size);
    /// As high as its text needs round a frame of the usual shape.
    static PlotGraphic onPaper(const Plot& plot, const Theme& theme, PaperWidth width);

    QString title() const override { return QString::fromStdString(m_plot.title); }
    QSizeF size() const override { return m_size; }
    QSizeF pixelSize() const override { return m_size; }
    std::optional<PaperWidth> paperWidth() const override { return m_paperWidth; }
    const std::vector<TextLine>& text() const override { return m_text; }
    void paintArtwork(QPainter& painter, const Job& job) const override;

    /// Artwork and text, for a widget or an image.
    void paint(QPainter& painter) const;
    QPointF positionOf(double x, double y) const;

private:
    // Each of these takes its room from m_frame.
    void addTitle();
    void addLegend();
    void addScales();

    void labelScales();
    void paintGrid(QPainter& painter) const;

    Plot m_plot;
    Theme m_theme;
    QSizeF m_size;
    std::optional<PaperWidth> m_paperWidth;
    /// Where the curves are drawn.
    QRectF m_frame;
    Scale m_x;
    Scale m_y;
    std::vector<TextLine> m_text;
    /// In the legend, one for each curve.
    std::vector<QRectF> m_samples;
};

} // namespace amoeboscope
