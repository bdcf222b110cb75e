#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/look.h"
#include "app/cli/paths.h"
#include "app/cli/running.h"
#include "core/experiments/csv.h"
#include "core/formats/count_of.h"
#include "core/programs/catalogue.h"
#include "ui/pictures/plots/plot_export.h"

#include <QDir>

namespace amoeboscope::cli {
namespace {

/// The places among `names` of a list with commas, each once.
std::vector<int> placesAmong(const QStringList& names, const QString& list, const QString& what) {
    std::vector<int> places;
    for (const QString& word : list.split(','))
        if (const int place = placeAmong(names, word.trimmed(), what); std::ranges::count(places, place) == 0)
            places.push_back(place);
    return places;
}

Experiment readExperiment(const Arguments& arguments) {
    Experiment experiment{.algorithms = {},
                          .families = {},
                          .counts = parseCounts(arguments.text("counts").toStdString()),
                          .seeds = arguments.integer("seeds", 1, trialLimit),
                          .firstSeed = arguments.seed(),
                          .holeDensity = arguments.real("hole-density", 0, holeDensityLimit),
                          .heading = static_cast<Heading>(arguments.choice("direction", namesOf(headingNames)))};
    experiment.merge = arguments.has("merge");
    if (arguments.has("beep-loss")) {
        experiment.lossRates = parseRates(arguments.texts("beep-loss").join(',').toStdString());
        if (experiment.lossRates.empty())
            throw UsageError("--beep-loss needs at least one rate, such as 0.001.");
    }
    for (const int place : placesAmong(algorithmIds(), arguments.operand(0), "An algorithm"))
        experiment.algorithms.push_back(algorithms()[place]);
    for (const int place : placesAmong(namesOf(generators(), &Generator::id), arguments.text("kinds"), "A kind"))
        experiment.families.push_back(&generators()[place]);
    if (std::ranges::none_of(experiment.algorithms, &Algorithm::takesHeading))
        arguments.refuse({"direction"}, "means nothing to these algorithms");
    if (std::ranges::count(experiment.algorithms, Algorithm::Result::Regions, &Algorithm::result) == 0)
        arguments.refuse({"merge"}, "is for the decomposition only");
    if (std::ranges::none_of(experiment.families, &Generator::takesHoleDensity))
        arguments.refuse({"hole-density"}, "means nothing to these kinds");
    if (const auto reason = whyNotRunnable(experiment))
        throw UsageError(QString::fromStdString(*reason));
    return experiment;
}

ExitStatus conductExperiment(const Arguments& arguments) {
    const Experiment experiment = readExperiment(arguments);
    if (!arguments.has("plots"))
        arguments.refuse({"format", "theme", "width"}, "needs --plots");
    const int format = arguments.choice("format", {figureSuffixes.begin(), figureSuffixes.end()});
    const Theme& theme = readTheme(arguments);
    const std::optional<PaperWidth> width = readPaperWidth(arguments);
    if (!width)
        arguments.refuse({"width"}, "of a plot needs a unit, as in 8.5cm or 240pt");
    checkPaperWidth(width, static_cast<FigureFormat>(format));
    // Open both outputs first, so that a bad path fails before the runs.
    const QDir folder(arguments.text("plots"));
    if (arguments.has("plots") && !(folder.mkpath(".") && QFileInfo(folder.path()).isWritable()))
        throw UsageError(QString("--plots: cannot write to the folder %1.").arg(arguments.text("plots")));
    AtomicFile output = openOutput(arguments.text("output"));

    std::vector<Trial> trials;
    runExperiment(experiment, Progress("Running").job(), [&](Trial trial) { trials.push_back(std::move(trial)); });
    output.commit(csvOf(experiment, trials));
    say(QString::fromStdString(summaryOf(trials)));
    if (arguments.has("plots")) {
        const std::vector<Plot> plots = plotsOf(experiment, trials);
        for (const Plot& plot : plots)
            writeWhole(folder.filePath(QString::fromStdString(plot.id) + '.' + figureSuffixes[format]),
                       plotBytes(plot, theme, static_cast<FigureFormat>(format), width));
        say(QString("Wrote %1 to %2.").arg(countOf(std::ssize(plots), "plot"), folder.path()));
    }
    const auto counted = [&](Trial::Outcome outcome) { return std::ranges::count(trials, outcome, &Trial::outcome); };
    if (counted(Trial::Outcome::Refused) == std::ssize(trials))
        return ExitStatus::BadUsageOrInput;
    const auto failed = counted(Trial::Outcome::Failed) + counted(Trial::Outcome::Invalid);
    return failed > std::ranges::count_if(trials, &Trial::brokenByLosses) ? ExitStatus::InvalidResult
                                                                          : ExitStatus::Done;
}

} // namespace

Command experimentCommand() {
    const QString density = QString::number(defaultHoleDensity);
    return {"experiment",
            "Run algorithms on generated structures and measure them.",
            {{"ALGORITHMS", "With commas between: " + algorithmIds().join(", ") + '.'}},
            {{"kinds", "The kinds of structure, as for generate (default porous).", "KIND,...", "porous"},
             {"counts", "The sizes (default 100,1000,10000).", "N,...", "100,1000,10000"},
             {"seeds", "How many seeds to run at each size (default 3).", "N", "3"},
             {"seed", "The first of them (default 1).", "N", "1"},
             {"hole-density", "Holes per amoebot, for porous (default " + density + ").", "D", density},
             {"beep-loss", "Run at each of these loss rates, from 0 to 1.", "P,..."},
             {"direction", "As for run (default N).", "D", "N"},
             {"merge", "Also count the decomposition's regions after merging them centrally."},
             outputOption("One row per run, as CSV."),
             {"plots", "Write the plots into this folder.", "DIRECTORY"},
             {"format", "Of the plots: png (default), svg, pdf or tex (TikZ).", "FORMAT", "png"},
             {"width", "Of vector plots on paper, such as 8.5cm or 240pt.", "WIDTH"},
             {"theme", "Of the plots: light (default), dark or print.", "THEME", "light"}},
            conductExperiment,
            true};
}

} // namespace amoeboscope::cli
