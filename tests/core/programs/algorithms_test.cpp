#include "core/generators/generators.h"
#include "core/grid/topology.h"
#include "core/programs/catalogue.h"
#include "core/programs/programs.h"
#include "tests/core/programs/example_algorithm.h"
#include "tests/support/fixtures.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

#include <QFile>

#include <set>

using namespace amoeboscope;

class AlgorithmsTest : public QObject {
    Q_OBJECT

    static QString faultOf(const Algorithm& algorithm, const RunInput& input) {
        return QString::fromStdString(algorithm.verify(input, simulate(algorithm, input).last, {}).value_or(""));
    }

    /// A random walk, so the selection is connected; every other amoebot of it if it need not be.
    static std::vector<int> randomSelection(const Structure& structure, bool connected, Random& random) {
        std::vector<int> selection{random.below(structure.size())};
        for (int steps = random.below(200); steps > 0; --steps)
            if (const int next = structure.neighbour(selection.back(), random.below(6)); next != Structure::none)
                selection.push_back(next);
        std::erase_if(selection, [&](int amoebot) { return !connected && amoebot % 2 == 1; });
        return selection;
    }

    static void addAlgorithms() {
        QTest::addColumn<QString>("id");
        for (const Algorithm* algorithm : builtInAlgorithms())
            QTest::newRow(std::string(algorithm->id).c_str()) << QString::fromStdString(std::string(algorithm->id));
    }

    static const Algorithm& fetchedAlgorithm() {
        QFETCH(QString, id);
        return *findAlgorithm(id.toStdString());
    }

private slots:
    void theDecompositionLeavesRoomFor32Flags() {
        QCOMPARE_LE(decompositionAlgorithm().layout->size() + 32 * sizeof(Sectors), memoryLimit);
    }

    void passesItsVerifier_data() { addAlgorithms(); }
    void passesItsVerifier() {
        const Algorithm& algorithm = fetchedAlgorithm();
        const std::vector<std::string> cases = testing::caseNames();
        const int count = static_cast<int>(cases.size());
        int runs = 0;
        for (int seed = 0; seed < count + testing::sampleCount(60); ++seed) {
            Random random(seed);
            Structure structure = seed < count ? testing::loadCase(cases[seed]) : testing::sampleStructure(seed);
            if (algorithm.needsHoleFree && seed >= count)
                structure = testing::withHolesFilled(structure);
            RunInput input = testing::inputFor(structure, seed);
            input.parameters.heading = static_cast<Heading>(seed % 12);
            if (!algorithm.selectionName.empty() && random.below(2) == 0)
                input.selection = randomSelection(structure, algorithm.needsConnectedSelection, random);
            if (!algorithm.referenceName.empty() && random.below(2) == 0)
                input.reference = random.below(structure.size());
            if (algorithm.needsHoleFree && countHoles(structure) > 0)
                continue;
            const QString fault = faultOf(algorithm, input);
            QVERIFY2(fault.isEmpty(), qPrintable(QString("seed %1: %2").arg(seed).arg(fault)));
            ++runs;
        }
        QVERIFY(runs > 10);
    }

    void verifierRejectsAnUnfinishedRun_data() { addAlgorithms(); }
    void verifierRejectsAnUnfinishedRun() {
        const Algorithm& algorithm = fetchedAlgorithm();
        const RunInput input = testing::inputFor(testing::loadCase(algorithm.needsHoleFree ? "hexagon" : "thick-ring"));
        std::optional<Frame> early;
        simulate(algorithm, input, {}, [&](const Frame& frame) { early = frame.round() == 5 ? frame : early; });
        QVERIFY(algorithm.verify(input, *early, {}).has_value());
    }

    void verifiersRejectTheAnswerToAnotherQuestion() {
        for (const Algorithm* algorithm : {&globalMaximaAlgorithm(), &globalMaximaLog2Algorithm(), &pascAlgorithm(),
                                           &rootAndPruneAlgorithm(), &leaderElectionAlgorithm()}) {
            RunInput input = testing::inputFor(testing::loadCase("hexagon"));
            input.selection = {0, 1};
            input.reference = 0;
            const Frame last = simulate(*algorithm, input).last;
            input.selection = {36};
            input.parameters.heading = Heading::E;
            QVERIFY(algorithm->verify(input, last, {}).has_value());
        }
    }

