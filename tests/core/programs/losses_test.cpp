#include "core/experiments/csv.h"
#include "core/experiments/plots.h"
#include "core/grid/regions.h"
#include "core/programs/catalogue.h"
#include "core/programs/loss_outcome.h"
#include "core/recording/damage.h"
#include "core/recording/observations.h"
#include "core/verifier/verifier.h"
#include "tests/support/fixtures.h"
#include "tests/support/lossy_runs.h"
#include "tests/support/suite.h"

#include <set>

using namespace amoeboscope;

class LossesTest : public QObject {
    Q_OBJECT

    static std::shared_ptr<const Recording> onTheRing(Losses losses, std::string_view id = "decomposition") {
        RunInput input = testing::inputFor(testing::loadCase("smallest-ring"));
        input.losses = std::move(losses);
        return testing::recordedToAnyEnd(*findAlgorithm(id), input);
    }

    /// Of an algorithm whose task has one solution, once the reference is given.
    static bool hasOneAnswer(const Algorithm& algorithm) {
        return algorithm.id.starts_with("global-maxima") || algorithm.id == "boundary-test" || algorithm.id == "pasc";
    }

private slots:
    void everyAlgorithmEndsAndIsJudgedRightly_data() {
        QTest::addColumn<int>("place");
        for (int place = 0; place < std::ssize(builtInAlgorithms()); ++place)
            QTest::newRow(std::string(builtInAlgorithms()[place]->id).c_str()) << place;
    }
    void everyAlgorithmEndsAndIsJudgedRightly() {
        QFETCH(int, place);
        const Algorithm& algorithm = *builtInAlgorithms()[place];
        std::array<int, 4> endings{};
        int longest = 0;
        for (int seed = 0; seed < testing::sampleCount(2 * std::size(testing::lossRates)); ++seed) {
            const RunInput input = testing::lossyInput(algorithm, seed);
            const auto recording = testing::recordedToAnyEnd(algorithm, input);
            const LossOutcome lossOutcome = recording->lossOutcome().value();
            const int rounds = recording->lastRound();
            const int bits = static_cast<int>(std::bit_width(static_cast<unsigned>(input.structure->size())));
            QVERIFY(rounds <= 1000 + 20 * bits * bits);
            QCOMPARE(lossOutcome.lost, recording->info(rounds).lostSoFar);
            QCOMPARE(lossOutcome.reason.empty(), lossOutcome.isValid());
            ++endings[static_cast<int>(lossOutcome.kind)];
            longest = std::max(longest, rounds);

            Player player(recording);
            DamageFinder finder(recording);
            for (const StepSpan& span : recording->steps()) {
                const Frame before = player.seek(span.last - 1);
                QVERIFY(!roundFacts(before, player.seek(span.last)).empty());
                QCOMPARE(!!finder.in(player.outcome(span.last)), recording->info(span.last).lostSoFar > 0);
            }
            if (lossOutcome.kind == LossOutcome::Kind::Stopped)
                continue;

            const Frame last = player.seek(rounds);
            const Frame plain = simulate(algorithm, withoutLosses(input)).last;
            const Answer answer = algorithm.answer(last);
            const bool same = answer.lists == algorithm.answer(plain).lists &&
                              findRegions(*input.structure, last.cuts()).amoebots ==
                                  findRegions(*input.structure, plain.cuts()).amoebots;
            QVERIFY(!answer.summary.empty());
            QVERIFY(!lossOutcome.isValid() || same == (lossOutcome.kind == LossOutcome::Kind::SameResult));
            QVERIFY(!lossOutcome.isValid() || !hasOneAnswer(algorithm) || same);
            if (lossOutcome.isValid() && algorithm.id == "leader-election")
                QCOMPARE(answer.lists.at(0).values.size(), 1U);
            if (&algorithm == &decompositionAlgorithm())
                QCOMPARE(lossOutcome.isValid(),
                         !verifyRegions(*input.structure, findRegions(*input.structure, last.cuts()).amoebots,
                                        Phase::Convex, {}));
        }
        qInfo("same %d, other %d, invalid %d, stopped %d; at most %d rounds", endings[0], endings[1], endings[2],
              endings[3], longest);
        // With every beep lost, no algorithm can succeed.
        QVERIFY(endings[2] + endings[3] > 0);
    }

