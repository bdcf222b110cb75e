#pragma once

#include "ui/pictures/figures/figure.h"
#include "ui/pictures/painting/scene_renderer.h"

#include <QFont>

namespace amoeboscope {

struct TextLine {
    /// The left end of the baseline.
    QPointF origin;
    QString text;
    int size;
    bool bold = false;

    QFont font() const;
};

/// A figure laid out, in the device-independent pixels that decide its detail. The figure must outlive it.
class Page {
public:
    explicit Page(const Figure& figure);

    const Figure& figure() const { return m_figure; }
    QSizeF size() const { return m_size; }
    /// At the figure's width. A side may be far beyond what an image can have.
    QSizeF pixelSize() const;
    /// The same for every panel.
    const Viewport& viewport() const { return m_viewport; }
    const std::vector<TextLine>& text() const { return m_text; }

    /// Everything but the text, as vectors.
    void paintArtwork(QPainter& painter, const Job& job) const;
    void paintText(QPainter& painter) const;
    /// The whole page, `width` pixels wide.
    QImage image(int width, SceneRenderer& renderer) const;

private:
    struct Swatch {
        QRectF box;
        LegendEntry entry;
    };

    void frameStructure();
    /// These add a band at the bottom. With `rows` above 0 it has just that height, and its text shrinks to fit.
    void addParagraph(const QString& text, int size, bool bold, int rows);
    void addLegend(int rows);
    QPointF panelOrigin(std::size_t panel) const;
    void paintSwatches(QPainter& painter) const;

    const Figure& m_figure;
    Viewport m_viewport;
    QSizeF m_size;
    int m_textSize = 0;
    double m_margin = 0;
    double m_picturesTop = 0;
    std::vector<TextLine> m_text;
    std::vector<Swatch> m_swatches;
};

} // namespace amoeboscope
