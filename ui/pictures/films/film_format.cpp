#include "ui/pictures/films/film_format.h"

#include "ui/pictures/figures/figure_export.h"

#include <QFileInfo>
#include <QStringList>

#include <algorithm>

namespace amoeboscope {

bool hasMediaSuffix(const QString& path) {
    static const QStringList known{"gif",  "mp4", "webm", "3gp", "apng", "avi", "avif", "flv",  "m4v", "mkv", "mov",
                                   "mpeg", "mpg", "ogg",  "ogv", "webp", "wmv", "jpg",  "jpeg", "pdf", "png", "svg"};
    return known.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive);
}

FilmFormat filmFormatOf(const QString& path) {
    if (!hasMediaSuffix(path))
        return FilmFormat::Frames;
    const QString suffix = QFileInfo(path).suffix().toLower();
    const auto found = std::ranges::find_if(filmSuffixes, [&](const char* known) { return suffix == known; });
    if (found != filmSuffixes.end())
        return static_cast<FilmFormat>(found - filmSuffixes.begin());
    if (QFileInfo(path).isDir())
        return FilmFormat::Frames;
    throw ExportError(QString("A film cannot be written as .%1. Use .gif, .mp4 or .webm, or a name with no ending for "
                              "a directory of PNG frames.")
                          .arg(suffix));
}

} // namespace amoeboscope
