#include "ui/pictures/films/yuv.h"

#include <array>
#include <cstring>

namespace amoeboscope {
namespace {

struct Weights {
    int red;
    int green;
    int blue;
    int offset;

    /// The weights are in 65,536ths.
    char of(QRgb pixel) const {
        const int sum = red * qRed(pixel) + green * qGreen(pixel) + blue * qBlue(pixel);
        return static_cast<char>((sum + (offset << 16) + (1 << 15)) >> 16);
    }
};

constexpr Weights luma{11966, 40254, 4064, 16};
constexpr Weights blueDifference{-6596, -22188, 28784, 128};
constexpr Weights redDifference{28784, -26145, -2639, 128};

QRgb meanOf(QRgb a, QRgb b, QRgb c, QRgb d) {
    const auto mean = [&](int (*channel)(QRgb)) { return (channel(a) + channel(b) + channel(c) + channel(d) + 2) / 4; };
    return qRgb(mean(qRed), mean(qGreen), mean(qBlue));
}

bool repeats(const QRgb* pair) {
    return std::memcmp(pair, pair - 2, 2 * sizeof(QRgb)) == 0;
}

} // namespace

void convertToYuv(const QImage& image, QByteArray& planes) {
    const qsizetype width = image.width();
    const qsizetype area = width * image.height();
    planes.resize(area * 3 / 2);
    char* brightness = planes.data();
    char* blue = brightness + area;
    char* red = blue + area / 4;
    for (int row = 0; row < image.height(); row += 2, brightness += 2 * width) {
        const auto* const upper = reinterpret_cast<const QRgb*>(image.constScanLine(row));
        const auto* const lower = reinterpret_cast<const QRgb*>(image.constScanLine(row + 1));
        for (qsizetype x = 0; x < width;) {
            const QRgb a = upper[x];
            const QRgb b = upper[x + 1];
            const QRgb c = lower[x];
            const QRgb d = lower[x + 1];
            const std::array above{luma.of(a), luma.of(b)};
            const std::array below{luma.of(c), luma.of(d)};
            const QRgb mean = meanOf(a, b, c, d);
            const char meanBlue = blueDifference.of(mean);
            const char meanRed = redDifference.of(mean);
            // Most squares of four pixels are like the one before.
            do {
                std::memcpy(brightness + x, above.data(), 2);
                std::memcpy(brightness + width + x, below.data(), 2);
                *blue++ = meanBlue;
                *red++ = meanRed;
                x += 2;
            } while (x < width && repeats(upper + x) && repeats(lower + x));
        }
    }
}

} // namespace amoeboscope
