#include "tests/support/suite.h"
#include "tests/ui/pictures/pictures.h"
#include "ui/pictures/films/film.h"
#include "ui/pictures/films/highlights.h"
#include "ui/pictures/films/yuv.h"

#include <QDir>
#include <QProcess>
#include <QTemporaryDir>

#include <csignal>
#include <sys/resource.h>

using namespace amoeboscope;

class FilmTest : public QObject {
    Q_OBJECT

    std::shared_ptr<const Recording> m_recording;

    /// The last rounds, in which legends and captions of different lengths come and go.
    Film shortFilm() const {
        const int last = m_recording->lastRound();
        return {m_recording, rangeFrames(last - 5, last), 5, {.panels = {}, .width = 321, .legend = true}};
    }

    QString errorOf(const QString& path) const {
        try {
            exportFilm(shortFilm(), filmFormatOf(path), path);
        } catch (const ExportError& error) {
            return error.what();
        }
        return {};
    }

    static QStringList entriesOf(const QString& directory) {
        return QDir(directory).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
    }

    /// One frame, as a player that heeds the file's tags shows it.
    static QImage frameOf(const QString& film, int index) {
        QProcess ffmpeg;
        ffmpeg.start("ffmpeg",
                     {"-loglevel", "error", "-i", film, "-vf", QString("select=eq(n\\,%1)").arg(index), "-sws_flags",
                      "accurate_rnd+full_chroma_int", "-frames:v", "1", "-c:v", "png", "-f", "image2pipe", "-"});
        ffmpeg.waitForFinished(-1);
        return QImage::fromData(ffmpeg.readAllStandardOutput());
    }

    /// The largest error in colour, leaving out the blends along edges.
    static int worstPlainPixel(const QImage& original, const QImage& copy) {
        int worst = 0;
        for (int y = 1; y < original.height(); ++y) {
            for (int x = 1; x < original.width(); ++x) {
                const QRgb colour = original.pixel(x, y);
                if (colour == original.pixel(x - 1, y) && colour == original.pixel(x, y - 1))
                    worst = std::max(worst, testing::colourGap(colour, copy.pixel(x, y)));
            }
        }
        return worst;
    }

private slots:
    void initTestCase() { m_recording = testing::recordedCase("rule-middle"); }

    void eachFormatReadBackHoldsTheRounds() {
        const Film film = shortFilm();
        RoundScenes scenes(m_recording);
        for (const char* name : {"frames", "-a %d: b.gif", "film.MP4", "film.webm"}) {
            const QTemporaryDir directory;
            const FilmFormat format = filmFormatOf(name);
            exportFilm(film, format, directory.filePath(name));
            QCOMPARE(entriesOf(directory.path()), QStringList{name});
            const QDir frames(directory.filePath("frames"));
            if (format != FilmFormat::Frames) {
                QVERIFY(QFile::rename(directory.filePath(name), directory.filePath("film")) && frames.mkpath("."));
                QCOMPARE(QProcess::execute("ffmpeg", {"-loglevel", "error", "-i", directory.filePath("film"),
                                                      frames.filePath("frame-%05d.png")}),
                         0);
            }
            QCOMPARE(entriesOf(frames.path()).size(), 6);
            for (int index = 0; index < 6; ++index) {
                const QImage image(frames.filePath(QString("frame-0000%1.png").arg(index + 1)));
                QCOMPARE(image.size(), filmSize(film, format));
                const auto gapTo = [&](int frame) {
                    const Figure figure = filmFigure(film, format, scenes.at(film.frames[frame].round));
                    return testing::pictureGap(figureImage(figure).copy(image.rect()), image);
                };
                QVERIFY2(gapTo(index) < 0.002, name);
                QVERIFY(gapTo(index == 5 ? 0 : 5) > 0.02);
            }
        }
    }

    void aGifKeepsTheColoursThatOnlyOneFrameHas() {
        Film film = shortFilm();
        film.frames.assign(90, {0});
        film.frames[46] = {m_recording->lastRound()};
        const QTemporaryDir directory;
        exportFilm(film, FilmFormat::Gif, directory.filePath("film.gif"));
        const QImage drawn =
            figureImage(filmFigure(film, FilmFormat::Gif, RoundScenes(m_recording).at(film.frames[46].round)));
        const QImage shown = frameOf(directory.filePath("film.gif"), 46);
        QCOMPARE(shown.size(), drawn.size());
        // With 256 colours for the whole film, a rare one is near and not exact.
        QCOMPARE_LE(worstPlainPixel(drawn, shown), 24);
    }

