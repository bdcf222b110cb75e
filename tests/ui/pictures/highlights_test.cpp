#include "core/programs/catalogue.h"
#include "core/recording/run_outline.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/pictures/films/highlights.h"

#include <map>
#include <set>

using namespace amoeboscope;

class HighlightsTest : public QObject {
    Q_OBJECT

private slots:
    void highlightsTellTheWholeStoryInAboutAMinute_data() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"three-holes", "rule-u-turn", "smallest-ring"})
            QTest::newRow(name) << name;
    }

    void highlightsTellTheWholeStoryInAboutAMinute() {
        QFETCH(QString, name);
        Recording recording(*builtInAlgorithms().front(),
                            {std::make_shared<const Structure>(testing::loadCase(name.toStdString()))});
        recording.record();
        const std::vector<Highlight> highlights = highlightsOf(recording);

        std::map<int, int> lengthOf;
        int total = 0;
        for (const Highlight stop : highlights) {
            QVERIFY(lengthOf.empty() || stop.round > lengthOf.rbegin()->first);
            total += lengthOf[stop.round] = stop.milliseconds;
        }
        QCOMPARE(highlights.front().round, 0);
        QCOMPARE(highlights.back().round, recording.lastRound());
        QVERIFY2(total > 45'000 && total < 75'000, qPrintable(QString::number(total)));
        for (const StepSpan& span : recording.steps())
            QVERIFY(lengthOf[span.first] >= 300 && lengthOf[span.last] >= 300);
        for (const StepSpan& span : recording.steps()) {
            int stands = 0;
            for (int round = span.first; round <= span.last; ++round)
                stands += lengthOf[round];
            // At 240 words a minute.
            QVERIFY2(stands >= 250 * (std::ranges::count(span.step->words.line, ' ') + 1),
                     std::string(span.step->id).c_str());
        }
        const auto [shortest, longest] = std::ranges::minmax(highlights, {}, &Highlight::milliseconds);
        QVERIFY(10 * shortest.milliseconds < longest.milliseconds);
        std::set<std::string_view> told;
        for (int round = 1; round <= recording.lastRound(); ++round) {
            QVERIFY(!recording.info(round).cuts || lengthOf[round] >= 1000);
            QVERIFY(!told.insert(recording.info(round).sentence).second || lengthOf[round] > 0);
        }
    }

    void highlightsSkipRepeatsOnlyInLongRuns() {
        const auto stopsAmong = [](int tosses) {
            RunOutline outline;
            while (outline.lastRound() < tosses)
                outline.append({&steps[0], "Toss."});
            return highlightsOf(outline).size();
        };
        QCOMPARE(stopsAmong(50), 51U);
        QVERIFY(stopsAmong(500) < 100);
    }

    void stridesLandOnResults() {
        RunOutline outline;
        for (const int step : {0, 0, 0, 1, 2, 2})
            outline.append({&steps[step], "A round."});
        const auto landings = [&](int (RunOutline::*move)(int, Stride) const, Stride stride) {
            std::vector<int> rounds;
            for (int round = 0; round <= outline.lastRound(); ++round)
                rounds.push_back((outline.*move)(round, stride));
            return rounds;
        };
        QCOMPARE(landings(&RunOutline::after, Stride::Round), (std::vector{1, 2, 3, 4, 5, 6, 6}));
        QCOMPARE(landings(&RunOutline::after, Stride::Step), (std::vector{3, 3, 3, 4, 6, 6, 6}));
        QCOMPARE(landings(&RunOutline::after, Stride::Phase), (std::vector{4, 4, 4, 4, 6, 6, 6}));
        QCOMPARE(landings(&RunOutline::before, Stride::Round), (std::vector{0, 0, 1, 2, 3, 4, 5}));
        QCOMPARE(landings(&RunOutline::before, Stride::Step), (std::vector{0, 0, 0, 0, 3, 4, 4}));
        QCOMPARE(landings(&RunOutline::before, Stride::Phase), (std::vector{0, 0, 0, 0, 0, 4, 4}));
    }

private:
    static constexpr std::array<PhaseInfo, 2> phases{};
    static constexpr std::array<Step, 3> steps{{{&phases[0], "a", ""}, {&phases[0], "b", ""}, {&phases[1], "c", ""}}};
};

AMOEBOSCOPE_SUITE(HighlightsTest);
#include "highlights_test.moc"
