#pragma once

#include "ui/pictures/glyphs/glyph.h"
#include "ui/pictures/painting/band.h"

#include <QImage>

namespace amoeboscope {

/// A glyph's pixels at one subpixel offset. Most of its box is empty, so only the painted pixels are kept.
class SpriteInk {
public:
    /// Blends it into a band, with the top left corner of its box at a pixel of the image.
    void blend(const Band& band, int left, int top) const;

private:
    friend class Sprite;

    /// Four pixels side by side, as pairs of channels, which the compiler blends at once.
    struct Quad {
        std::array<std::uint16_t, 8> colour;
        /// How much of what lies below shows through, of 256.
        std::array<std::uint16_t, 8> through;
        std::int16_t x;
        std::int16_t y;
    };

    void addLine(const std::vector<QRgb>& pixels);

    std::vector<Quad> m_quads;
    /// The index of each line's first quad, followed by the total number of quads.
    std::vector<int> m_lineStarts{0};
    int m_width = 0;
};

/// A glyph as pixels. It is drawn once, at a higher resolution than the screen's, to allow subpixel positions.
class Sprite {
public:
    struct Placed {
        const SpriteInk* ink;
        int left;
        int top;
    };

    Sprite() = default;
    /// `fineness` is the number of subpixel positions per axis: 1, 2 or 4.
    Sprite(const InkedPaths& shapes, double pixelRatio, int fineness);

    /// With its centre at a place given in device-independent pixels.
    Placed at(QPointF place) const {
        // Keeps the numbers positive, where conversion rounds down.
        constexpr int bias = 1 << 14;
        const int x = static_cast<int>(place.x() * m_scale + ((bias << m_shift) + 0.5));
        const int y = static_cast<int>(place.y() * m_scale + ((bias << m_shift) + 0.5));
        const int mask = (1 << m_shift) - 1;
        return {&m_phases[(y & mask) << m_shift | (x & mask)], (x >> m_shift) - bias + m_box.left(),
                (y >> m_shift) - bias + m_box.top()};
    }
    int height() const { return m_box.height(); }
    std::size_t bytes() const;

private:
    SpriteInk coarsened(const QImage& fine, int phaseX, int phaseY) const;

    double m_scale = 1;
    int m_shift = 0;
    /// In device pixels round the glyph's centre.
    QRect m_box;
    std::vector<SpriteInk> m_phases;
};

} // namespace amoeboscope
