#include "ui/pictures/films/film.h"

#include "core/formats/file_names.h"
#include "ui/pictures/figures/figure_graphic.h"
#include "ui/pictures/films/ffmpeg.h"
#include "ui/pictures/films/highlights.h"
#include "ui/pictures/scene/round_scenes.h"

#include <QDir>
#include <QTemporaryDir>

namespace amoeboscope {

namespace {

constexpr int longestVideoSide = 4096;

Figure blankFrame(const Film& film, FilmFormat format) {
    Scene scene;
    scene.structure = film.recording->input().structure;
    scene.lossNote = lossNoteOf(*film.recording);
    return filmFigure(film, format, scene);
}

QString filmCaption(FilmCaptions captions, const std::optional<Frame>& frame) {
    if (captions == FilmCaptions::None)
        return {};
    // A single space keeps the caption's room reserved.
    if (!frame)
        return " ";
    const Step* step = frame->info().step;
    return captions == FilmCaptions::Steps && step ? QString::fromUtf8(step->words.line) : roundCaption(*frame);
}

class Camera {
public:
    Camera(const Film& film, FilmFormat format)
        : m_film(film), m_format(format), m_size(filmSize(film, format)), m_scenes(film.recording) {}

    QSize size() const { return m_size; }
    int frameCount() const { return static_cast<int>(m_film.frames.size()); }

