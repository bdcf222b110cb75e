#include "core/direct/direct_engine.h"
#include "core/generators/generators.h"
#include "tests/support/suite.h"
#include "tests/ui/pictures/pictures.h"
#include "ui/pictures/figures/figure_export.h"

#include <QDir>
#include <QPainterPath>
#include <QProcess>
#include <QRegularExpression>
#include <QSvgRenderer>
#include <QTemporaryDir>
#include <QXmlStreamReader>

#include <clocale>

using namespace amoeboscope;

namespace {

constexpr std::array allFigureFormats{FigureFormat::Png, FigureFormat::Svg, FigureFormat::Pdf, FigureFormat::Tikz};

QByteArray filtered(const QString& program, const QStringList& arguments, const QByteArray& input) {
    QProcess process;
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    if (!process.waitForFinished() || process.exitCode() != 0)
        qWarning() << program << process.errorString() << process.readAllStandardError();
    return process.readAllStandardOutput();
}

QPainterPath tikzPathOf(const QString& data) {
    static const QRegularExpression word(R"((--|controls|and|\.\.)?\s*(?:\(([-\d.]+),([-\d.]+)\)|cycle))");
    QPainterPath path;
    path.setFillRule(Qt::WindingFill);
    QPointF start;
    QList<QPointF> controls;
    for (const QRegularExpressionMatch& match : word.globalMatch(data)) {
        const QString joint = match.captured(1);
        const QPointF point =
            match.hasCaptured(2) ? QPointF(match.captured(2).toDouble(), match.captured(3).toDouble()) : start;
        if (joint.isEmpty())
            path.moveTo(start = point);
        else if (joint == "--")
            path.lineTo(point);
        else if (joint == "..")
            path.cubicTo(controls[controls.size() - 2], controls.back(), point);
        else
            controls << point;
    }
    return path;
}

/// Reads the paths of a TikZ picture, so that the tests need no TeX.
void paintTikz(QPainter& painter, const QString& tex, double width) {
    painter.setRenderHint(QPainter::Antialiasing);
    const double scale = width / QRegularExpression(R"(rectangle \(([\d.]+))").match(tex).captured(1).toDouble();
    painter.scale(scale, scale);
    for (const QRegularExpressionMatch& match : QRegularExpression(R"(\\path\[([^\]]*)\]([^;]*);)").globalMatch(tex)) {
        QHash<QString, QString> options;
        for (const QString& option : match.captured(1).split(", "))
            options[option.section('=', 0, 0)] = option.section('=', 1);
        const auto colour = [&](const QString& key) {
            return options.contains(key)
                       ? withAlpha(QColor('#' + options[key].mid(1)), options.value(key + " opacity", "1").toDouble())
                       : QColor(Qt::transparent);
        };
        painter.setBrush(colour("fill"));
        painter.setPen(QPen(colour("draw"), options.value("line width", "1pt").chopped(2).toDouble(), Qt::SolidLine,
                            options.contains("line cap") ? Qt::RoundCap : Qt::FlatCap, Qt::RoundJoin));
        painter.drawPath(tikzPathOf(match.captured(2)));
    }
}

QImage readBack(const QByteArray& bytes, FigureFormat format, QSize size) {
    if (format == FigureFormat::Png)
        return QImage::fromData(bytes, "PNG");
    if (format == FigureFormat::Pdf)
        return QImage::fromData(filtered("pdftoppm", {"-r", "96", "-"}, bytes));
    QImage image(size, QImage::Format_ARGB32_Premultiplied);
    image.fill(0);
    QPainter painter(&image);
    if (format == FigureFormat::Svg)
        QSvgRenderer(bytes).render(&painter);
    else
        paintTikz(painter, bytes, size.width());
    painter.end();
    return image;
}

} // namespace

class FigureTest : public QObject {
    Q_OBJECT

    std::shared_ptr<const Recording> m_recording;
    Scene m_scene;

