#pragma once

#include "ui/scene/glyph.h"

#include <QImage>

namespace amoeboscope {

/// A glyph as pixels. It is drawn once, finer than the screen, so that it can stand between pixels too.
class Sprite {
public:
    /// `fineness` is how many places it can take within one pixel, each way: 1, 2 or 4.
    Sprite(const InkedPaths& shapes, double pixelRatio, int fineness);

    /// Blends it into a premultiplied image at each place, given in device-independent pixels.
    void stamp(QImage& image, const std::vector<QPointF>& places);
    /// About the memory that it takes when fully used.
    qsizetype bytes() const { return 2 * m_fine.sizeInBytes(); }

private:
    /// Most of a glyph's box is empty, so only its ink is kept.
    struct Dot {
        std::int16_t x;
        std::int16_t y;
        QRgb colour;
    };

    const std::vector<Dot>& dots(int phaseX, int phaseY);

    double m_pixelRatio;
    int m_fineness;
    /// In device pixels round the glyph's centre.
    QRect m_box;
    QImage m_fine;
    std::vector<std::optional<std::vector<Dot>>> m_phases;
};

} // namespace amoeboscope