    void aVideoIsConvertedAndTaggedAsBt709() {
        for (const char* name : {"film.mp4", "film.webm"}) {
            Film film = shortFilm();
            // BT.601 and BT.709 differ most in green.
            film.look.theme.background = QColor(30, 200, 60);
            const QTemporaryDir directory;
            exportFilm(film, filmFormatOf(name), directory.filePath(name));
            QProcess probe;
            probe.start("ffprobe", {"-loglevel", "error", "-show_streams", directory.filePath(name)});
            QVERIFY(probe.waitForFinished(-1));
            const QByteArray tags = probe.readAllStandardOutput();
            for (const char* tag :
                 {"color_space=bt709", "color_primaries=bt709", "color_transfer=bt709", "color_range=tv"})
                QVERIFY2(tags.contains(tag), tag);
            // The codec is off by up to 6, and the wrong matrix by 25.
            QCOMPARE_LE(testing::colourGap(frameOf(directory.filePath(name), 0).pixel(2, 2), qRgb(30, 200, 60)), 8);
        }
    }

    void framesAreConvertedByTheStandard() {
        // Bars of full strength have well-known values: white, black, red, green, blue.
        const std::array<std::pair<QRgb, std::array<int, 3>>, 5> bars{{{0xffffffff, {235, 128, 128}},
                                                                       {0xff000000, {16, 128, 128}},
                                                                       {0xffff0000, {63, 102, 240}},
                                                                       {0xff00ff00, {173, 42, 26}},
                                                                       {0xff0000ff, {32, 240, 118}}}};
        QImage image(4, 2, QImage::Format_RGB32);
        const auto samples = [&] {
            QByteArray planes;
            convertToYuv(image, planes);
            const std::span bytes(reinterpret_cast<const uchar*>(planes.constData()), planes.size());
            return std::vector<int>(bytes.begin(), bytes.end());
        };
        for (const auto& [colour, values] : bars) {
            image.fill(colour);
            const auto [y, u, v] = values;
            QCOMPARE(samples(), std::vector({y, y, y, y, y, y, y, y, u, u, v, v}));
        }
        image.fill(Qt::black);
        image.setPixel(3, 0, 0xff0000ff);
        image.setPixel(0, 1, 0xffffffff);
        QCOMPARE(samples(), std::vector({16, 16, 16, 32, 235, 16, 16, 16, 128, 156, 128, 125}));
    }

    void anEndingIsWrittenOrRefusedButNeverADirectory() {
        QCOMPARE(filmFormatOf("a.WebM"), FilmFormat::Webm);
        for (const char* name : {"a.mov", "a.AVI", "a.mkv", "a.png"})
            QVERIFY_THROWS_EXCEPTION(ExportError, filmFormatOf(name));
        for (const char* name : {"frames", "run-1.5", "a.mov/"})
            QCOMPARE(filmFormatOf(name), FilmFormat::Frames);
    }

    void highlightsAreCaptionedByTheLineOfEachStep() {
        Film film = shortFilm();
        film.captions = FilmCaptions::Steps;
        RoundScenes scenes(m_recording);
        for (const StepSpan& step : m_recording->steps())
            for (const int round : {step.first, step.last})
                QCOMPARE(filmFigure(film, FilmFormat::Gif, scenes.at(round)).caption,
                         QString::fromUtf8(step.step->words.line));
        QCOMPARE(filmFigure(film, FilmFormat::Gif, scenes.at(0)).caption, "The start.");
    }

    void highlightsKeepTheirTiming() {
        int milliseconds = 0;
        for (const Highlight stop : highlightsOf(*m_recording))
            milliseconds += stop.milliseconds;
        const std::vector<FilmFrame> frames = highlightFrames(*m_recording, 10);
        QCOMPARE(std::ssize(frames), (milliseconds + 99) / 100 + 20);
        QVERIFY(std::ranges::is_sorted(frames, {}, &FilmFrame::round));
        QCOMPARE(frames.front().round, 0);
        QVERIFY(frames.back() == FilmFrame{m_recording->lastRound()});
        QVERIFY(std::ranges::any_of(frames, [](FilmFrame frame) { return frame.pulse < 1; }));
    }

