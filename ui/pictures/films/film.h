#pragma once

#include "ui/pictures/figures/figure_export.h"
#include "ui/pictures/films/film_format.h"

namespace amoeboscope {

enum class FilmCaptions {
    None,
    /// Each round's number, step and sentence.
    Rounds,
    /// Each step's one short line, which is all that the highlights leave time to read.
    Steps,
};

struct FilmFrame {
    int round = 0;
    double pulse = 1;

    bool operator==(const FilmFrame&) const = default;
};

struct Film {
    std::shared_ptr<const Recording> recording;
    std::vector<FilmFrame> frames;
    int framesPerSecond = 4;
    /// View, theme, width, title and legend. Its panels and caption are replaced frame by frame.
    Figure look = {};
    Overlays overlays = Scene().overlays;
    std::shared_ptr<const Focus> focus = {};
    FilmCaptions captions = FilmCaptions::Rounds;
};

/// One frame for each round, both ends included.
std::vector<FilmFrame> rangeFrames(int from, int to);
/// The highlights of a finished recording, with its beeps spreading.
std::vector<FilmFrame> highlightFrames(const Recording& recording, int framesPerSecond);

/// What one frame of a film looks like, given the scene of its round.
Figure filmFigure(const Film& film, FilmFormat format, Scene scene);
/// In pixels.
QSize filmSize(const Film& film, FilmFormat format);
/// Why the film cannot be written, such as a missing ffmpeg, as a sentence for the user.
std::optional<QString> whyNotExportable(const Film& film, FilmFormat format);

/// Throws ExportError or Cancelled, and then leaves nothing behind. Frames go into a new or empty directory, as
/// frame-00001.png and so on.
void exportFilm(const Film& film, FilmFormat format, const QString& path, const Job& job = {});

} // namespace amoeboscope
