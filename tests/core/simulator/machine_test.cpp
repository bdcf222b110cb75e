#include "core/generators/generators.h"
#include "core/programs/catalogue.h"
#include "core/simulator/machine/situations.h"
#include "tests/core/simulator/simple_simulator.h"
#include "tests/support/fixtures.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

using namespace amoeboscope;

namespace {

struct Scribble {
    Lanes noise;
    Sectors lastHeard;
    bool asleep;

    static constexpr std::string_view name = "scribble";
    static std::vector<Field> fields() {
        return {{"noise", &Scribble::noise}, {"last heard", &Scribble::lastHeard}, {"asleep", &Scribble::asleep}};
    }
};

struct HiddenCounter {
    Sectors flag;
    std::uint8_t counter;

    static constexpr std::string_view name = "hidden counter";
    static std::vector<Field> fields() { return {{"flag", &HiddenCounter::flag}}; }
};

void wireAtRandom(Amoebot& amoebot, Random& random) {
    for (int joins = random.below(40); joins > 0; --joins)
        amoebot.join(Pins::of({random.below(pinCount), random.below(pinCount)}));
}

std::uint64_t digestOfHeard(Amoebot& amoebot) {
    std::uint64_t key = 0;
    for (Pin pin = 0; pin < pinCount; ++pin)
        key = key * 3 + (amoebot.heard(Pins::only(pin)) ? 1 : 0);
    return key;
}

/// Keeps its wiring, and listens and beeps until it falls asleep: what the machine's short cuts are for.
void doze(Amoebot& amoebot) {
    auto& memory = amoebot.memory<Scribble>();
    Random wiring(memory.noise.bits());
    wireAtRandom(amoebot, wiring);
    if (memory.asleep)
        return;
    Random random(digestOfHeard(amoebot) + memory.noise.bits());
    memory.lastHeard = Sectors::fromBits(random.next());
    if (amoebot.toss())
        amoebot.beep(Pins::only(random.below(pinCount)));
    memory.asleep = amoebot.toss() && amoebot.toss();
}

/// Wires and beeps at random, depending on its memory, what it heard, and a varying number of coins.
void scribble(Amoebot& amoebot) {
    Lanes& noise = amoebot.memory<Scribble>().noise;
    std::uint64_t key = noise.bits() + digestOfHeard(amoebot);
    for (int tosses = 0; tosses < Amoebot::coinLimit && amoebot.toss(); ++tosses)
        key += goldenStep;

    Random random(key);
    noise = Lanes::fromBits(random.next());
    wireAtRandom(amoebot, random);
    for (int beeps = random.below(6) - 3; beeps > 0; --beeps)
        amoebot.beep(Pins::only(random.below(pinCount)));
    amoebot.beepGloballyIf(random.below(100) == 0);
}

/// A third stay awake for good, so that new situations keep coming up while the circuits stand.
void fidget(Amoebot& amoebot) {
    auto& memory = amoebot.memory<Scribble>();
    memory.asleep = memory.noise.bits() % 3 != 0;
    doze(amoebot);
}

void fidgetForLong(Run& run, Parameters /*parameters*/) {
    run.beginStep(testing::testStep);
    for (int round = 0; round < 150; ++round)
        run.round("Fidget.", round < 3 ? scribble : fidget);
}

void scribbleForAWhile(Run& run, Parameters /*parameters*/) {
    run.beginStep(testing::testStep);
    for (int bout = 0; bout < 6; ++bout) {
        for (int round = 0; round < bout % 2 * 10 + int{bout == 0}; ++round)
            run.round("Scribble.", scribble);
        run.then([](Amoebot& amoebot) { amoebot.memory<Scribble>().asleep = false; });
        for (int round = 0; round < 8; ++round)
            run.round("Doze.", doze);
    }
}

// What a program cannot do does not compile.
[[maybe_unused]] void refusedRules(int n) {
    const auto plain = [](Amoebot&, Axis) {};
    const auto capturing = [n](Amoebot& amoebot) { amoebot.beepGloballyIf(n > 0); };
    const auto counting = [](Amoebot&, int) {};
    const auto peeking = [](Amoebot&, const Structure*) {};
    static_assert(LocalRule<decltype(plain), Axis>);
    static_assert(!LocalRule<decltype(capturing)>);
    static_assert(!LocalRule<decltype(counting), int>);
    static_assert(!LocalRule<decltype(peeking), const Structure*>);
    static_assert(!FieldValueType<int>);
}

} // namespace

