#include "ui/window/export/film_dialog.h"

#include "ui/pictures/films/ffmpeg.h"
#include "ui/pictures/films/film.h"
#include "ui/window/export/shell_words.h"

#include <QComboBox>
#include <QSpinBox>

namespace amoeboscope {

namespace {
constexpr int highlightsRate = 12;
} // namespace

FilmDialog::FilmDialog(QWidget* parent, ExportSource source)
    : ExportDialog(parent, "Export Animation", "film", std::move(source), 1280) {
    const Recording& recording = *this->source().recording;
    const std::optional<Frame>& frame = this->source().scene.frame;
    // A range starts out as the step on show, or as the whole run where that step would make a single frame.
    StepSpan range{nullptr, 0, recording.lastRound()};
    for (const StepSpan& step : recording.steps()) {
        if (frame && step.first < step.last && step.first <= frame->round() && frame->round() <= step.last)
            range = step;
    }

    m_format =
        addChoice("&Format", "format",
                  {{"frames", "Numbered PNG frames"}, {"gif", "GIF"}, {"mp4", "MP4 video"}, {"webm", "WebM video"}});
    m_format->setCurrentIndex(static_cast<int>(Ffmpeg::program().isEmpty() ? FilmFormat::Frames : FilmFormat::Mp4));
    m_content = addChoice("&Show", "content", {{"structure", "The whole structure"}, {"view", "The current view"}});
    m_rounds = addChoice("&Rounds", "rounds", {{"tour", "The highlights"}, {"range", "Every round of a range"}});
    m_from = addNumber("Fro&m", "from", 0, recording.lastRound(), range.first);
    m_to = addNumber("&Up to", "to", 0, recording.lastRound(), range.last);
    m_rate = addNumber("Spee&d", "rate", 1, 50, highlightsRate);
    m_rate->setSuffix(" frames a second");
    connect(m_rounds, &QComboBox::currentIndexChanged, this,
            [this](int index) { m_rate->setValue(index == 0 ? highlightsRate : Film().framesPerSecond); });
    // Restore the rate after the rounds, since choosing those sets a default rate.
    for (QWidget* control : QList<QWidget*>{m_format, m_content, m_rounds, m_rate})
        kept().keep(control);
    addSharedRows();

    const auto enableWhatApplies = [this] {
        m_from->setEnabled(m_rounds->currentIndex() != 0);
        m_to->setEnabled(m_rounds->currentIndex() != 0);
        allowTransparency(m_format->currentIndex() == static_cast<int>(FilmFormat::Frames));
    };
    connect(m_rounds, &QComboBox::currentIndexChanged, this, enableWhatApplies);
    connect(m_format, &QComboBox::currentIndexChanged, this, enableWhatApplies);
    enableWhatApplies();
}

ExportDialog::Plan FilmDialog::plan() {
    const auto format = static_cast<FilmFormat>(m_format->currentIndex());
    const bool highlights = m_rounds->currentIndex() == 0;

    Scene shown = scene();
    shown.paths = nullptr;
    // A film shows rounds, so it uses the unmerged regions.
    if (shown.regions && shown.regions->unmerged)
        shown.regions = shown.regions->unmerged;
    const Film film{
        .recording = source().recording,
        .frames = highlights ? highlightFrames(*source().recording, m_rate->value())
                             : rangeFrames(m_from->value(), m_to->value()),
        .framesPerSecond = m_rate->value(),
        .look = look(m_content->currentIndex() == 0),
        .overlays = shown.overlays,
        .focus = shown.focus,
        .captions = !wantsCaption() ? FilmCaptions::None
                    : highlights    ? FilmCaptions::Steps
                                    : FilmCaptions::Rounds,
    };
    const auto summary = [=] {
        const QSize size = filmSize(film, format);
        const auto frames = static_cast<double>(film.frames.size());
        return QString("%1 × %2 pixels  ·  %3  ·  %4 s")
            .arg(size.width())
            .arg(size.height())
            .arg(frames == 1 ? QString("1 frame") : QString("%L1 frames").arg(film.frames.size()))
            .arg(QLocale().toString(frames / film.framesPerSecond, 'f', 1));
    };
    const Figure preview = filmFigure(film, format, shown);
    ExportRecipe recipe{"film", source().setup};
    if (highlights)
        recipe.options << "--tour";
    else
        recipe.options << "--from" << QString::number(m_from->value()) << "--to" << QString::number(m_to->value());
    recipe.options << "--fps" << QString::number(film.framesPerSecond) << lookWords(preview, film.overlays);
    if (!wantsCaption())
        recipe.options << "--no-caption";
    if (film.focus)
        recipe.lacks << "the focus";
    return {preview,
            summary,
            [=] { return whyNotExportable(film, format); },
            [=](const QString& path, const Job& job) { exportFilm(film, filmFormatOf(path), path, job); },
            highlights ? "-tour" : QString("-rounds-%1-%2").arg(m_from->value()).arg(m_to->value()),
            filmSuffixes[m_format->currentIndex()],
            recipe,
            hasMediaSuffix};
}

} // namespace amoeboscope
