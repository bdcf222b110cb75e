#pragma once

#include "ui/pictures/figures/figure.h"
#include "ui/pictures/figures/graphic.h"
#include "ui/pictures/painting/scene_renderer.h"

namespace amoeboscope {

/// A figure laid out, in the device-independent pixels that decide its detail. The figure must outlive it.
class FigureGraphic : public Graphic {
public:
    explicit FigureGraphic(const Figure& figure);

    const Figure& figure() const { return m_figure; }
    /// The same for every panel.
    const Viewport& viewport() const { return m_viewport; }

    QString title() const override { return m_figure.title; }
    QSizeF size() const override { return m_size; }
    /// At the figure's width.
    QSizeF pixelSize() const override;
    std::optional<PaperWidth> paperWidth() const override { return m_figure.paperWidth; }
    const std::vector<TextLine>& text() const override { return m_text; }
    void paintArtwork(QPainter& painter, const Job& job) const override;

    /// The whole graphic, `width` pixels wide.
    QImage image(int width, SceneRenderer& renderer) const;
    /// The same, over an image that may be a little smaller.
    void paintOn(QImage& image, int width, SceneRenderer& renderer) const;

private:
    struct Swatch {
        QRectF box;
        LegendEntry entry;
    };

    void frameStructure();
    /// Breaks the panels into rows where their headings would not fit side by side.
    void fitToPaper();
    void addPanels();
    /// These add a band at the bottom. With `rows` above 0 it has just that height, and its text shrinks to fit.
    void addParagraph(const QString& text, int size, bool bold, int rows);
    void addLegend(int rows);
    QPointF panelOrigin(std::size_t panel) const { return m_panelOrigins[panel]; }
    void paintSwatches(QPainter& painter) const;

    const Figure& m_figure;
    Viewport m_viewport;
    QSizeF m_size;
    int m_textSize = 0;
    double m_margin = 0;
    std::size_t m_columns;
    std::vector<QPointF> m_panelOrigins;
    std::vector<TextLine> m_text;
    std::vector<Swatch> m_swatches;
};

} // namespace amoeboscope