    void cancellingLeavesNothingBehind() {
        for (const char* name : {"frames", "film.gif", "film.mp4", "film.webm"}) {
            const QTemporaryDir directory;
            double done = 0;
            const Job job{[&] { return done > 0.4; }, [&](double fraction) { done = fraction; }};
            QVERIFY_THROWS_EXCEPTION(Cancelled,
                                     exportFilm(shortFilm(), filmFormatOf(name), directory.filePath(name), job));
            QCOMPARE(entriesOf(directory.path()), QStringList());
        }
    }

    void framesNeverMixWithOtherFiles() {
        const QTemporaryDir directory;
        exportFilm(shortFilm(), FilmFormat::Frames, directory.path());
        const QStringList first = entriesOf(directory.path());
        QCOMPARE(first.size(), 6);
        QVERIFY_THROWS_EXCEPTION(ExportError, exportFilm(shortFilm(), FilmFormat::Frames, directory.path()));
        QCOMPARE(entriesOf(directory.path()), first);
    }

    void saysWhenFfmpegIsMissingOrFails() {
        const QTemporaryDir programs;
        const QTemporaryDir directory;
        const auto restore = qScopeGuard([path = qgetenv("PATH")] { qputenv("PATH", path); });
        qputenv("PATH", QFile::encodeName(programs.path()));
        QVERIFY(whyNotExportable(shortFilm(), FilmFormat::Gif)->contains("ffmpeg"));
        QVERIFY(!whyNotExportable(shortFilm(), FilmFormat::Frames));

        const auto errorWith = [&](const QByteArray& script, const char* name) {
            QFile fake(programs.filePath("ffmpeg"));
            if (!fake.open(QIODevice::WriteOnly) || fake.write("#!/bin/sh\n" + script) < 0 ||
                !fake.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner))
                return fake.errorString();
            fake.close();
            return errorOf(directory.filePath(name));
        };
        QCOMPARE(errorWith("echo 'No good' >&2; exit 1", "film.mp4"), "ffmpeg failed: No good");
        const QByteArray encoders = "echo ' V.S... mpeg4  MPEG-4 part 2'; echo ' V..... libx264rgb  H.264'";
        QVERIFY(errorWith(encoders, "film.mp4").contains("lacks the encoder libx264"));
        QVERIFY(errorWith(encoders, "film.webm").contains("lacks the encoder libvpx-vp9"));
        QCOMPARE(errorWith("echo 'Error closing file film: No space left on device' >&2; exit 1", "film.gif"),
                 QString("The film is put together in %1, and that disk is full.").arg(QDir::tempPath()));
        QCOMPARE(entriesOf(directory.path()), QStringList());
    }

    void aFullDiskIsBlamedOnTheUsersFolder() {
        const QTemporaryDir directory;
        // A limit on file sizes fails writes as a full disk does.
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const auto handler = std::signal(SIGXFSZ, SIG_IGN);
        const rlimit tiny{100, usual.rlim_max};
        setrlimit(RLIMIT_FSIZE, &tiny);
        const QString error = errorOf(directory.filePath("frames"));
        setrlimit(RLIMIT_FSIZE, &usual);
        std::signal(SIGXFSZ, handler);
        QVERIFY2(error.startsWith("Cannot write " + directory.filePath("frames") + ": "), qPrintable(error));
        QCOMPARE(entriesOf(directory.path()), QStringList());
    }

    void refusesWhatCannotBeFilmed() {
        Film film = shortFilm();
        film.look.width = 5000;
        QVERIFY(whyNotExportable(film, FilmFormat::Mp4)->contains("too large"));
        film.frames = rangeFrames(0, m_recording->lastRound() + 1);
        QVERIFY(whyNotExportable(film, FilmFormat::Frames)->contains("only rounds"));
        film.frames = rangeFrames(5, 4);
        QVERIFY(whyNotExportable(film, FilmFormat::Frames));
    }
};

AMOEBOSCOPE_SUITE(FilmTest);
#include "film_test.moc"