    void aMuteForksTheRunAndLeavesTheCoins() {
        const auto plain = onTheRing({});
        const Mute mute = testing::laneBeepsOf(plain).at(5);
        const auto muted = onTheRing({{mute}});
        Player one(plain);
        Player other(muted);
        DamageFinder finder(muted);
        for (int round = 0; round < mute.round; ++round) {
            QCOMPARE(testing::frameDifference(one.seek(round), other.seek(round)), "");
            QVERIFY(!finder.in(other.seek(round)));
        }
        const Frame sent = one.seek(mute.round);
        const Frame lost = other.seek(mute.round);
        QCOMPARE(lost.info().lost, 1);
        QCOMPARE(lost.lost(mute.amoebot), sent.sent(mute.amoebot) - globalPins);
        QCOMPARE(lost.sent(mute.amoebot), sent.sent(mute.amoebot) & globalPins);
        QCOMPARE(lost.info().globalBeep, sent.info().globalBeep);
        // Nobody knows yet, not even the sender.
        QCOMPARE(finder.in(lost)->count, 0);
        for (int amoebot = 0; amoebot < lost.structure().size(); ++amoebot)
            QCOMPARE(lost.coins(amoebot), sent.coins(amoebot));
    }

    void singleMutesEndInEachOfTheFourWays() {
        const auto plain = onTheRing({});
        std::set<LossOutcome::Kind> endings;
        int spread = 0;
        for (const Mute mute : testing::laneBeepsOf(plain)) {
            RunInput input = plain->input();
            input.losses.mutes = {mute};
            const auto muted = testing::recordedToAnyEnd(plain->algorithm(), input, plain);
            QCOMPARE(muted->lossOutcome()->lost, 1);
            endings.insert(muted->lossOutcome()->kind);
            if (mute.round == muted->lastRound() ||
                muted->info(mute.round + 1).step != plain->info(mute.round + 1).step)
                continue;
            const Frame next = Player(muted).seek(mute.round + 1);
            const Frame undisturbed = Player(plain).seek(mute.round + 1);
            const auto damage = DamageFinder(muted).in(next);
            for (int amoebot = 0; amoebot < next.structure().size(); ++amoebot)
                QCOMPARE(damage->differs[amoebot],
                         !std::ranges::equal(next.memory(amoebot), undisturbed.memory(amoebot)));
            spread += damage->count;
        }
        QCOMPARE(endings.size(), 4U);
        QVERIFY(spread > 0);
    }

    void mutingASilentAmoebotLosesNothing() {
        const auto muted = onTheRing({{{1'000'000, 0}}});
        QCOMPARE(lossOutcomeInWords(*muted->lossOutcome()),
                 "No beep was lost. The result is the same as without losses.");
        RunInput input = muted->input();
        input.losses.mutes = {{1, 6}};
        QCOMPARE(whyNotRunnable(muted->algorithm(), input).value(), "A muted amoebot is not part of the structure.");
    }

    void theLotsFollowTheRateAndNotTheCoins() {
        std::array<int, 2> mutedWithCoin{};
        for (int draw = 0; draw < 40'000; ++draw) {
            const bool muted = Losses{.rate = 0.1}.mute(7, draw / 200, draw % 200);
            QVERIFY((!muted || Losses{.rate = 0.2}.mute(7, draw / 200, draw % 200)));
            QVERIFY(Losses{.rate = 1}.mute(7, draw, 0) && !Losses().mute(7, draw, 0));
            mutedWithCoin[fairCoins(7, draw / 200, draw % 200) & 1U] += muted ? 1 : 0;
        }
        QVERIFY(std::abs(mutedWithCoin[0] - 2000) < 150 && std::abs(mutedWithCoin[1] - 2000) < 150);
    }

