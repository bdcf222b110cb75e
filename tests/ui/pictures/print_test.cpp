#include "tests/support/suite.h"
#include "tests/ui/pictures/pictures.h"
#include "ui/pictures/figures/figure_graphic.h"
#include "ui/pictures/glyphs/glyph.h"
#include "ui/pictures/glyphs/ground.h"
#include "ui/pictures/glyphs/mark_looks.h"
#include "ui/pictures/plots/plot_export.h"

#include <QRegularExpression>

using namespace amoeboscope;
using namespace amoeboscope::testing;

class PrintTest : public QObject {
    Q_OBJECT

    /// As PDF turns RGB into grey.
    static int greyOf(const QColor& colour) {
        return qRound(0.3 * colour.red() + 0.59 * colour.green() + 0.11 * colour.blue());
    }

    static double numberAfter(const QByteArray& file, const QString& pattern) {
        return QRegularExpression(pattern + R"(([\d.]+))").match(QString::fromLatin1(file)).captured(1).toDouble();
    }

    /// No line is under 7 pt, leaves the page or runs into another.
    static void expectLegible(const Graphic& page) {
        std::vector<QRectF> boxes;
        QVERIFY(!page.text().empty());
        for (const TextLine& line : page.text()) {
            const QRectF box = line.placement().mapRect(QRectF(0, -0.75 * line.size, line.width(), 0.95 * line.size));
            QVERIFY2(line.size * page.paperWidth()->inches() * 72 / page.size().width() >= 7, qPrintable(line.text));
            QVERIFY2(QRectF({}, page.size()).contains(box), qPrintable(line.text));
            QVERIFY2(std::ranges::none_of(boxes, [&](const QRectF& other) { return other.intersects(box); }),
                     qPrintable(line.text));
            boxes.push_back(box);
        }
    }

    std::shared_ptr<const Recording> m_recording = recordedCase("smallest-ring");

private slots:
    void amoebotsAreNodesAndEdgesOnPureWhite() {
        Scene scene;
        scene.structure = m_recording->input().structure;
        scene.overlays = {};
        const Structure& ring = *scene.structure;
        const Viewport viewport = viewportAround(ring, 100);
        const QImage image = SceneRenderer().render(scene, viewport, Theme::print());
        QCOMPARE(image.pixel(0, 0), 0xffffffffU);
        for (int amoebot = 0; amoebot < ring.size(); ++amoebot) {
            const QPointF node = viewport.toPixel(ring.cell(amoebot));
            QCOMPARE(colourAt(image, node + QPointF(7, 7)), 0xff000000U);
            for (const Direction ray : Rays::all()) {
                const QRgb colour = colourAt(image, node + planePoint(offset(ray)) * 42);
                // A hexagon would reach this far in every direction.
                QVERIFY(ring.neighbours(amoebot).has(ray) ? qGray(colour) < 140 : colour == 0xffffffffU);
            }
        }
    }

    void aSmallPictureIsTheLargeOneScaledDown() {
        Scene scene = RoundScenes(m_recording).at(m_recording->lastRound());
        // It is drawn as vectors in every theme.
        scene.overlays |= Overlay::PortalTree | Overlay::YPortals;
        const Viewport viewport = viewportAround(*scene.structure, 100);
        for (const Theme& theme : {Theme::light(), Theme::print()}) {
            QImage small = SceneRenderer().render(scene, viewport, theme, 0.5);
            small.setDevicePixelRatio(1);
            QVERIFY(pictureGap(small, vectorPicture(scene, viewport, theme)) < 0.005);
        }
    }

    void regionsAndBeepsDifferInGreyscale() {
        const Theme& theme = Theme::print();
        std::vector<int> greys{greyOf(theme.background)};
        for (const QColor& colour : theme.regions)
            greys.push_back(greyOf(colour));
        std::ranges::sort(greys);
        QVERIFY(greys.front() >= 128);
        for (std::size_t next = 1; next < greys.size(); ++next)
            QVERIFY2(greys[next] - greys[next - 1] >= 8, qPrintable(QString::number(greys[next])));

        const auto tint = [&](int base, Ground more) {
            return greyOf((Ground::ofBase(base) | Ground::asBackdrop() | more)
                              .colour(theme, more.hasMark() ? describe(more.mark()).look : MarkLook()));
        };
        const int hears = tint(0, Ground::ofSignal(Ground::Signal::Hears));
        for (int base = 0; base <= Ground::body; ++base)
            QVERIFY(tint(base, {}) - hears >= 30);
        QVERIFY(hears - tint(0, Ground::ofSignal(Ground::Signal::Sends)) >= 30);
        for (const int mark : MarkSet::all())
            QVERIFY(hears - tint(0, Ground::ofMark(static_cast<Mark>(mark))) >= 30);

        const auto widest = [&](GlyphKind kind, std::uint64_t bits) {
            return std::ranges::max(shapesOf({.kind = kind, .bits = bits}, theme, 30), {}, &InkedPath::width).width;
        };
        const std::uint64_t across = Pins::of({wiresPerLane, west * pinsPerEdge + wiresPerLane}).bits();
        QVERIFY(widest(GlyphKind::BeepingWire, across) > 2 * widest(GlyphKind::Cut, 0b1001));
        QVERIFY(widest(GlyphKind::Cut, 0b1001) > 3 * widest(GlyphKind::SilentWire, across));
    }

    void filesHaveTheWidthOnPaper() {
        for (const char* text : {"3in", "7.62cm", "76.2 MM", "216.81pt"}) {
            const Figure figure{.panels = {{RoundScenes(m_recording).at(1)}}, .paperWidth = PaperWidth::parsed(text)};
            QCOMPARE(numberAfter(figureBytes(figure, FigureFormat::Pdf), R"(/MediaBox \[0 0 )"), 216.0);
            QCOMPARE(numberAfter(figureBytes(figure, FigureFormat::Tikz), R"(rectangle \()"), 216.81);
            QVERIFY(figureBytes(figure, FigureFormat::Svg).contains(R"(width="76.2mm")"));
            QVERIFY(whyNotExportable(figure, FigureFormat::Png)->contains("in pixels"));
        }
        for (const char* text : {"", "cm", "8,5cm", "nancm", "infpt", "800", "8em"})
            QVERIFY2(!PaperWidth::parsed(text), text);
        for (const char* text : {"-8cm", "0pt", "3.9cm", "1e300in"})
            QVERIFY2(PaperWidth::parsed(text)->fault(), text);
    }

    void textIsLegibleAtEveryWidth() {
        RoundScenes scenes(m_recording);
        const Plot plot{.id = {},
                        .title = "Convex regions against holes",
                        .xLabel = "Holes",
                        .yLabel = "Regions",
                        .logarithmic = true,
                        .curves = {{"Winding ring", {{1, 1}, {1e6, 1e7}}}}};
        for (const double centimetres : {4.0, 8.5, 17.0}) {
            const Scene scene = sceneShowing(scenes, *m_recording, Mark::Active);
            Figure figure{.panels = {{scene}},
                          .paperWidth = PaperWidth{centimetres},
                          .legend = true,
                          .title = "A title that is wider than a narrow column",
                          .caption = roundCaption(*scene.frame)};
            expectLegible(FigureGraphic(figure));
            figure.panels.assign(5, {scene, "A heading that is wider than its panel"});
            expectLegible(FigureGraphic(figure));
            expectLegible(plotGraphicOf(plot, Theme::print(), figure.paperWidth));
        }
    }
};

AMOEBOSCOPE_SUITE(PrintTest);
#include "print_test.moc"
