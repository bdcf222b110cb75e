#include "core/formats/file_error.h"
#include "core/grid/topology.h"
#include "tests/support/suite.h"
#include "ui/pictures/scene/viewport.h"
#include "ui/pictures/silhouettes/picture_file.h"
#include "ui/pictures/silhouettes/silhouette.h"

#include <QPainter>
#include <QTemporaryDir>

using namespace amoeboscope;

class SilhouetteTest : public QObject {
    Q_OBJECT

    static QImage ring(const QColor& ink, const QColor& background) {
        QImage picture(200, 200, QImage::Format_ARGB32);
        picture.fill(background);
        QPainter painter(&picture);
        painter.setPen(QPen(ink, 40));
        painter.drawEllipse(QPoint(100, 100), 70, 70);
        return picture;
    }

    QString fileWith(const QString& name, const QByteArray& bytes) const {
        QFile file(m_folder.filePath(name));
        if (file.open(QIODevice::WriteOnly))
            file.write(bytes);
        return file.fileName();
    }

    QTemporaryDir m_folder;

private slots:
    void aRingStaysRound() {
        const Structure structure(silhouette(ring(Qt::black, Qt::white), {.size = 40}));
        QCOMPARE(findParts(structure).count(), 1);
        QCOMPARE(countHoles(structure), 1);
        for (const Cell cell : structure.cells()) {
            const double radius = QLineF({}, planePoint(cell)).length();
            QVERIFY(radius > 9 && radius < 19);
        }
    }

    void theTopLeftStaysNorthWest() {
        QImage picture(100, 50, QImage::Format_RGB32);
        picture.fill(Qt::white);
        QPainter(&picture).fillRect(0, 0, 30, 15, Qt::black);
        const QRectF bounds = planeBounds(silhouette(picture, {.size = 50}));
        QVERIFY(bounds.right() < 0 && bounds.bottom() < 0);
        QVERIFY(std::abs(bounds.width() - 15) < 1.5 && std::abs(bounds.height() - 7.5) < 1.5);
    }

    void thresholdAndInvertPickTheShade() {
        const QImage grey = ring(QColor(160, 160, 160), Qt::white);
        QVERIFY(silhouette(grey, {}).empty());
        QCOMPARE(countHoles(Structure(silhouette(grey, {.threshold = 200}))), 1);
        QCOMPARE(findParts(Structure(silhouette(grey, {.threshold = 200, .invert = true}))).count(), 2);
    }

    void transparencyIsEmptyEitherWay() {
        QCOMPARE(countHoles(Structure(silhouette(ring(Qt::black, Qt::transparent), {}))), 1);
        QCOMPARE(countHoles(Structure(silhouette(ring(Qt::white, Qt::transparent), {.invert = true}))), 1);
        QVERIFY(silhouette(ring(Qt::black, Qt::transparent), {.invert = true}).empty());
    }

    /// As 32-bit pixels it takes 192 MB, which is more than Qt allows by itself.
    void readsALargePhoto() {
        QImage photo(8000, 6000, QImage::Format_RGB888);
        photo.fill(Qt::darkBlue);
        QVERIFY(photo.save(m_folder.filePath("photo.jpg")));
        QCOMPARE(loadPicture(m_folder.filePath("photo.jpg")).image.size(), QSize(3600, 2700));
    }

    void namesWhatQtCannotDraw_data() {
        QTest::addColumn<QByteArray>("body");
        QTest::addColumn<QString>("gap");
        const auto row = [](const QByteArray& body, const char* gap) { QTest::newRow(gap) << body << gap; };
        row("<clipPath id='c'><circle r='3'/></clipPath><rect width='9' height='9' clip-path='url(#c)'/>", "clipPath");
        row("<rect width='9' height='9' clip-path='circle(3)'/>", "the style clip-path");
        row("<style>rect { transform: scale(2) }</style><rect width='9' height='9'/>", "the style transform");
        row("<rect width='9' height='9' fill='rgba(255, 255, 255, 1)'/>", "colours in rgba()");
        row("<rect width='50%' height='9'/>", "lengths in percent");
        if (QT_VERSION < QT_VERSION_CHECK(6, 7, 0))
            row("<symbol id='s'><rect width='9' height='9'/></symbol>", "symbol");
        QTest::newRow("nothing") << QByteArray("<!-- <mask/> --><rect width='9' height='9' transform='scale(2)'/>")
                                 << "";
    }

    void namesWhatQtCannotDraw() {
        QFETCH(QByteArray, body);
        QFETCH(QString, gap);
        const QStringList notices =
            loadPicture(fileWith("a.svg", "<svg viewBox='0 0 20 20'>" + body + "</svg>")).notices;
        QCOMPARE(notices.join(' ').section(": ", 1).section('.', 0, 0), gap);
    }

    void anSvgNeedsNoPlugIn() {
        const auto restore =
            qScopeGuard([paths = QCoreApplication::libraryPaths()] { QCoreApplication::setLibraryPaths(paths); });
        QCoreApplication::setLibraryPaths({});
        const QByteArray svg = "<svg viewBox='0 0 20 10'><rect width='10' height='10'/></svg>";
        for (const char* name : {"half.SVG", "half"}) {
            const QImage image = loadPicture(fileWith(name, svg)).image;
            QCOMPARE(image.size(), QSize(3600, 1800));
            QCOMPARE(image.pixel(900, 900), qRgb(0, 0, 0));
            QCOMPARE(qAlpha(image.pixel(2700, 900)), 0);
        }
        QVERIFY_THROWS_EXCEPTION(FileError, loadPicture(fileWith("cut.svg", svg.left(30))));
    }

    void knowsAPictureThatItCannotRead() {
        const QString path = fileWith("scan", QByteArray("II*\0\0\0\0\0", 8));
        QVERIFY(isPicture(path));
        QVERIFY(!isPicture(fileWith("list", "0 0\n")));
        try {
            loadPicture(path);
            QFAIL("The picture was accepted.");
        } catch (const FileError& error) {
            QCOMPARE(error.message().contains("TIFF needs Qt's image format plug-ins"),
                     !pictureSuffixes().contains("tiff"));
        }
    }

    void refusesDamagedAndHugePictures() {
        const QTemporaryDir folder;
        for (const auto& [bytes, cause] :
             {std::pair{"not a picture", "as a picture"}, {"P5 30000 30000 255 ", "limit of 64,000,000 pixels"}}) {
            QFile file(folder.filePath("picture.pgm"));
            QVERIFY(file.open(QIODevice::WriteOnly) && file.write(bytes) > 0 && file.flush());
            try {
                loadPicture(file.fileName());
                QFAIL("The picture was accepted.");
            } catch (const FileError& error) {
                QVERIFY2(error.message().contains(cause), error.what());
            }
        }
    }
};

AMOEBOSCOPE_SUITE(SilhouetteTest);
#include "silhouette_test.moc"