    void captionsEveryStepAndRound_data() { addAlgorithms(); }
    void captionsEveryStepAndRound() {
        const Algorithm& algorithm = fetchedAlgorithm();
        std::vector<const Step*> steps;
        bool sentences = true;
        simulate(algorithm, testing::inputFor(testing::loadCase(algorithm.needsHoleFree ? "hexagon" : "three-holes")),
                 {}, [&](const Frame& frame) {
                     sentences = sentences && frame.info().sentence.ends_with('.');
                     if (steps.empty() || steps.back() != frame.info().step)
                         steps.push_back(frame.info().step);
                 });
        QVERIFY(sentences);
        std::set<std::pair<std::string_view, std::string_view>> ids;
        for (const Step* step : steps) {
            const StepWords& words = step->words;
            QVERIFY2(!step->title.empty() && !words.line.empty(), std::string(step->id).c_str());
            QVERIFY2(words.idle.ends_with('.') || (words.idea.ends_with('.') && words.outcome.ends_with('.')),
                     std::string(step->id).c_str());
            QVERIFY(ids.emplace(step->phase->id, step->id).second);
        }
    }

    void findsMaximaOfLongBoundariesInAllHeadings() {
        for (const char* kind : {"ring", "winding-ring", "spiral"}) {
            RunInput input = testing::inputFor(generate(kind, {700, 3}));
            for (int heading = 0; heading < 12; ++heading) {
                input.parameters.heading = static_cast<Heading>(heading);
                input.seed = heading;
                QCOMPARE(faultOf(globalMaximaAlgorithm(), input), QString());
                QCOMPARE(faultOf(globalMaximaLog2Algorithm(), input), QString());
            }
        }
    }

    void headingsPointWhereTheirNamesSay() {
        const std::array<Cell, 12> pointers{
            {{1, 0}, {1, 1}, {0, 1}, {-1, 2}, {-1, 1}, {-2, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -2}, {1, -1}, {2, -1}}};
        for (int heading = 0; heading < 12; ++heading) {
            QCOMPARE(height(pointers[heading], static_cast<Heading>(heading)), 2);
            QCOMPARE(height(pointers[(heading + 3) % 12], static_cast<Heading>(heading)), 0);
        }
    }

    void exampleOfTheManualRuns() {
        RunInput input = testing::inputFor(testing::loadCase("smallest-ring"));
        input.selection = {1};
        const Frame last = simulate(example::algorithm(), input).last;
        QCOMPARE(example::answer(last).lists.at(0).values, (std::vector{1, 3}));
        QCOMPARE(faultOf(example::algorithm(), input), QString());
    }

    void manualShowsTheExampleThatRuns() {
        QFile source(AMOEBOSCOPE_SOURCE_DIR "/tests/core/programs/example_algorithm.h");
        QFile page(AMOEBOSCOPE_SOURCE_DIR "/resources/docs/adding-an-algorithm.md");
        QVERIFY(source.open(QIODevice::Text | QIODevice::ReadOnly) && page.open(QIODevice::Text | QIODevice::ReadOnly));
        const QString code = source.readAll();
        const QStringList blocks = QString(page.readAll()).split("```cpp\n").mid(1);
        QVERIFY(!blocks.isEmpty());
        for (const QString& block : blocks)
            QVERIFY2(code.contains(block.section("```", 0, 0)), qPrintable(block));
    }

    void refusalsNameTheCause() {
        const auto reason = [](const Algorithm& algorithm, const RunInput& input) {
            return QString::fromStdString(whyNotRunnable(algorithm, input).value_or(""));
        };
        QVERIFY(reason(decompositionAlgorithm(), testing::inputFor({})).contains("no amoebots"));
        QVERIFY(reason(decompositionAlgorithm(), testing::inputFor(testing::pictured("o   o"))).contains("2 separate"));
        QVERIFY(reason(rootAndPruneAlgorithm(), testing::inputFor(testing::loadCase("thick-ring"))).contains("1 hole"));
        RunInput input = testing::inputFor(testing::loadCase("line"));
        input.selection = {0, 5};
        QVERIFY(reason(globalMaximaAlgorithm(), input).contains("connected selection"));
        QCOMPARE(reason(globalMaximaLog2Algorithm(), input), QString());
        input.reference = 9;
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, simulate(pascAlgorithm(), input));
    }
};

AMOEBOSCOPE_SUITE(AlgorithmsTest);
#include "algorithms_test.moc"
