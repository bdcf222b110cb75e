#include "ui/scene/sprite.h"

#include <QPainter>

#include <bit>

namespace amoeboscope {

namespace {

// A pixel's four channels, 16 bits apart in one word, so that one addition or multiplication serves them all.
constexpr std::uint64_t channelMask = 0x00ff00ff00ff00ffULL;

constexpr std::uint64_t spreadChannels(QRgb pixel) {
    return (pixel | std::uint64_t{pixel} << 24U) & channelMask;
}

constexpr QRgb packedChannels(std::uint64_t channels) {
    return static_cast<QRgb>(channels | channels >> 24U);
}

inline void blendOver(QRgb& below, QRgb above) {
    below = above + packedChannels(spreadChannels(below) * (256 - (above >> 24U)) >> 8U & channelMask);
}

} // namespace

Sprite::Sprite(const InkedPaths& shapes, double pixelRatio, int fineness)
    : m_pixelRatio(pixelRatio), m_fineness(fineness), m_phases(static_cast<std::size_t>(fineness) * fineness) {
    QRectF box;
    for (const InkedPath& shape : shapes) {
        const double reach = shape.width / 2 + 0.01;
        box |= shape.path.controlPointRect().adjusted(-reach, -reach, reach, reach);
    }
    m_box = QRectF(box.topLeft() * pixelRatio, box.size() * pixelRatio).toAlignedRect().adjusted(0, 0, 1, 1);

    // A spare pixel above and to the left lets dots() slide over it without checking bounds.
    m_fine = QImage((m_box.size() + QSize(1, 1)) * fineness, QImage::Format_ARGB32_Premultiplied);
    m_fine.fill(0);
    QPainter painter(&m_fine);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(fineness, fineness);
    painter.translate(QPoint(1, 1) - m_box.topLeft());
    painter.scale(pixelRatio, pixelRatio);
    for (const InkedPath& shape : shapes)
        paintShape(painter, shape);
}

const std::vector<Sprite::Dot>& Sprite::dots(int phaseX, int phaseY) {
    std::optional<std::vector<Dot>>& phase = m_phases[phaseY * m_fineness + phaseX];
    if (phase)
        return *phase;
    phase.emplace();
    const int fineness = m_fineness;
    const int width = m_box.width();
    const std::uint64_t share = 256 / (fineness * fineness);
    std::vector<std::uint64_t> sums(width);
    for (int y = 0; y < m_box.height(); ++y) {
        for (int row = 0; row < fineness; ++row) {
            const auto* fine = reinterpret_cast<const QRgb*>(m_fine.constScanLine((y + 1) * fineness - phaseY + row)) +
                               fineness - phaseX;
            for (int x = 0; x < width; ++x) {
                for (int column = 0; column < fineness; ++column)
                    sums[x] += spreadChannels(*fine++);
            }
        }
        for (int x = 0; x < width; ++x) {
            const QRgb colour = packedChannels(std::exchange(sums[x], 0) * share >> 8U & channelMask);
            if (qAlpha(colour) > 3)
                phase->push_back({static_cast<std::int16_t>(x), static_cast<std::int16_t>(y), colour});
        }
    }
    return *phase;
}

void Sprite::stamp(QImage& image, const std::vector<QPointF>& places) {
    // Keeps the numbers positive, where division rounds down.
    constexpr int bias = 1 << 14;
    const int shift = std::countr_zero(static_cast<unsigned>(m_fineness));
    const double scale = m_pixelRatio * m_fineness;
    const int width = image.width();
    const int height = image.height();
    auto* const pixels = reinterpret_cast<QRgb*>(image.bits());
    for (const QPointF& place : places) {
        const int fineX = static_cast<int>(place.x() * scale + ((bias << shift) + 0.5));
        const int fineY = static_cast<int>(place.y() * scale + ((bias << shift) + 0.5));
        const int left = (fineX >> shift) - bias + m_box.left();
        const int top = (fineY >> shift) - bias + m_box.top();
        const std::vector<Dot>& ink = dots(fineX & (m_fineness - 1), fineY & (m_fineness - 1));
        if (left >= 0 && top >= 0 && left + m_box.width() <= width && top + m_box.height() <= height) {
            QRgb* const corner = pixels + std::ptrdiff_t{top} * width + left;
            for (const Dot dot : ink)
                blendOver(corner[dot.y * width + dot.x], dot.colour);
            continue;
        }
        for (const Dot dot : ink) {
            const int x = left + dot.x;
            const int y = top + dot.y;
            if (x >= 0 && y >= 0 && x < width && y < height)
                blendOver(pixels[std::ptrdiff_t{y} * width + x], dot.colour);
        }
    }
}

} // namespace amoeboscope
