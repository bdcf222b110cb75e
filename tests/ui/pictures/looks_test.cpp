#include "tests/support/suite.h"
#include "ui/pictures/glyphs/mark_looks.h"

#include <QPainter>
#include <QVector3D>

#include <cmath>

using namespace amoeboscope;

namespace {

using Eyesight = std::array<QVector3D, 3>;

/// Normal sight, then protanopia, deuteranopia and tritanopia after Machado, Oliveira and Fernandes, on linear RGB.
constexpr std::array<Eyesight, 4> eyesights{{
    {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}},
    {{{0.152F, 1.053F, -0.205F}, {0.115F, 0.786F, 0.099F}, {-0.004F, -0.048F, 1.052F}}},
    {{{0.367F, 0.861F, -0.228F}, {0.280F, 0.673F, 0.047F}, {-0.012F, 0.043F, 0.969F}}},
    {{{1.256F, -0.077F, -0.179F}, {-0.078F, 0.931F, 0.148F}, {0.005F, 0.691F, 0.304F}}},
}};

/// In CIELAB, where a distance of about 2 is just noticeable.
QVector3D perceived(const QColor& colour, const Eyesight& sight) {
    const auto linear = [](float value) {
        return value <= 0.04045F ? value / 12.92F : std::pow((value + 0.055F) / 1.055F, 2.4F);
    };
    const QVector3D light(linear(colour.redF()), linear(colour.greenF()), linear(colour.blueF()));
    QVector3D seen;
    for (int channel = 0; channel < 3; ++channel)
        seen[channel] = std::clamp(QVector3D::dotProduct(sight[channel], light), 0.0F, 1.0F);
    const auto response = [&](QVector3D weights) { return std::cbrt(QVector3D::dotProduct(weights, seen)); };
    const float y = response({0.2126F, 0.7152F, 0.0722F});
    return {116 * y - 16, 500 * (response({0.4339F, 0.3762F, 0.1899F}) - y),
            200 * (y - response({0.0177F, 0.1095F, 0.8728F}))};
}

/// A mark with its colour taken away: each of its paths alternately in black and white.
QImage silhouetteOf(Mark mark) {
    const MarkLook look = describe(mark).look;
    const Glyph glyph{look.isPatch() ? GlyphKind::Area : GlyphKind::Token,
                      static_cast<std::uint8_t>(mark),
                      Ribbon::of(mark, Axis::Y, Rays::all()).packed(),
                      false,
                      Sectors::all().bits(),
                      look};
    QImage image(80, 80, QImage::Format_RGB32);
    image.fill(Qt::gray);
    QPainter painter(&image);
    painter.translate(40, 40);
    bool black = true;
    for (InkedPath shape : shapesOf(glyph, Theme::light(), 64)) {
        shape.colour = std::exchange(black, !black) ? Qt::black : Qt::white;
        paintShape(painter, shape);
    }
    painter.end();
    return image;
}

} // namespace

class LooksTest : public QObject {
    Q_OBJECT

private slots:
    void regionColoursStayApartForColourBlindEyes() {
        for (const Theme& theme : {Theme::light(), Theme::dark()}) {
            std::vector<QColor> colours(theme.regions.begin(), theme.regions.end());
            colours.insert(colours.end(), {theme.background, theme.beep});
            for (const Eyesight& sight : eyesights) {
                for (std::size_t one = 0; one < colours.size(); ++one) {
                    for (std::size_t other = 0; other < one; ++other) {
                        const float gap =
                            perceived(colours[one], sight).distanceToPoint(perceived(colours[other], sight));
                        QVERIFY2(gap > 10, qPrintable(colours[one].name() + colours[other].name()));
                    }
                }
            }
        }
    }

    void noTwoMarksDifferByColourAlone() {
        std::vector<QImage> seen;
        for (const int number : MarkSet::all()) {
            if (describe(static_cast<Mark>(number)).kind == MarkKind::Note)
                continue;
            const QImage image = silhouetteOf(static_cast<Mark>(number));
            for (std::size_t other = 0; other < seen.size(); ++other) {
                int differing = 0;
                for (int pixel = 0; pixel < 80 * 80; ++pixel)
                    differing +=
                        image.pixel(pixel % 80, pixel / 80) != seen[other].pixel(pixel % 80, pixel / 80) ? 1 : 0;
                QVERIFY2(differing > 20, qPrintable(QString("marks %1 and %2").arg(number).arg(other)));
            }
            seen.push_back(image);
        }
    }
};

AMOEBOSCOPE_SUITE(LooksTest);
#include "looks_test.moc"
