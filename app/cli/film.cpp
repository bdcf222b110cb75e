#include "ui/pictures/films/film.h"

#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/look.h"
#include "app/cli/paths.h"
#include "app/cli/running.h"
#include "core/formats/count_of.h"

namespace amoeboscope::cli {
namespace {

std::vector<FilmFrame> chosenRounds(const Recording& recording, const Arguments& arguments) {
    const int last = recording.lastRound();
    const int from = arguments.integer("from", 0, last);
    return rangeFrames(from, arguments.has("to") ? arguments.integer("to", from, last) : last);
}

ExitStatus makeFilm(const Arguments& arguments) {
    const QString path = arguments.text("output");
    if (path == "-" || path.isEmpty())
        throw UsageError("Name the film with -o: a directory for PNG frames, or a file ending in .gif, .mp4 or .webm.");
    const FilmFormat format = filmFormatOf(path);
    const bool highlights = arguments.has("tour");
    if (highlights)
        arguments.refuse({"from", "to"}, "does not go with --tour");

    Film film;
    film.framesPerSecond = arguments.has("fps") ? arguments.integer("fps", 1, 50) : highlights ? 12 : 4;
    const ChosenRun run = readRun(nullptr, arguments.operand(0), arguments, {.view = true});
    film.look = readLook(arguments, run.view);
    checkPaperWidth(film.look.paperWidth, FigureFormat::Png);
    if (film.look.transparent && format != FilmFormat::Frames)
        say("Only PNG frames can be transparent, so this film keeps its background.");
    film.overlays = readOverlays(arguments, run.view);
    film.captions = arguments.has("no-caption") ? FilmCaptions::None
                    : highlights                ? FilmCaptions::Steps
                                                : FilmCaptions::Rounds;
    film.recording = recordRun(run.algorithm, run.input, arguments).recording;
    film.frames =
        highlights ? highlightFrames(*film.recording, film.framesPerSecond) : chosenRounds(*film.recording, arguments);
    exportFilm(film, format, path, Progress("Drawing").job());
    say(QString("Wrote %1 to %2.").arg(countOf(std::ssize(film.frames), "frame"), path));
    reportLosses(film.recording->lossOutcome());
    return ExitStatus::Done;
}

} // namespace

Command filmCommand() {
    return {
        "film",
        "Animate a range of rounds, or the highlights of a whole run.",
        {structureOperand()},
        Options{outputOption("A new or empty directory for PNG frames, or a .gif, .mp4 or .webm file (needs ffmpeg)."),
                {"from", "The first round (default 1); 0 is the start.", "N", "1"},
                {"to", "The last round (default the run's last).", "N"},
                {"tour", "Show the highlights of the whole run, in about a minute."},
                {"fps", "Frames per second (default 4, or 12 with --tour).", "N"},
                {"no-caption", "Do not say what happens in each round or step."},
                untilOption()}
            << lookOptions(),
        makeFilm,
        true};
}

} // namespace amoeboscope::cli