    Figure viewFigure() const {
        return {.panels = {{m_scene}},
                .view = Viewport{{600, 400}, planePoint(m_scene.structure->cell(150)), 40},
                .width = 600};
    }

private slots:
    void initTestCase() {
        m_recording = testing::recordedCase("three-holes");
        RoundScenes scenes(m_recording);
        m_scene = testing::sceneShowing(scenes, *m_recording, Mark::MeetsG);
    }

    void eachFormatReadBackHoldsTheScene() {
        const Figure figure = viewFigure();
        const QImage screen = SceneRenderer().render(m_scene, *figure.view, figure.theme);
        Scene unwired = m_scene;
        unwired.overlays.setFlag(Overlay::Wires, false);
        const QImage other = SceneRenderer().render(unwired, *figure.view, figure.theme);
        for (const FigureFormat format : allFigureFormats) {
            const QByteArray bytes = figureBytes(figure, format);
            const QImage image = readBack(bytes, format, screen.size());
            QCOMPARE(image.size(), figureSize(figure));
            QVERIFY2(testing::pictureGap(screen, image) < 0.003, figureSuffixes[static_cast<int>(format)]);
            QVERIFY(testing::pictureGap(other, image) > 0.03);
            QVERIFY(!bytes.contains("<image") && !bytes.contains("/Subtype /Image"));
        }
    }

    void scalesCropsAndLeavesTheBackgroundOut() {
        Figure figure = viewFigure();
        const QImage small = figureImage(figure);
        figure.width = 1500;
        QCOMPARE(figureImage(figure).size(), QSize(1500, 1000));
        QVERIFY(testing::pictureGap(small, figureImage(figure)) < 0.003);

        figure.view.reset();
        figure.transparent = true;
        figure.width = 500;
        figure.panels[0].scene.overlays.setFlag(Overlay::Grid, false);
        for (const FigureFormat format : {FigureFormat::Png, FigureFormat::Svg, FigureFormat::Tikz}) {
            const QImage image = readBack(figureBytes(figure, format), format, figureSize(figure));
            QRect ink;
            for (int y = 0; y < image.height(); ++y) {
                for (int x = 0; x < image.width(); ++x)
                    ink |= qAlpha(image.pixel(x, y)) > 0 ? QRect(x, y, 1, 1) : QRect();
            }
            for (const int margin : {ink.left(), ink.top(), image.width() - ink.right(), image.height() - ink.bottom()})
                QVERIFY(margin > 8 && margin < 20);
        }
    }

    void theSheetHasTheStructureAndThreePhases() {
        const Figure sheet{.panels = phasePanels(m_scene.structure, decomposeDirectly(*m_scene.structure))};
        const QByteArray svg = figureBytes(sheet, FigureFormat::Svg);
        for (const char* heading :
             {">Structure<", ">Simple regions: 10<", ">Tunnel regions: 12<", ">Convex regions: 54<"})
            QVERIFY2(svg.contains(heading), heading);
        const QImage image = figureImage(sheet);
        QVERIFY(testing::pictureGap(image, readBack(svg, FigureFormat::Svg, image.size())) < 0.01);
        const auto panel = [&](int index) { return image.copy(400 * index, 40, 400, image.height() - 40); };
        for (int index = 1; index < 4; ++index)
            QVERIFY(testing::pictureGap(panel(index - 1), panel(index)) > 0.005);
    }