class MachineTest : public QObject {
    Q_OBJECT

    /// The first round in which the two simulators differ, or 0.
    static int firstDifferingRound(const Algorithm& algorithm, const RunInput& input) {
        std::vector<Frame> frames;
        bool stopped = false;
        try {
            simulate(algorithm, input, {}, [&](const Frame& frame) { frames.push_back(frame); });
        } catch (const RunFailed& failure) {
            stopped = failure.lost > 0;
        }
        int round = 0;
        int differing = 0;
        testing::SimpleSimulator simple(*algorithm.layout, input, [&](const testing::SimpleSimulator::Round& plain) {
            if (stopped && round == std::ssize(frames))
                throw Cancelled();
            const Frame& frame = frames.at(round++);
            for (int amoebot = 0; amoebot < frame.structure().size() && differing == 0; ++amoebot) {
                const Outcome& outcome = plain.outcomes[amoebot];
                if (frame.heard(amoebot) != plain.heard[amoebot] || frame.sent(amoebot) != outcome.sent ||
                    frame.lost(amoebot) != plain.lost[amoebot] ||
                    !std::ranges::equal(frame.partitionSets(amoebot), outcome.wiring.sets()) ||
                    !std::ranges::equal(frame.memory(amoebot),
                                        std::span(outcome.memory).first(algorithm.layout->size())))
                    differing = round;
            }
        });
        Run run(simple);
        try {
            algorithm.program(run, input.parameters);
        } catch (const Cancelled&) {
            return differing;
        }
        return differing == 0 && round != std::ssize(frames) ? round : differing;
    }

private slots:
    void matchesTheSimpleSimulatorOnRealRuns() {
        for (const Algorithm* algorithm : builtInAlgorithms())
            for (const char* name : {"single", "hexagon", "rule-u-turn", "rule-gate-split", "thick-ring"})
                if (const RunInput input = testing::inputFor(testing::loadCase(name));
                    !whyNotRunnable(*algorithm, input))
                    QCOMPARE(firstDifferingRound(*algorithm, input), 0);
    }

    // Long straight wires and crowds of senders each take a way of their own through the machine.
    void matchesTheSimpleSimulatorOnLargerStructures() {
        for (const char* kind : {"ring", "porous", "solid"})
            QCOMPARE(firstDifferingRound(decompositionAlgorithm(), testing::inputFor(generate(kind, {400}))), 0);
    }

    void matchesTheSimpleSimulatorOnRandomWirings() {
        const Layout layout = Layout::of<Input, Scribble>();
        const Algorithm algorithm = testing::algorithmOf(layout, scribbleForAWhile);
        for (int seed = 0; seed < 10; ++seed)
            QCOMPARE(firstDifferingRound(algorithm, testing::inputFor(testing::sampleStructure(seed), seed)), 0);
        // So many distinct states that the machine has to sweep its table on the way.
        QCOMPARE(firstDifferingRound(algorithm, testing::inputFor(generate("porous", {800}))), 0);
        QCOMPARE(firstDifferingRound(testing::algorithmOf(layout, fidgetForLong),
                                     testing::inputFor(generate("porous", {800}))),
                 0);
    }

    // Thin structures are numbered along their corridors, and picks, coins and losses must follow.
    void matchesTheSimpleSimulatorWithAnyNumberOfThreads() {
        const Layout layout = Layout::of<Input, Scribble>();
        for (const auto& [kind, tuning] : {std::pair{"maze", Tuning{1}},
                                           {"maze", Tuning{2, 0, 0}},
                                           {"spiral", Tuning{2, 0}},
                                           {"porous", Tuning{3, 0}},
                                           {"sieve", Tuning{3, 40, 150}}}) {
            RunInput input = testing::inputFor(generate(kind, {260}));
            input.tuning = tuning;
            QCOMPARE(firstDifferingRound(decompositionAlgorithm(), input), 0);
            input.selection = {3, 70, 200};
            input.reference = 111;
            input.losses = {.mutes = {{2, 17}, {3, 90}}, .rate = 0.02};
            QCOMPARE(firstDifferingRound(testing::algorithmOf(layout, scribbleForAWhile), input), 0);
        }
    }