    void searchesFindWhatAScanFinds() {
        const auto recording = onTheRing({.rate = 0.02});
        Player player(recording);
        std::vector<Frame> frames;
        for (int round = 0; round <= recording->lastRound(); ++round)
            frames.push_back(player.seek(round));
        const int fields = static_cast<int>(frames[0].fields(0).size());
        for (int field = -1; field < fields; field += 7) {
            const Watch watch{2, field < 0 ? std::nullopt : std::optional(field)};
            std::set<int> rounds;
            for (int round = 1; round < std::ssize(frames); ++round)
                if (field < 0 ? (frames[round].sent(2) | frames[round].lost(2)).any()
                              : frames[round].fields(2)[field].value != frames[round - 1].fields(2)[field].value)
                    rounds.insert(round);
            QVERIFY(field >= 0 || !rounds.empty());
            for (int from = 0; from < std::ssize(frames); from += field < 0 ? 1 : 37) {
                const auto after = rounds.upper_bound(from);
                const auto notBefore = rounds.lower_bound(from);
                QCOMPARE(player.find(watch, from, true).value_or(0), after == rounds.end() ? 0 : *after);
                QCOMPARE(player.find(watch, from, false).value_or(0),
                         notBefore == rounds.begin() ? 0 : *std::prev(notBefore));
            }
        }
    }

    void ratesAreReadAndWrittenExactly() {
        QCOMPARE(parseRates("1, 0.001;1e-4 0,.5 0.001"), (std::vector{0.0, 0.0001, 0.001, 0.5, 1.0}));
        for (const char* text : {"1.5", "-0.1", "nan", "inf", "1%", "0,001", "0x0", "0.1.2"})
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, parseRates(text));
        QCOMPARE(rateInWords(0.00001), "0.00001");
        for (const double rate : {0.0, 1.0, 1.0 / 3, 1.2345678901234567e-9, 1e-100})
            QCOMPARE(parseRate(rateInWords(rate)).value(), rate);
    }

    void anExperimentPlotsTheShareOfValidRuns() {
        Experiment experiment{{&decompositionAlgorithm()}, {findGenerator("ring")}, {12}, 5};
        experiment.lossRates = {0, 0.01, 1};
        std::vector<Trial> trials;
        runExperiment(experiment, {}, [&](Trial trial) { trials.push_back(std::move(trial)); });
        QCOMPARE(std::ssize(trials), experiment.trialCount());
        const auto valid = std::ranges::count_if(trials, [](const Trial& trial) {
            return trial.lossRate == 0.01 && trial.outcome == Trial::Outcome::Valid;
        });
        const std::vector<Plot> plots = plotsOf(experiment, trials);
        QCOMPARE(plots.at(0).id, "losses-decomposition-ring");
        QCOMPARE(plots[0].curves.at(0).points,
                 (std::vector{std::pair{0.01, 20.0 * static_cast<double>(valid)}, {1, 0}}));

        const QStringList rows = QString::fromStdString(csvOf(experiment, trials)).split('\n');
        QVERIFY(rows[0].endsWith(",beep_loss,beeps_lost,ending"));
        QVERIFY(rows[1].endsWith(",0,0,same"));
        QVERIFY(rows[3].endsWith(QString(",1,%1,invalid").arg(trials[2].lost)) ||
                rows[3].endsWith(QString(",1,%1,stopped").arg(trials[2].lost)));

        // The runs with losses stay out of the means of rounds.
        std::erase_if(trials, [](const Trial& trial) { return trial.lossRate > 0; });
        QCOMPARE(plots.at(1).curves.at(0).points, plotsOf(experiment, trials).at(0).curves.at(0).points);
    }
};

AMOEBOSCOPE_SUITE(LossesTest);
#include "losses_test.moc"