    const QImage& shoot(int index) {
        const FilmFrame frame = m_film.frames[index];
        if (frame == m_last)
            return m_image;
        if (frame.round != m_last.round)
            m_scene = m_scenes.at(frame.round);
        m_last = frame;
        m_scene.pulse = frame.pulse;
        const Figure figure = filmFigure(m_film, m_format, m_scene);
        // Kept from frame to frame: fresh memory of this size costs more than the drawing.
        if (m_image.isNull())
            m_image = QImage(m_size, figure.transparent ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
        FigureGraphic(figure).paintOn(m_image, figure.width, m_renderer);
        return m_image;
    }

private:
    const Film& m_film;
    FilmFormat m_format;
    QSize m_size;
    RoundScenes m_scenes;
    SceneRenderer m_renderer;
    FilmFrame m_last{-1};
    Scene m_scene;
    QImage m_image;
};

[[noreturn]] void failToWrite(const QString& path, const QString& cause) {
    throw ExportError(QString("Cannot write %1: %2.").arg(QDir::toNativeSeparators(path), cause));
}

void writeFrames(Camera& camera, const QString& path, const Job& job) {
    const QFileInfo target(QDir::cleanPath(path));
    QDir directory(target.absoluteFilePath());
    const bool existed = target.exists();
    if (existed && !(target.isDir() && directory.isEmpty(QDir::AllEntries | QDir::NoDotAndDotDot)))
        failToWrite(path, "frames need a new or empty directory");
    const QTemporaryDir staging((existed ? directory : target.absoluteDir()).filePath(".frames-XXXXXX"));
    if (!staging.isValid())
        failToWrite(path, staging.errorString());

    QStringList names;
    for (int index = 0; index < camera.frameCount(); ++index) {
        job.checkpoint(1.0 * index / camera.frameCount());
        names << QString("frame-%1.png").arg(index + 1, 5, 10, QChar('0'));
        try {
            writeWhole(staging.filePath(names.back()), pngBytes(camera.shoot(index)));
        } catch (const ExportError& error) {
            // Name the user's folder, not the hidden one.
            throw ExportError(
                QString::fromUtf8(error.what()).replace(shownPath(staging.filePath(names.back())), shownPath(path)));
        }
    }
    job.checkpoint(1);
    const auto move = [&](const QString& name) {
        return QFile::rename(staging.filePath(name), directory.filePath(name));
    };
    if (!existed && !QDir().mkdir(directory.path()))
        failToWrite(path, "the directory could not be made");
    if (const auto stuck = std::ranges::find_if_not(names, move); stuck != names.end()) {
        std::for_each(names.begin(), stuck, [&](const QString& name) { directory.remove(name); });
        if (!existed)
            QDir().rmdir(directory.path());
        failToWrite(path, "the frames could not be moved there");
    }
}

void encode(Camera& camera, Ffmpeg&& ffmpeg, const Job& job) {
    for (int index = 0; index < camera.frameCount(); ++index)
        ffmpeg.add(camera.shoot(index), [&] { job.checkpoint(1.0 * index / camera.frameCount()); });
    ffmpeg.finish([&] { job.checkpoint(1); });
}

void writeVideo(Camera& camera, const Film& film, FilmFormat format, const QString& path, const Job& job) {
    // Fail now rather than after minutes of drawing.
    if (const QFileInfo folder(QFileInfo(path).absolutePath()); !folder.isDir())
        failToWrite(path, "its directory does not exist");
    // ffmpeg never sees the user's file name, which it might take for an option or a URL.
    const QTemporaryDir work;
    if (!work.isValid())
        failToWrite(path, QString("it is put together in %1, which cannot be written: %2")
                              .arg(QDir::toNativeSeparators(QDir::tempPath()), work.errorString()));
    const auto ffmpeg = [&](const QStringList& arguments) {
        return Ffmpeg(work.path(), camera.size(), film.framesPerSecond,
                      format == FilmFormat::Gif ? Ffmpeg::Pixels::Rgb : Ffmpeg::Pixels::Yuv, arguments);
    };
    if (format == FilmFormat::Gif) {
        // In a single pass ffmpeg would hold every frame in memory until it had the palette.
        encode(camera, ffmpeg({"-vf", "palettegen", "palette.png"}), job.part(0, 0.5));
        encode(
            camera,
            ffmpeg({"-i", "palette.png", "-lavfi", "paletteuse=dither=none:diff_mode=rectangle", "-f", "gif", "film"}),
            job.part(0.5, 1));
    } else {
        // By default, an ffmpeg without x264 would fall back to the blurry MPEG-4 Part 2.
        const QString encoder = format == FilmFormat::Mp4 ? "libx264" : "libvpx-vp9";
        if (!Ffmpeg::hasEncoder(encoder)) {
            throw ExportError(QString("This ffmpeg lacks the encoder %1. Install one that has it, or export %2 or GIF.")
                                  .arg(encoder, format == FilmFormat::Mp4 ? "WebM" : "MP4"));
        }
        // A fixed quantiser without B-frames or scene cuts needs no look ahead, which takes a third of the time.
        const QStringList mp4{"-qp", "19",        "-preset",    "veryfast", "-bf", "0",   "-sc_threshold",
                              "0",   "-movflags", "+faststart", "-f",       "mp4", "film"};
        const QStringList webm{"-crf", "24", "-b:v", "0", "-cpu-used", "5", "-row-mt", "1", "-f", "webm", "film"};
        encode(camera, ffmpeg(QStringList{"-c:v", encoder} + (format == FilmFormat::Mp4 ? mp4 : webm)), job);
    }
    QFile made(work.filePath("film"));
    if (!made.open(QIODevice::ReadOnly))
        throw ExportError("ffmpeg wrote no film.");
    writeWhole(path, made.readAll());
}

} // namespace

std::vector<FilmFrame> rangeFrames(int from, int to) {
    std::vector<FilmFrame> frames;
    for (int round = from; round <= to; ++round)
        frames.push_back({round});
    return frames;
}

std::vector<FilmFrame> highlightFrames(const Recording& recording, int framesPerSecond) {
    const double step = 1000.0 / framesPerSecond;
    std::vector<FilmFrame> frames;
    double elapsed = 0;
    for (const Highlight stop : highlightsOf(recording)) {
        // A frame shows the end of its interval, so a round that gets only one shows who heard.
        for (; elapsed < stop.milliseconds; elapsed += step)
            frames.push_back({stop.round, pulseAt(elapsed + step, stop.milliseconds)});
        elapsed -= stop.milliseconds;
    }
    // The result stays a while before a GIF starts over.
    frames.insert(frames.end(), std::size_t{2} * framesPerSecond, {recording.lastRound()});
    return frames;
}

Figure filmFigure(const Film& film, FilmFormat format, Scene scene) {
    scene.overlays = film.overlays;
    scene.focus = film.focus;
    Figure figure = film.look;
    figure.caption = filmCaption(film.captions, scene.frame);
    figure.panels = {{std::move(scene)}};
    figure.steadySize = true;
    figure.transparent = figure.transparent && format == FilmFormat::Frames;
    return figure;
}

QSize filmSize(const Film& film, FilmFormat format) {
    const QSize size = figureSize(blankFrame(film, format));
    // A video keeps colour at half the resolution, so its sides must be even.
    const bool video = format == FilmFormat::Mp4 || format == FilmFormat::Webm;
    return video ? QSize(size.width() / 2 * 2, size.height() / 2 * 2) : size;
}

std::optional<QString> whyNotExportable(const Film& film, FilmFormat format) {
    if (!film.recording || film.frames.empty())
        return "There are no rounds to film.";
    const int last = film.recording->lastRound();
    if (std::ranges::any_of(film.frames, [last](FilmFrame frame) { return frame.round < 0 || frame.round > last; }))
        return QString("The run has only rounds 0 to %1.").arg(last);
    if (auto reason = whyNotExportable(blankFrame(film, format), FigureFormat::Png))
        return reason;
    if (format == FilmFormat::Frames)
        return {};
    if (const QSize size = filmSize(film, format); std::max(size.width(), size.height()) > longestVideoSide) {
        return QString("%1 × %2 pixels is too large for GIF, MP4 and WebM, whose limit is %3 a side.")
            .arg(size.width())
            .arg(size.height())
            .arg(longestVideoSide);
    }
    if (Ffmpeg::program().isEmpty())
        return "GIF, MP4 and WebM need ffmpeg, which was not found. Install it (on Debian: sudo apt install ffmpeg), "
               "or "
               "export numbered PNG frames.";
    return {};
}

void exportFilm(const Film& film, FilmFormat format, const QString& path, const Job& job) {
    if (const std::optional<QString> reason = whyNotExportable(film, format))
        throw ExportError(*reason);
    Camera camera(film, format);
    if (format == FilmFormat::Frames)
        writeFrames(camera, path, job);
    else
        writeVideo(camera, film, format, path, job);
}

} // namespace amoeboscope