    void matchesTheSimpleSimulatorUnderLosses() {
        constexpr std::array rates{0.001, 0.02, 0.3, 1.0};
        const Layout layout = Layout::of<Input, Scribble>();
        for (int seed = 0; seed < testing::sampleCount(4); ++seed) {
            RunInput input =
                testing::inputFor(seed < 4 ? testing::loadCase("rule-u-turn") : testing::sampleStructure(seed), seed);
            input.losses.rate = rates[seed % 4];
            for (int round = 1; round < 90; round += 3)
                input.losses.mutes.insert({round, round % input.structure->size()});
            QCOMPARE(firstDifferingRound(testing::algorithmOf(layout, scribbleForAWhile), input), 0);
            QCOMPARE(firstDifferingRound(testing::algorithmOf(layout, fidgetForLong), input), 0);
            input.losses.mutes.clear();
            for (const Algorithm* algorithm : builtInAlgorithms()) {
                RunInput own = input;
                if (algorithm->needsHoleFree)
                    own.structure = std::make_shared<const Structure>(testing::withHolesFilled(*input.structure));
                QCOMPARE(firstDifferingRound(*algorithm, own), 0);
            }
        }
    }

    void aSweepKeepsWhatIsInUseAndFindsItAgain() {
        const auto stateNumbered = [](int number) {
            State state;
            state.sent = Pins::fromBits(number);
            return HashedState(state, {});
        };
        Situations situations;
        std::vector<SituationId> inUse;
        for (int number = 0; number < 600; ++number) {
            const SituationId silent = situations.add(stateNumbered(number));
            situations.hearing(silent, Pins::only(1));
            if (number % 3 == 2)
                inUse.push_back(situations.hearing(silent, Pins::only(2)));
        }
        situations.keepOnly(inUse);
        for (int kept = 0; kept < 200; ++kept) {
            QCOMPARE(situations.state(inUse[kept]).sent, Pins::fromBits(3 * kept + 2));
            QCOMPARE(situations.hearing(situations.add(stateNumbered(3 * kept + 2)), Pins::only(2)), inUse[kept]);
        }
        QCOMPARE(situations.size(), std::size_t{400});
        QCOMPARE(situations.add(stateNumbered(0)), SituationId{400});
    }

    void joiningMergesOverlappingSets() {
        Wiring wiring;
        wiring.join(Pins::of({20, 21}));
        wiring.join(Pins::of({0, 1}));
        wiring.join(Pins::of({2, 3}));
        wiring.join(Pins::of({7}));
        wiring.join(Pins::of({1, 2}));
        wiring.sort();
        QVERIFY(std::ranges::equal(wiring.sets(), std::array{Pins::of({0, 1, 2, 3}), Pins::of({20, 21})}));
        QCOMPARE(wiring.closure(Pins::of({7, 20})), Pins::of({7, 20, 21}));
    }

    void bothEndsOfALaneAgreeOnItsWires() {
        for (const Direction direction : Rays::all())
            for (int number = 0; number < wiresPerLane; ++number)
                QCOMPARE(linkedPin(wire(Lanes::only(leftLane(direction)), number).first()),
                         wire(Lanes::only(rightLane(opposite(direction))), number).first());
    }

    void undeclaredMemoryIsRefused() {
        QVERIFY_THROWS_EXCEPTION(std::logic_error, (Layout::of<Input, HiddenCounter>()));
        const Layout layout = Layout::of<Input>();
        QVERIFY_THROWS_EXCEPTION(std::logic_error, simulate(testing::algorithmOf(layout, scribbleForAWhile),
                                                            testing::inputFor(testing::loadCase("pair"))));
    }

    void coinsAreFairAndFixedBySeed() {
        int heads = 0;
        int agreeing = 0;
        for (int round = 0; round < 100; ++round) {
            for (int rank = 0; rank < 100; ++rank) {
                heads += static_cast<int>(fairCoins(1, round, rank) & 1U);
                agreeing += static_cast<int>(~(fairCoins(1, round, rank) ^ fairCoins(2, round, rank)) & 1U);
            }
        }
        QVERIFY(std::abs(heads - 5000) < 200);
        QVERIFY(std::abs(agreeing - 5000) < 200);
        // SplitMix64's published first output for state 0.
        QCOMPARE(fairCoins(0, 0, 1), 0xe220a8397b1dcdafULL);
    }
};

AMOEBOSCOPE_SUITE(MachineTest);
#include "machine_test.moc"
