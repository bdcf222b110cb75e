#include "tests/support/suite.h"
#include "ui/pictures/plots/plot_export.h"
#include "ui/pictures/plots/plot_graphic.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QSvgRenderer>
#include <QXmlStreamReader>

using namespace amoeboscope;

class PlotTest : public QObject {
    Q_OBJECT

    static Plot rounds() {
        return {"id", "Rounds by phase", "log₂ n", "Rounds", false, {{"All phases", {{6.6, 194}, {16.6, 303}}}}};
    }

    static Plot gates() {
        return {"id",
                "Gates against holes",
                "Holes H",
                "Gates",
                true,
                {{"Porous", {{1, 4}, {30, 50}, {900, 3000}}, Curve::Look::Points},
                 {"6H", {{1, 6}, {900, 5400}}, Curve::Look::Bound}}};
    }

    static QRectF inkOf(const TextLine& line) {
        return line.placement().mapRect(QFontMetricsF(line.font()).tightBoundingRect(line.text));
    }

private slots:
    void ticksAreRoundAndHoldTheValues() {
        QCOMPARE(Scale::linear(0, 303, 8).ticks, (std::vector<double>{0, 50, 100, 150, 200, 250, 300, 350}));
        QCOMPARE(Scale::linear(0, 300, 3).ticks, (std::vector<double>{0, 200, 400}));
        QCOMPARE(Scale::linear(6.6, 9.5, 15).ticks, (std::vector<double>{6, 7, 8, 9, 10}));
        QCOMPARE(Scale::linear(5, 5, 0).ticks, (std::vector<double>{4, 5, 6}));
        const Scale powers = Scale::powersOfTen(5400);
        QCOMPARE(powers.ticks, (std::vector<double>{1, 10, 100, 1000}));
        QCOMPARE(powers.shareOf(10) - powers.shareOf(1), powers.shareOf(1000) - powers.shareOf(100));
    }

    void aPointStandsAtItsNumbers() {
        Plot plot = rounds();
        plot.curves.front().points = {{7, 100}, {9, 240}};
        const PlotGraphic page(plot, Theme::light(), {800, 520});
        const auto label = [&](const QString& text) {
            return inkOf(*std::ranges::find(page.text(), text, &TextLine::text));
        };
        const QPointF crossing(label("7").center().x(), label("100").center().y());
        const QImage image = QImage::fromData(plotBytes(plot, Theme::light(), FigureFormat::Png));
        QCOMPARE(image.size(), QSize(1600, 1040));
        QCOMPARE(image.pixelColor((2 * crossing).toPoint()), QColor(0x0b5cd5));
        QCOMPARE(image.pixelColor((2 * crossing).toPoint() + QPoint(30, 30)), Theme::light().background);
    }

    void noTextIsCutOffOrCovered() {
        Plot crowded = rounds();
        crowded.title = "Global maxima in O(log² n): rounds by kind of structure";
        for (int kind = 0; kind < 9; ++kind)
            crowded.curves.push_back({"Kind " + std::to_string(kind), {{3, 12'000.0 * kind}}});
        for (const Plot& plot : {crowded, gates()}) {
            for (const QSizeF size : {QSizeF(360, 280), QSizeF(800, 520)}) {
                const PlotGraphic page(plot, Theme::light(), size);
                QVERIFY(page.text().size() >= plot.curves.size() + 7);
                for (const TextLine& line : page.text()) {
                    QVERIFY2(QRectF({}, size).contains(inkOf(line)), qPrintable(line.text));
                    for (const TextLine& other : page.text())
                        QVERIFY2(&other == &line || !inkOf(line).intersects(inkOf(other)), qPrintable(line.text));
                }
            }
        }
    }

    void aBoundIsDashedInSvgToo() {
        const PlotGraphic page(gates(), Theme::dark(), {800, 520});
        QImage image(2400, 1560, QImage::Format_RGB32);
        QPainter painter(&image);
        QSvgRenderer(plotBytes(gates(), Theme::dark(), FigureFormat::Svg)).render(&painter);
        const QLineF bound(3 * page.positionOf(2, 12), 3 * page.positionOf(500, 3000));
        int inked = 0;
        for (int step = 0; step < 1000; ++step)
            inked += image.pixelColor(bound.pointAt(step / 1000.0).toPoint()).lightness() > 100 ? 1 : 0;
        QVERIFY2(inked > 500 && inked < 850, qPrintable(QString::number(inked)));
    }

    void textStaysTextInAnyLocale() {
        const QLocale before;
        QLocale::setDefault(QLocale::German);
        const Plot plot{"id", "<b>a & b</b>", "log₂ n", "50%", false, {{"<i>\x01", {{1.5, 2000.5}, {3, 5000}}}}};
        QXmlStreamReader svg(plotBytes(plot, Theme::light(), FigureFormat::Svg));
        const QByteArray tex = plotBytes(plot, Theme::light(), FigureFormat::Tikz);
        QLocale::setDefault(before);
        QStringList texts;
        while (!svg.atEnd())
            if (svg.readNext() == QXmlStreamReader::StartElement && svg.name() == u"text")
                texts << svg.readElementText();
        QVERIFY2(!svg.hasError(), qPrintable(svg.errorString()));
        for (const char* text : {"<b>a & b</b>", "<i> ", "5000"})
            QVERIFY2(texts.contains(text), qPrintable(texts.join('|')));
        for (const char* text : {"a \\& b", "{log$_2$ n};", "{50\\%};", "{5000};", "anchor=base, rotate=90"})
            QVERIFY2(tex.contains(text), text);
    }
};

AMOEBOSCOPE_SUITE(PlotTest);
#include "plot_test.moc"
