#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/paths.h"
#include "core/formats/count_of.h"
#include "core/generators/generators.h"
#include "core/grid/topology.h"

namespace amoeboscope::cli {
namespace {

QStringList generatorIds() {
    return namesOf(generators(), &Generator::id);
}

ExitStatus generateStructure(const Arguments& arguments) {
    const Generator& generator = generators()[placeAmong(generatorIds(), arguments.operand(0), "The kind")];
    if (!arguments.has("count"))
        throw UsageError("Say how many amoebots with --count N.");
    if (!generator.takesHoleDensity)
        arguments.refuse({"hole-density"}, "means nothing to " + QString::fromUtf8(generator.id));
    const Recipe recipe{arguments.integer("count", 1, amoebotLimit), arguments.seed(),
                        arguments.real("hole-density", 0, holeDensityLimit)};

    const Structure structure = generate(generator, recipe, Progress("Generating").job());
    writeStructure(arguments.text("output"), structure);
    QString summary = countOf(structure.size(), "amoebot") + ", " + countOf(countHoles(structure), "hole");
    if (const int excess = structure.size() - recipe.count; excess != 0)
        summary += QString(": %1 %2 than asked for, to keep the shape")
                       .arg(std::abs(excess))
                       .arg(excess > 0 ? "more" : "fewer");
    say(summary + '.');
    return ExitStatus::Done;
}

} // namespace

Command generateCommand() {
    const QString density = QString::number(defaultHoleDensity);
    return {"generate",
            "Make a connected structure.",
            {{"KIND", "One of " + generatorIds().join(", ") + '.'}},
            {{"count", "How many amoebots.", "N"},
             seedOption(),
             {"hole-density", "Holes per amoebot, for porous (default " + density + ").", "D", density},
             outputOption("The structure, in the format of its ending.")},
            generateStructure};
}

} // namespace amoeboscope::cli
