#include "app/cli/running.h"

#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/merge_option.h"
#include "app/cli/paths.h"
#include "app/cli/setup.h"
#include "core/direct/direct_engine.h"
#include "core/formats/count_of.h"
#include "core/formats/trace_writer.h"
#include "core/grid/topology.h"
#include "core/programs/catalogue.h"
#include "core/programs/loss_outcome.h"
#include "core/verifier/verifier.h"

namespace amoeboscope::cli {
namespace {

/// Each option of runKeys() overrides its key. --selection names a file.
void overrideByOptions(RunSetup& setup, const Arguments& arguments) {
    for (const QString& key : runKeys()) {
        if (!arguments.has(key) || key == "selection")
            continue;
        for (const QString& text : key == "mute" ? arguments.texts(key) : QStringList{arguments.text(key)})
            if (const std::optional<QString> expected = setEntry(setup, {key, text}))
                throw misfit("--" + key, *expected, text);
    }
    if (!arguments.has("selection"))
        return;
    refuseToReplace(arguments.text("selection"), arguments.text("output"));
    setup.selection = readInput(arguments.text("selection"), arguments).structure.cells();
    if (setup.selection.empty())
        throw UsageError("--selection: the file holds no amoebots.");
}

/// Refuses picks outside the structure. They can only come from options, as saved ones were already dropped.
void refuseStrayPicks(const RunSetup& setup, const Structure& structure) {
    const auto check = [&](Cell cell, const char* option) {
        if (structure.find(cell) == Structure::none)
            throw UsageError(
                QString("--%1: the structure has no amoebot at %2,%3.").arg(option).arg(cell.x).arg(cell.y));
    };
    if (setup.reference)
        check(*setup.reference, "reference");
    for (const Cell cell : setup.selection)
        check(cell, "selection");
    for (const SavedMute& mute : setup.losses.mutes)
        check(mute.cell, "mute");
}

void verifyRun(const Algorithm& algorithm, const RunInput& input, const RunResult& run, const Arguments& arguments) {
    if (arguments.has("no-verify") || run.lossOutcome || !algorithm.verify)
        return;
    if (const auto fault = algorithm.verify(input, run.last, Progress("Verifying").job()))
        throw InvalidResult(*fault);
}

} // namespace

Options runOptions() {
    return {seedOption(),
            {"mute", "Lose this amoebot's beeps of this round. May be given several times.", "ROUND:X,Y"},
            {"beep-loss", "Mute each amoebot in each round with this probability (default 0).", "P"},
            {"no-verify", "Do not check the result against the definitions, unless beeps can be lost."},
            layoutOption(),
            largestPartOption(),
            noSetupOption()};
}

Options pickOptions() {
    return {{"direction", "Where the maxima lie: " + namesOf(headingNames).join(", ") + " (default N).", "D", "N"},
            {"selection", "A structure file that lists the selected or marked amoebots.", "FILE"},
            {"reference", "The axial cell that starts as reference or root; else one is elected.", "X,Y"}};
}

QCommandLineOption engineOption() {
    return {"engine", "circuits simulates the amoebots (default); direct computes centrally.", "ENGINE", "circuits"};
}

QCommandLineOption untilOption() {
    return {"until", "The last phase: simple, tunnels or convex (default).", "PHASE", "convex"};
}

QCommandLineOption traceOption() {
    return {"trace", "Write every amoebot of every round, as JSON Lines.", "TRACE.jsonl"};
}

QStringList algorithmIds() {
    return namesOf(algorithms(), &Algorithm::id);
}

const Algorithm& algorithmNamed(const QString& id) {
    return *algorithms()[placeAmong(algorithmIds(), id, "The algorithm")];
}

bool wantsDirectEngine(const Arguments& arguments) {
    const bool direct = arguments.choice("engine", {"circuits", "direct"}) == 1;
    if (direct)
        arguments.refuse({"mute", "beep-loss"}, "needs --engine circuits: the direct engine has no beeps");
    return direct;
}

ChosenRun readRun(const Algorithm* named, const QString& path, const Arguments& arguments, SetupUse use) {
    if (named == nullptr && arguments.has("algorithm"))
        named = &algorithmNamed(arguments.text("algorithm"));
    refuseToReplace(path, arguments.text("output"));
    if (arguments.has("trace")) {
        refuseToReplace(path, arguments.text("trace"));
        if (arguments.has("selection"))
            refuseToReplace(arguments.text("selection"), arguments.text("trace"));
    }

    StructureFile file = readConnected(path, arguments);
    // These options imply the decomposition, whichever algorithm the file was saved with.
    const bool strayUntil = arguments.has("until") && !(file.setup && file.setup->algorithm->decomposes);
    if (named == nullptr && (strayUntil || arguments.has("sheet") || arguments.has("engine") || arguments.has("merge")))
        named = &decompositionAlgorithm();
    RunSetup setup = usableSetup(file.setup, named, arguments, use);
    const Algorithm& algorithm = *setup.algorithm;
    for (const auto& [option, taken] : {std::pair{"until", algorithm.decomposes},
                                        {"direction", algorithm.takesHeading},
                                        {"selection", !algorithm.selectionName.empty()},
                                        {"reference", !algorithm.referenceName.empty()}})
        if (!taken)
            arguments.refuse({option}, "means nothing to " + QString::fromUtf8(algorithm.id));

    overrideByOptions(setup, arguments);
    refuseStrayPicks(setup, file.structure);
    RunInput input = runInputOf(setup, std::make_shared<Structure>(std::move(file.structure)));
    if (const auto reason = whyNotRunnable(algorithm, input))
        throw UsageError(QString::fromStdString(*reason));
    return {algorithm, std::move(input), setup.merged ? std::nullopt : setup.round, setup.view, setup.merged};
}

DirectResult runDirectly(const RunInput& input, const Arguments& arguments) {
    const Structure& structure = *input.structure;
    const Phase until = input.parameters.until;
    DirectResult result{decomposeDirectly(structure, until, Progress("Decomposing").job()),
                        {input.structure, until, countHoles(structure)}};
    result.file.regions = findRegions(structure, result.phases.back()).amoebots;
    if (!arguments.has("no-verify"))
        if (const auto fault = verifyRegions(structure, result.file.regions, until, Progress("Verifying").job()))
            throw InvalidResult(fault->sentence);
    return result;
}

RecordedRun recordRun(const Algorithm& algorithm, const RunInput& input, const Arguments& arguments) {
    auto recording = std::make_shared<Recording>(algorithm, input);
    try {
        RunResult run = recording->record(Progress("Simulating").job());
        verifyRun(algorithm, input, run, arguments);
        return {recording, std::move(run)};
    } catch (const RunFailed& failure) {
        if (failure.lost == 0)
            throw;
        return {recording, {Player(recording).seek(recording->lastRound()), {}, lossOutcomeOf(failure)}};
    }
}

void runAndReport(const Algorithm& algorithm, const RunInput& input, const Arguments& arguments, bool merges) {
    // Open both files first, so that a bad path fails before the run.
    AtomicFile output = openOutput(arguments.text("output"));
    std::optional<AtomicFile> traceFile;
    std::function<void(const Frame&)> onRound;
    if (arguments.has("trace")) {
        if (arguments.text("trace") == "-" && arguments.text("output") == "-")
            throw UsageError("The trace and the result cannot both go to standard output. Add -o.");
        refuseToReplace(arguments.text("trace"), arguments.text("output"));
        traceFile = openOutput(arguments.text("trace"));
        onRound = [trace = TraceWriter(traceFile->device(), input)](const Frame& frame) mutable { trace.write(frame); };
    }

    RunResult run = [&] {
        try {
            return simulate(algorithm, input, Progress("Simulating").job(), onRound);
        } catch (const RunFailed& failure) {
            if (failure.lost == 0)
                throw;
            if (traceFile)
                traceFile->commit();
            throw DamagedRun(lossOutcomeInWords(lossOutcomeOf(failure)));
        }
    }();
    if (traceFile)
        traceFile->commit();
    // Holding the regions keeps them cached for the verifier, the writer and the summary.
    const auto regions = algorithm.result == Algorithm::Result::Regions ? run.last.regions() : nullptr;
    if (input.losses.any())
        run.lossOutcome = lossOutcomeOf(algorithm, input, run.last, Progress("Verifying").job());
    reportLosses(run.lossOutcome);
    verifyRun(algorithm, input, run, arguments);
    const Regions merged = merges ? mergedRegions(input, *run.last.regions(), arguments) : Regions();
    writeRunResult(output.device(), algorithm, input, run, merges ? &merged : nullptr);
    output.commit();
    summarise(*input.structure,
              QString::fromStdString(algorithm.answer(run.last).summary) + " in " + countOf(run.last.round(), "round") +
                  (merges ? mergingOutcome(merged) : QString()),
              algorithm.verify && (input.losses.any() || !arguments.has("no-verify")));
    if (const std::string remark = algorithm.remark ? algorithm.remark(input, run.last) : ""; !remark.empty())
        say(QString::fromStdString(remark));
}

void reportLosses(const std::optional<LossOutcome>& lossOutcome) {
    if (lossOutcome && !lossOutcome->isValid())
        throw DamagedRun(lossOutcomeInWords(*lossOutcome));
    if (lossOutcome)
        say(QString::fromStdString(lossOutcomeInWords(*lossOutcome)));
}

void summarise(const Structure& structure, const QString& outcome, bool verified) {
    say(QString("%1, %2: %3. %4.")
            .arg(countOf(structure.size(), "amoebot"), countOf(countHoles(structure), "hole"), outcome,
                 verified ? "Verified" : "Not verified"));
}

} // namespace amoeboscope::cli
