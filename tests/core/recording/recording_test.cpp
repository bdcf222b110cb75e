#include "core/programs/pasc_tally.h"
#include "core/programs/programs.h"
#include "core/programs/simulation.h"
#include "core/recording/keyframe.h"
#include "core/recording/observations.h"
#include "core/recording/recording.h"
#include "tests/support/fixtures.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

using namespace amoeboscope;

namespace {

std::vector<Frame> framesOf(const Algorithm& algorithm, const RunInput& input) {
    std::vector<Frame> frames;
    simulate(algorithm, input, {}, [&](const Frame& frame) { frames.push_back(frame); });
    return frames;
}

std::shared_ptr<Recording> recordingOf(const Algorithm& algorithm, const RunInput& input) {
    auto recording = std::make_shared<Recording>(algorithm, input);
    recording->record();
    return recording;
}

} // namespace

class RecordingTest : public QObject {
    Q_OBJECT

private slots:
    void seekingGivesTheRoundThatWasRun() {
        const RunInput input = testing::inputFor(testing::loadCase("rule-u-turn"));
        const std::vector<Frame> frames = framesOf(decompositionAlgorithm(), input);
        const auto recording = recordingOf(decompositionAlgorithm(), input);
        QCOMPARE(recording->lastRound(), static_cast<int>(frames.size()));

        Player player(recording);
        for (const Frame& frame : frames)
            QCOMPARE(testing::frameDifference(player.seek(frame.round()), frame), std::string());
        for (int round = recording->lastRound(); round > 0; --round)
            QCOMPARE(testing::frameDifference(player.seek(round), frames[round - 1]), std::string());
        Random random(1);
        for (int jump = 0; jump < 100; ++jump) {
            const Frame& frame = frames[random.below(recording->lastRound())];
            QCOMPARE(testing::frameDifference(player.seek(frame.round()), frame), std::string());
        }
        QVERIFY(player.seek(0).info().step == nullptr);
        QVERIFY(player.seek(0).marks(0).none());
        QVERIFY_THROWS_EXCEPTION(std::out_of_range, player.seek(recording->lastRound() + 1));
    }

