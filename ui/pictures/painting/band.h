#pragma once

#include <QRgb>

#include <cstddef>

namespace amoeboscope {

/// Some lines of a premultiplied image. A picture is drawn band by band: a band fits the processor's cache, and bands
/// can be drawn in parallel.
struct Band {
    static constexpr int height = 64;

    /// Of the whole image.
    QRgb* pixels;
    int width;
    int top;
    int bottom;

    QRgb* line(int y) const { return pixels + std::ptrdiff_t{y} * width; }
};

} // namespace amoeboscope
