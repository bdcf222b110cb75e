#include "ui/pictures/films/ffmpeg.h"

#include "ui/pictures/figures/figure_export.h"
#include "ui/pictures/films/yuv.h"

#include <QDir>
#include <QStandardPaths>

#include <bit>
#include <utility>

namespace amoeboscope {

namespace {
constexpr int ffmpegPollMilliseconds = 50;
/// QImage::Format_RGB32, so that no frame needs converting.
constexpr const char* rgbFormat = std::endian::native == std::endian::little ? "bgr0" : "0rgb";
/// What a pipe usually holds. QProcess copies whatever it is given.
constexpr qsizetype pipeful = 1 << 16;
} // namespace

QString Ffmpeg::program() {
    return QStandardPaths::findExecutable("ffmpeg");
}

bool Ffmpeg::hasEncoder(const QString& name) {
    QProcess ffmpeg;
    ffmpeg.start(program(), {"-hide_banner", "-encoders"});
    const bool answered = ffmpeg.waitForFinished() && ffmpeg.exitCode() == 0;
    return !answered || QString::fromLocal8Bit(ffmpeg.readAllStandardOutput()).contains(' ' + name + ' ');
}

Ffmpeg::Ffmpeg(const QString& directory, QSize size, int framesPerSecond, Pixels pixels, const QStringList& arguments)
    : m_pixels(pixels) {
    // What convertToYuv() makes. Since version 7.1, ffmpeg converts an untagged input as if it were BT.601, and players
    // guess at an untagged output by its size.
    const QStringList colours =
        pixels == Pixels::Rgb
            ? QStringList()
            : QStringList{"-colorspace",  "bt709", "-color_primaries",        "bt709", "-color_trc", "bt709",
                          "-color_range", "tv",    "-chroma_sample_location", "center"};
    // Without -xerror, it may end with status 0 although the disk was full.
    const QStringList input{"-loglevel",
                            "error",
                            "-xerror",
                            "-f",
                            "rawvideo",
                            "-pixel_format",
                            pixels == Pixels::Yuv ? "yuv420p" : rgbFormat,
                            "-video_size",
                            QString("%1x%2").arg(size.width()).arg(size.height()),
                            "-framerate",
                            QString::number(framesPerSecond)};
    m_process.setWorkingDirectory(directory);
    m_process.start(program(), input + colours + QStringList{"-i", "pipe:0"} + colours + arguments);
    if (!m_process.waitForStarted())
        fail();
}

Ffmpeg::~Ffmpeg() {
    m_process.kill();
    m_process.waitForFinished();
}

void Ffmpeg::add(const QImage& frame, const std::function<void()>& poll) {
    if (m_pixels == Pixels::Yuv && std::exchange(m_converted, frame.cacheKey()) != frame.cacheKey())
        convertToYuv(frame, m_planes);
    const QByteArrayView bytes =
        m_pixels == Pixels::Yuv ? QByteArrayView(m_planes) : QByteArrayView(frame.constBits(), frame.sizeInBytes());
    for (qsizetype sent = 0; sent < bytes.size(); sent += pipeful) {
        m_process.write(bytes.data() + sent, std::min(pipeful, bytes.size() - sent));
        do {
            poll();
            m_process.waitForBytesWritten(ffmpegPollMilliseconds);
            if (m_process.state() != QProcess::Running || m_process.error() == QProcess::WriteError)
                fail();
        } while (m_process.bytesToWrite() > 0);
    }
}

void Ffmpeg::finish(const std::function<void()>& poll) {
    m_process.closeWriteChannel();
    while (m_process.state() != QProcess::NotRunning && !m_process.waitForFinished(ffmpegPollMilliseconds))
        poll();
    if (m_process.exitStatus() != QProcess::NormalExit || m_process.exitCode() != 0)
        fail();
}

void Ffmpeg::fail() {
    m_process.waitForFinished(10 * ffmpegPollMilliseconds);
    const QString complaints = QString::fromLocal8Bit(m_process.readAllStandardError()).trimmed();
    if (complaints.contains("No space left on device")) {
        throw ExportError(QString("The film is put together in %1, and that disk is full.")
                              .arg(QDir::toNativeSeparators(QDir::tempPath())));
    }
    const QString said = complaints.section('\n', 0, 2);
    throw ExportError("ffmpeg failed: " + (said.isEmpty() ? "it stopped without saying why." : said));
}

} // namespace amoeboscope