    void aKeyframeKeepsEveryStateAtAnyWidth() {
        Random random(1);
        int before = 0;
        for (const int states : {1, 2, 255, 256, 257, 70'000}) {
            Snapshot snapshot{9, {std::vector<State>(states), {}}, {}, {}};
            for (int amoebot = 0; amoebot < 20'001; ++amoebot)
                snapshot.stateOf.push_back(amoebot % 3 == 2 ? states - 1 : random.below(states));
            const Keyframe keyframe(snapshot);
            QCOMPARE(keyframe.unpacked().stateOf, snapshot.stateOf);
            QCOMPARE(keyframe.unpacked().round, 9);
            QCOMPARE_GE(keyframe.roundsUntilNext(), std::max(3, std::exchange(before, keyframe.roundsUntilNext())));
        }
        QCOMPARE(before, 12);
    }

    void stepsCoverTheRounds() {
        const auto recording =
            recordingOf(decompositionAlgorithm(), testing::inputFor(testing::loadCase("rule-middle")));
        int next = 1;
        for (const StepSpan& span : recording->steps()) {
            QCOMPARE(span.first, next);
            QVERIFY(recording->info(span.first).step == span.step && recording->info(span.last).step == span.step);
            next = span.last + 1;
        }
        QCOMPARE(next, recording->lastRound() + 1);
    }

    void cutsChangeOnlyInRoundsThatSaySo() {
        const auto frames = framesOf(decompositionAlgorithm(), testing::inputFor(testing::loadCase("three-holes")));
        for (std::size_t round = 1; round < frames.size(); ++round)
            QCOMPARE(frames[round].info().cuts, frames[round].cuts() != frames[round - 1].cuts());
    }

    void readingsAreTheLowBitsOfTheOffset() {
        RunInput input = testing::inputFor(testing::loadCase("line"));
        input.reference = 2;
        input.parameters.heading = Heading::ESE;
        const auto recording = recordingOf(pascAlgorithm(), input);
        Player player(recording);
        for (const int round : {3, 4, recording->lastRound(), 4, 5}) {
            const std::vector<PascReading> readings = player.readings(round);
            QCOMPARE(std::ssize(readings), input.structure->size());
            for (const PascReading& reading : readings) {
                const int offset = input.structure->cell(reading.amoebot).x - input.structure->cell(2).x;
                QCOMPARE(reading.bits, static_cast<unsigned>(offset) % (1U << recording->info(round).bitsRead));
            }
        }
        QVERIFY(player.readings(1).empty());
    }

    // Some bits take two rounds, and a later round must not show in an earlier one.
    void aJumpFindsTheReadingsOfItsRound() {
        const RunInput input = testing::inputFor(testing::loadCase("three-holes"));
        const auto flattened = [](const std::vector<PascReading>& readings) {
            std::vector<unsigned> values;
            for (const auto [amoebot, sectors, bits] : readings)
                values.insert(values.end(), {static_cast<unsigned>(amoebot), sectors.bits(), bits});
            return values;
        };
        PascTally tally;
        std::vector<std::vector<unsigned>> expected(1);
        simulateWithHook(decompositionAlgorithm(), input, {},
                         [&](const Machine& machine, const Activation&, const RoundInfo& info) {
                             tally.observe(machine, info);
                             expected.push_back(flattened(tally.readings(machine)));
                         });
        QCOMPARE_GT(std::ranges::count_if(expected, [](const auto& values) { return !values.empty(); }), 20);
        Player player(recordingOf(decompositionAlgorithm(), input));
        for (int round = static_cast<int>(expected.size()) - 1; round >= 0; --round)
            QCOMPARE(flattened(player.readings(round)), expected[round]);
    }

    void readingsOnAnEulerTourNumberTheMarks() {
        RunInput input = testing::inputFor(testing::loadCase("hexagon"));
        input.reference = 0;
        input.selection = {3, 9, 17, 25, 36};
        const auto recording = recordingOf(rootAndPruneAlgorithm(), input);
        std::vector<unsigned> numbers;
        for (const PascReading& reading : Player(recording).readings(recording->lastRound() - 2))
            numbers.push_back(reading.bits);
        std::ranges::sort(numbers);
        QCOMPARE(numbers, (std::vector{1U, 2U, 3U, 4U, 5U}));
    }

    void tracedCircuitsAgreeWithWhatWasHeard() {
        for (const Frame& frame :
             framesOf(decompositionAlgorithm(), testing::inputFor(testing::loadCase("smallest-ring"))))
            for (const Pin pin : Pins::all())
                QCOMPARE(!traceCircuit(frame, 0, pin).senders.empty(), frame.heard(0).has(pin));
    }

    void factsCountWhatHappened() {
        RunInput input = testing::inputFor(testing::loadCase("line"));
        // Only the first two amoebots toss heads, and the clock runs out at once. Later just the first does.
        input.coins = [](std::uint64_t, int round, int rank) { return std::uint64_t{rank < (round < 5 ? 2 : 1)}; };
        const auto frames = framesOf(leaderElectionAlgorithm(), input);
        QCOMPARE(roundFacts(frames[0], frames[1]), "2 amoebots beep and 9 hear it.");
        QCOMPARE(roundFacts(frames[1], frames[2]).substr(0, 38), "7 candidates have retired; 2 are left.");
        QCOMPARE(roundFacts(frames[frames.size() - 2], frames.back()),
                 "1 amoebot leads. 1 amoebot beeps and 9 hear it.");
    }

    void failedRunKeepsItsRounds() {
        RunInput input = testing::inputFor(testing::loadCase("smallest-ring"));
        input.coins = [](std::uint64_t, int, int) { return std::uint64_t{0}; };
        const auto recording = std::make_shared<Recording>(decompositionAlgorithm(), input);
        QVERIFY_THROWS_EXCEPTION(RunFailed, recording->record());
        QCOMPARE(Player(recording).seek(recording->lastRound()).count(Mark::Leader), 6);
    }
};

AMOEBOSCOPE_SUITE(RecordingTest);
#include "recording_test.moc"