    void aTitleStaysText() {
        Figure figure = viewFigure();
        const QString title = R"(<b>a</b> & 5% \input{x} #1 $_^~ %2)";
        figure.title = title + QChar(1);
        figure.legend = true;
        figure.caption = roundCaption(*m_scene.frame);
        QXmlStreamReader svg(figureBytes(figure, FigureFormat::Svg));
        QStringList lines;
        while (!svg.atEnd()) {
            if (svg.readNext() == QXmlStreamReader::StartElement && svg.name() == u"text")
                lines << svg.readElementText();
        }
        QVERIFY(!svg.hasError());
        QCOMPARE(lines.front(), title);
        QVERIFY(lines.contains("Beeps") && lines.contains(figure.caption.section('\n', 0, 0)));
        QVERIFY(
            filtered("pdftotext", {"-raw", "-", "-"}, figureBytes(figure, FigureFormat::Pdf)).contains(title.toUtf8()));
        QVERIFY(figureBytes(figure, FigureFormat::Tikz)
                    .contains(R"({\textless{}b\textgreater{}a\textless{}/b\textgreater{} \& 5\% \textbackslash{}input)"
                              R"(\{x\} \#1 \$\_\textasciicircum{}\textasciitilde{} \%2})"));

        // What pdflatex has no letter for becomes an outline.
        figure.title = "Θ(log n)";
        QVERIFY(!figureBytes(figure, FigureFormat::Tikz).contains("Θ"));
    }

    void numbersIgnoreTheLocale() {
        Figure figure = viewFigure();
        figure.width = 1234;
        figure.caption = roundCaption(*m_scene.frame);
        const auto written = [&] {
            return QByteArrayList{figureBytes(figure, FigureFormat::Svg), figureBytes(figure, FigureFormat::Tikz),
                                  filtered("pdftoppm", {"-r", "20", "-"}, figureBytes(figure, FigureFormat::Pdf))};
        };
        const QByteArrayList plain = written();
        QVERIFY(!plain.contains(QByteArray()));
        const std::string usual = std::setlocale(LC_NUMERIC, nullptr);
        const auto restore = qScopeGuard([&, before = QLocale()] {
            QLocale::setDefault(before);
            std::setlocale(LC_NUMERIC, usual.c_str());
        });
        QLocale::setDefault(QLocale("de_DE"));
        if (std::setlocale(LC_NUMERIC, "de_DE.UTF-8") == nullptr)
            qInfo("The C library has no de_DE here, so only Qt's is tried.");
        QCOMPARE(QLocale().toString(1234.5), "1.234,5");
        QVERIFY(written() == plain);
    }

    void refusesTheImpossibleAndKeepsTheOldFile() {
        const QTemporaryDir directory;
        const QString path = directory.filePath("figure.png");
        Figure figure = viewFigure();
        exportFigure(figure, FigureFormat::Png, path);
        const QImage old(path);
        QVERIFY_THROWS_EXCEPTION(Cancelled, exportFigure(figure, FigureFormat::Svg, path, {[] { return true; }}));
        QVERIFY_THROWS_EXCEPTION(ExportError,
                                 exportFigure(figure, FigureFormat::Png, directory.filePath("no/such.png")));
        for (const int width : {0, 30'000, 2'000'000'000}) {
            figure.width = width;
            QVERIFY(whyNotExportable(figure, FigureFormat::Png)->contains("pixels"));
            QVERIFY_THROWS_EXCEPTION(ExportError, exportFigure(figure, FigureFormat::Png, path));
        }
        QVERIFY(whyNotExportable(Figure(), FigureFormat::Pdf));
        QCOMPARE(QImage(path), old);
        QCOMPARE(QDir(directory.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"figure.png"});

        // These are refused before anything is drawn at each point of the grid.
        figure.legend = true;
        for (const int side : {20'000, 1'000'000}) {
            figure.view = Viewport{QSizeF(side, side), {}, 9};
            figure.width = side;
            QVERIFY(whyNotExportable(figure, FigureFormat::Svg)
                        .value_or("")
                        .contains(side == 20'000 ? "grid" : "too large"));
        }

        Scene large;
        large.structure = std::make_shared<Structure>(generate("blob", {.count = 8000}));
        const Figure detailed{.panels = {{large}}, .width = 4000};
        QVERIFY(whyNotExportable(detailed, FigureFormat::Tikz)->contains("pdflatex"));
        QVERIFY(!whyNotExportable(detailed, FigureFormat::Pdf));
    }
};

AMOEBOSCOPE_SUITE(FigureTest);
#include "figure_test.moc"
