#include "ui/pictures/films/ffmpeg.h"

#include "ui/pictures/figures/figure_export.h"
#include "ui/pictures/films/yuv.h"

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

Ffmpeg::Ffmpeg(const QString& directory, QSize size, int framesPerSecond, Pixels pixels, const QStringList& arguments)
    : m_pixels(pixels) {
    const char* const pixelFormat = pixels == Pixels::Yuv ? "yuv420p" : rgbFormat;
    m_process.setWorkingDirectory(directory);
    m_process.start(program(), QStringList{"-loglevel", "error", "-f", "rawvideo", "-pixel_format", pixelFormat,
                                           "-video_size", QString("%1x%2").arg(size.width()).arg(size.height()),
                                           "-framerate", QString::number(framesPerSecond), "-i", "pipe:0"} +
                                   arguments);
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
    const QString said = QString::fromLocal8Bit(m_process.readAllStandardError()).trimmed().section('\n', 0, 2);
    throw ExportError("ffmpeg failed: " + (said.isEmpty() ? "it stopped without saying why." : said));
}

} // namespace amoeboscope
