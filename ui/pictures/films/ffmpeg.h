#pragma once

#include <QImage>
#include <QProcess>

#include <functional>

namespace amoeboscope {

/// A running ffmpeg that takes frames of one size as its first input. Every failure is an ExportError; it is killed
/// unless finish() is reached.
class Ffmpeg {
public:
    /// Empty if it is not installed.
    static QString program();

    /// `arguments` follow those for the first input. Their file names are relative to `directory`.
    Ffmpeg(const QString& directory, QSize size, int framesPerSecond, const QStringList& arguments);
    ~Ffmpeg();

    /// `poll` is called while waiting, and may throw.
    void add(const QImage& frame, const std::function<void()>& poll);
    void finish(const std::function<void()>& poll);

private:
    [[noreturn]] void fail();

    QProcess m_process;
};

} // namespace amoeboscope
