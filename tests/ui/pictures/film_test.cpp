#include "tests/support/suite.h"
#include "tests/ui/pictures/pictures.h"
#include "ui/pictures/films/film.h"
#include "ui/pictures/films/tour.h"

#include <QDir>
#include <QProcess>
#include <QTemporaryDir>

using namespace amoeboscope;

class FilmTest : public QObject {
    Q_OBJECT

    std::shared_ptr<const Recording> m_recording;

    /// The last rounds, in which legends and captions of different lengths come and go.
    Film shortFilm() const {
        const int last = m_recording->lastRound();
        return {m_recording, rangeFrames(last - 5, last), 5, {.panels = {}, .width = 321, .legend = true}};
    }

    static QStringList entriesOf(const QString& directory) {
        return QDir(directory).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
    }

private slots:
    void initTestCase() { m_recording = testing::recordedCase("rule-middle"); }

    void eachFormatReadBackHoldsTheRounds() {
        const Film film = shortFilm();
        RoundScenes scenes(m_recording);
        for (const char* name : {"frames", "-a %d: b.gif", "film.MP4"}) {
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

    void theTourKeepsItsTiming() {
        int milliseconds = 0;
        for (const TourStop stop : tourOf(*m_recording))
            milliseconds += stop.milliseconds;
        const std::vector<FilmFrame> frames = tourFrames(*m_recording, 10);
        QCOMPARE(std::ssize(frames), (milliseconds + 99) / 100 + 20);
        QVERIFY(std::ranges::is_sorted(frames, {}, &FilmFrame::round));
        QCOMPARE(frames.front().round, 0);
        QVERIFY(frames.back() == FilmFrame{m_recording->lastRound()});
        QVERIFY(std::ranges::any_of(frames, [](FilmFrame frame) { return frame.pulse < 1; }));
    }

    void cancellingLeavesNothingBehind() {
        for (const char* name : {"frames", "film.gif", "film.mp4"}) {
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

        QFile broken(programs.filePath("ffmpeg"));
        QVERIFY(broken.open(QIODevice::WriteOnly));
        broken.write("#!/bin/sh\necho 'No encoder' >&2\nexit 1\n");
        broken.close();
        QVERIFY(broken.setPermissions(QFile::ReadOwner | QFile::ExeOwner));
        QString message;
        try {
            exportFilm(shortFilm(), FilmFormat::Mp4, directory.filePath("film.mp4"));
        } catch (const ExportError& error) {
            message = error.what();
        }
        QCOMPARE(message, "ffmpeg failed: No encoder");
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
