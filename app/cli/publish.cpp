#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/look.h"
#include "app/cli/merge_option.h"
#include "app/cli/paths.h"
#include "app/cli/running.h"
#include "core/formats/count_of.h"
#include "core/formats/file_names.h"
#include "ui/narration/publishing/web_page.h"
#include "ui/pictures/scene/round_scenes.h"

namespace amoeboscope::cli {
namespace {

void refuseLargePage(const Publication& publication) {
    const WebPageSizes sizes = estimateWebPage(publication, Progress("Sizing").job());
    if (sizes.all >= largeWebPageBytes) {
        throw UsageError(QString("With every round the page would take about %1, and with the guided tour's rounds "
                                 "alone about %2. Add --rounds all or --rounds tour.")
                             .arg(sizeInWords(sizes.all), sizeInWords(sizes.ofTheTour)));
    }
}

void addMergedPage(Publication& publication, const Arguments& arguments) {
    const std::shared_ptr<const Recording> recording = publication.run->recording;
    // Only valid regions can be merged.
    if (const auto& lossOutcome = recording->lossOutcome(); lossOutcome && !lossOutcome->isValid())
        reportLosses(lossOutcome);
    const RunInput& input = recording->input();
    const auto cut = RoundScenes(recording).regionsAt(recording->lastRound());
    publication.run = withMergedPage(
        *publication.run, makeMergedView(*input.structure, cut, mergedRegions(input, cut->regions, arguments)));
}

ExitStatus publishRun(const Arguments& arguments) {
    const QString path = arguments.text("output");
    const std::optional<PublicationFormat> format = publicationFormatOf(path);
    if (!format)
        throw UsageError("Name the file with -o, ending in .html for a web page or .pdf for slides.");
    const bool slides = format == PublicationFormat::Slides;
    Publication publication{.run = {},
                            .title = arguments.text("title"),
                            .theme = readTheme(arguments),
                            .overlays = readOverlays(arguments)};
    if (slides)
        arguments.refuse({"rounds"}, "is for a web page: slides show the guided tour");
    else if (publication.overlays.testFlag(Overlay::Grid))
        throw UsageError("--show grid is for slides: the reader of a web page would pan past its end.");
    const auto rounds = static_cast<WebRounds>(arguments.choice("rounds", {"all", "tour"}));

    const ChosenRun chosen = readRun(nullptr, arguments.operand(0), arguments);
    const RunInput& input = chosen.input;
    if (const std::optional<QString> reason = whyNotPublishable(input.structure->size(), *format))
        throw UsageError(*reason);
    if (chosen.algorithm.narrator == Algorithm::Narrator::Decomposition && input.parameters.until != Phase::Convex)
        throw UsageError("The decomposition's guided tour tells all three phases, so it needs --until convex.");
    const bool merges = wantsMerging(chosen.algorithm, input, arguments);
    // Open the output first, so that a bad path fails before the run.
    AtomicFile output = openOutput(path);
    const std::shared_ptr<const Recording> recording = recordRun(chosen.algorithm, input, arguments).recording;
    publication.run = narrateRun(recording, !arguments.has("no-verify"), Progress("Explaining").job());
    if (merges)
        addMergedPage(publication, arguments);
    if (!slides && !arguments.has("rounds"))
        refuseLargePage(publication);

    const QByteArray bytes = publishedBytes(publication, *format, rounds, Progress("Publishing").job());
    output.commit(bytes);
    const NarratedRun& run = *publication.run;
    say(QString("Wrote %1 to %2 (%3).")
            .arg(slides ? countOf(std::ssize(run.pages), "slide") : contentsOfWebPage(run, rounds), shownPath(path),
                 sizeInWords(bytes.size())));
    reportLosses(recording->lossOutcome());
    return ExitStatus::Done;
}

} // namespace

Command publishCommand() {
    Options options{outputOption("Ends in .html for a web page, or .pdf for slides."),
                    {"rounds",
                     "A web page's rounds: all (default), or tour for the guided tour's. A large page needs it.",
                     "WHICH", "all"},
                    {"title", "The title (default the algorithm's name).", "TEXT"},
                    untilOption(),
                    mergeOption()};
    // These options do not apply: the reader's screen or the slide decides the layout.
    const QStringList ofFigures{"width",   "transparent", "legend", "title", "centre",
                                "spacing", "height",      "view",   "whole"};
    for (const QCommandLineOption& option : lookOptions()) {
        if (!ofFigures.contains(option.names().back()))
            options << option;
    }
    return {"publish",
            "Write a run as one web page, or its guided tour as slides.",
            {structureOperand()},
            options,
            publishRun,
            true};
}

} // namespace amoeboscope::cli
