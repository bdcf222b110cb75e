#include "app/cli/setup.h"

#include "app/cli/console.h"
#include "core/formats/count_of.h"

#include <algorithm>

namespace amoeboscope::cli {
namespace {

/// Whether one of these options is given, and not as it was saved.
bool optionsChange(const QStringList& keys, const RunSetup& setup, const Arguments& arguments) {
    const QList<SetupEntry> entries = entriesOf(setup);
    return std::ranges::any_of(keys, [&](const QString& key) {
        return arguments.has(key) && !entries.contains(SetupEntry{key, arguments.text(key)});
    });
}

/// Such as "seed 7", for all that the command would do differently without the setup.
QStringList effectsOf(const RunSetup& setup, const Algorithm* named, const Arguments& arguments) {
    QList<SetupEntry> usual = entriesOf({.algorithm = setup.algorithm});
    if (named == nullptr && setup.algorithm != RunSetup().algorithm)
        usual.removeIf([](const SetupEntry& entry) { return entry.key == "algorithm"; });
    QStringList effects;
    for (const SetupEntry& entry : entriesOf(setup))
        if (!arguments.has(entry.key) && !usual.contains(entry) && entry.key != "mute")
            effects << (entry.key == "view" ? "a view" : entry.key + ' ' + entry.value);
    if (!setup.selection.empty() && !setup.algorithm->selectionName.empty() && !arguments.has("selection"))
        effects << countOf(std::ssize(setup.selection), "selected amoebot");
    if (!setup.losses.mutes.empty())
        effects << countOf(std::ssize(setup.losses.mutes), "mute");
    return effects;
}

} // namespace

RunSetup usableSetup(const std::optional<RunSetup>& saved, const Algorithm* named, const Arguments& arguments,
                     SetupUse use) {
    RunSetup setup = saved.value_or(RunSetup());
    if (named != nullptr && named != setup.algorithm)
        setup = {.algorithm = named, .seed = setup.seed, .view = setup.view};
    if (!use.round || arguments.has("round") || optionsChange(runKeys(), setup, arguments))
        setup.round.reset();
    // Saved mutes apply only to the exact run that they were saved with.
    if (arguments.has("mute") || optionsChange({"seed", "direction", "selection", "reference"}, setup, arguments))
        setup.losses.mutes.clear();
    if (arguments.has("engine") && wantsDirectEngine(arguments))
        setup.losses = {};
    // The merged regions stand in place of the saved round, and have no caption.
    setup.merged = setup.merged && setup.round && !arguments.has("caption") &&
                   setup.algorithm->result == Algorithm::Result::Regions && setup.parameters.until == Phase::Convex;
    if (!use.view || arguments.has("view") || arguments.has("centre") || arguments.has("whole"))
        setup.view.reset();
    if (const QStringList effects = effectsOf(setup, named, arguments); !effects.empty())
        say("From the file's saved setup: " + effects.join(", ") + ". --no-setup ignores it.");
    return setup;
}

} // namespace amoeboscope::cli
