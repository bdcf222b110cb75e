#pragma once

#include <QString>

#include <array>

namespace amoeboscope {

enum class FilmFormat { Frames, Gif, Mp4, Webm };

/// In the order of FilmFormat. Frames go into a directory, which has none.
inline constexpr std::array filmSuffixes{"", "gif", "mp4", "webm"};

/// Whether the name ends like that of some film or picture, and so promises a file of that format.
bool promisesFilmFormat(const QString& path);

/// By the ending, in any case. A name that promises no format is a directory for numbered PNG frames; one that promises
/// a format that cannot be written is an ExportError.
FilmFormat filmFormatOf(const QString& path);

} // namespace amoeboscope
