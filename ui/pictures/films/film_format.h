#pragma once

#include <QString>

#include <array>

namespace amoeboscope {

enum class FilmFormat { Frames, Gif, Mp4, Webm };

/// In the order of FilmFormat. Frames go into a directory, which has none.
inline constexpr std::array filmSuffixes{"", "gif", "mp4", "webm"};

/// Whether the name has the suffix of some film or picture format.
bool hasMediaSuffix(const QString& path);

/// By the suffix, ignoring case. A name without a film or picture suffix is a directory for numbered PNG frames. Throws
/// ExportError for a format that cannot be written.
FilmFormat filmFormatOf(const QString& path);

} // namespace amoeboscope
