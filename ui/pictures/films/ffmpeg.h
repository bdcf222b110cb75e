#pragma once

#include <QImage>
#include <QProcess>

#include <functional>

namespace amoeboscope {

/// A running ffmpeg that takes frames of one size as its first input. Every failure is an ExportError; it is killed
/// unless finish() is reached.
class Ffmpeg {
public:
    /// The pixel format sent to ffmpeg. For a video, converting here is faster than ffmpeg's own scaler.
    enum class Pixels { Rgb, Yuv };

    /// Empty if it is not installed.
    static QString program();

    /// Whether it was built with an encoder such as "libx264". True also if it does not say.
    static bool hasEncoder(const QString& name);

    /// `arguments` follow those for the first input. Their file names are relative to `directory`.
    Ffmpeg(const QString& directory, QSize size, int framesPerSecond, Pixels pixels, const QStringList& arguments);
    ~Ffmpeg();

    /// Takes a QImage::Format_RGB32. `poll` is called while waiting, and may throw.
    void add(const QImage& frame, const std::function<void()>& poll);
    void finish(const std::function<void()>& poll);

private:
    [[noreturn]] void fail();

    QProcess m_process;
    Pixels m_pixels;
    QByteArray m_planes;
    /// The QImage::cacheKey() of what m_planes holds.
    qint64 m_converted = 0;
};

} // namespace amoeboscope
