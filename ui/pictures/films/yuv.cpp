#include "ui/pictures/films/yuv.h"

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
        for (qsizetype x = 0; x < width; x += 2) {
            const QRgb a = upper[x];
            const QRgb b = upper[x + 1];
            const QRgb c = lower[x];
            const QRgb d = lower[x + 1];
            // Most of a picture is plain.
            const bool plain = a == b && a == c && a == d;
            const char first = luma.of(a);
            brightness[x] = first;
            brightness[x + 1] = plain ? first : luma.of(b);
            brightness[width + x] = plain ? first : luma.of(c);
            brightness[width + x + 1] = plain ? first : luma.of(d);
            const QRgb mean = plain ? a : meanOf(a, b, c, d);
            *blue++ = blueDifference.of(mean);
            *red++ = redDifference.of(mean);
        }
    }
}

} // namespace amoeboscope
