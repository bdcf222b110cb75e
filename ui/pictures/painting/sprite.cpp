#include "ui/pictures/painting/sprite.h"

#include <QPainter>

#include <algorithm>
#include <cstring>

namespace amoeboscope {

namespace {

// A pixel's four channels, 16 bits apart in one word, so that one addition serves them all.
constexpr std::uint64_t channelMask = 0x00ff00ff00ff00ffULL;

constexpr std::uint64_t spreadChannels(QRgb pixel) {
    return (pixel | std::uint64_t{pixel} << 24U) & channelMask;
}

constexpr QRgb packedChannels(std::uint64_t channels) {
    return static_cast<QRgb>(channels | channels >> 24U);
}

} // namespace

void SpriteInk::blend(const Band& band, int left, int top) const {
    const auto blendQuad = [](void* pixels, const Quad& quad) {
        std::array<std::uint16_t, 8> pairs{};
        std::memcpy(pairs.data(), pixels, sizeof pairs);
        for (std::size_t index = 0; index < pairs.size(); ++index) {
            const auto low = static_cast<std::uint16_t>((pairs[index] & 0xffU) * quad.through[index]);
            const auto high = static_cast<std::uint16_t>((pairs[index] >> 8U) * quad.through[index]);
            pairs[index] = static_cast<std::uint16_t>(quad.colour[index] + (low >> 8U | (high & 0xff00U)));
        }
        std::memcpy(pixels, pairs.data(), sizeof pairs);
    };
    const int lines = static_cast<int>(m_lineStarts.size()) - 1;
    const Quad* quad = m_quads.data() + m_lineStarts[std::clamp(band.top - top, 0, lines)];
    const Quad* const end = m_quads.data() + m_lineStarts[std::clamp(band.bottom - top, 0, lines)];
    const Band into = band;
    if (left >= 0 && left + m_width <= into.width) {
        for (; quad != end; ++quad)
            blendQuad(into.line(top + quad->y) + left + quad->x, *quad);
        return;
    }
    for (; quad != end; ++quad) {
        QRgb* const line = into.line(top + quad->y);
        const int x = left + quad->x;
        const int from = std::max(x, 0);
        const int to = std::min(x + 4, into.width);
        if (to - from == 4) {
            blendQuad(line + x, *quad);
        } else if (from < to) {
            std::array<QRgb, 4> pixels{};
            std::copy(line + from, line + to, pixels.begin() + (from - x));
            blendQuad(pixels.data(), *quad);
            std::copy_n(pixels.begin() + (from - x), to - from, line + from);
        }
    }
}

void SpriteInk::addLine(const std::vector<QRgb>& pixels) {
    const int width = static_cast<int>(pixels.size());
    for (int x = 0; x + 4 <= width; ++x) {
        if (qAlpha(pixels[x]) < 4)
            continue;
        Quad quad{{}, {}, static_cast<std::int16_t>(x), static_cast<std::int16_t>(m_lineStarts.size() - 1)};
        std::memcpy(quad.colour.data(), &pixels[x], sizeof quad.colour);
        for (int index = 0; index < 8; ++index)
            quad.through[index] = static_cast<std::uint16_t>(256 - qAlpha(pixels[x + index / 2]));
        m_quads.push_back(quad);
        m_width = std::max(m_width, x + 4);
        x += 3;
    }
    m_lineStarts.push_back(static_cast<int>(m_quads.size()));
}

Sprite::Sprite(const InkedPaths& shapes, double pixelRatio, int fineness)
    : m_scale(pixelRatio * fineness), m_shift(std::countr_zero(static_cast<unsigned>(fineness))) {
    QRectF box;
    for (const InkedPath& shape : shapes) {
        const double reach = shape.width / 2 + 0.01;
        box |= shape.path.controlPointRect().adjusted(-reach, -reach, reach, reach);
    }
    m_box = QRectF(box.topLeft() * pixelRatio, box.size() * pixelRatio).toAlignedRect().adjusted(0, 0, 1, 1);

    // A spare pixel above and to the left lets coarsened() slide over it without checking bounds.
    QImage fine((m_box.size() + QSize(1, 1)) * fineness, QImage::Format_ARGB32_Premultiplied);
    fine.fill(0);
    QPainter painter(&fine);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(fineness, fineness);
    painter.translate(QPoint(1, 1) - m_box.topLeft());
    painter.scale(pixelRatio, pixelRatio);
    for (const InkedPath& shape : shapes)
        paintShape(painter, shape);
    painter.end();
    for (int phase = 0; phase < fineness * fineness; ++phase)
        m_phases.push_back(coarsened(fine, phase % fineness, phase / fineness));
}

SpriteInk Sprite::coarsened(const QImage& fine, int phaseX, int phaseY) const {
    const int fineness = 1 << m_shift;
    const int width = m_box.width();
    const std::ptrdiff_t stride = fine.width();
    SpriteInk ink;
    // The last quad may reach three pixels beyond the box.
    std::vector<QRgb> line(width + 3);
    for (int y = 0; y < m_box.height(); ++y) {
        const auto* block =
            reinterpret_cast<const QRgb*>(fine.constScanLine((y + 1) * fineness - phaseY)) + fineness - phaseX;
        if (fineness == 1)
            std::copy_n(block, width, line.begin());
        for (int x = 0; x < width && fineness > 1; ++x, block += fineness) {
            std::uint64_t sum = 0;
            for (int row = 0; row < fineness; ++row) {
                for (int column = 0; column < fineness; column += 2)
                    sum +=
                        spreadChannels(block[row * stride + column]) + spreadChannels(block[row * stride + column + 1]);
            }
            line[x] = packedChannels(sum >> (2 * m_shift) & channelMask);
        }
        ink.addLine(line);
    }
    return ink;
}

std::size_t Sprite::bytes() const {
    return m_phases.size() * (m_phases.front().m_quads.capacity() + 4) * sizeof(SpriteInk::Quad);
}

} // namespace amoeboscope
