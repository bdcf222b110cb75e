#include "core/generators/generators.h"
#include "core/programs/answers.h"
#include "core/programs/picks.h"
#include "core/subroutines/blocks.h"
#include "core/subroutines/boundaries.h"
#include "core/subroutines/boundary_maxima.h"
#include "core/subroutines/election.h"
#include "core/subroutines/halfway.h"
#include "core/subroutines/signals.h"
#include "tests/support/fixtures.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

#include <algorithm>

using namespace amoeboscope;

namespace {

const Layout& everyPart() {
    static const Layout layout = Layout::of<Input, Division, Echo, Election, Boundaries, Pasc, ReversePasc, Halfway,
                                            Blocks, Extremes, BitMarker, StoredOffsets, Tree>();
    return layout;
}

Frame lastFrameOf(const RunInput& input, void (*program)(Run&, Parameters), bool readings = false) {
    Algorithm algorithm = testing::algorithmOf(everyPart(), program);
    algorithm.answersWithReadings = readings;
    return simulate(algorithm, input).last;
}

void openBoundaries(Run& run) {
    run.beginStep(testing::testStep);
    run.then([](Amoebot& amoebot) { amoebot.memory<Boundaries>().takingPart = Sectors::all(); });
    electBoundaryHeads(run);
}

/// Every boundary, walked centrally with the gaps on the left. A visit is named by the sector after its exit.
std::vector<std::vector<CopyRef>> boundariesOf(const Structure& structure) {
    std::vector<std::vector<CopyRef>> boundaries;
    std::vector<Rays> walked(structure.size());
    for (int start = 0; start < structure.size(); ++start) {
        for (const Direction exit : structure.neighbours(start)) {
            if (walked[start].has(exit) || structure.neighbours(start).has(turned(exit, 1)))
                continue;
            auto& boundary = boundaries.emplace_back();
            for (CopyRef at{start, exit}; !walked[at.amoebot].has(at.sector);) {
                walked[at.amoebot].add(at.sector);
                boundary.push_back(at);
                at = {structure.neighbour(at.amoebot, at.sector), turned(at.sector, 2)};
                while (!structure.neighbours(at.amoebot).has(at.sector))
                    at.sector = turned(at.sector, -1);
            }
        }
    }
    return boundaries;
}

bool carries(const Frame& frame, CopyRef visit, Mark mark) {
    return frame.marked(visit.amoebot, mark).has(visit.sector);
}

std::vector<std::vector<CopyRef>> chainsOf(const Frame& frame) {
    auto chains = boundariesOf(frame.structure());
    for (auto& chain : chains)
        std::ranges::rotate(chain,
                            std::ranges::find_if(chain, [&](CopyRef at) { return carries(frame, at, Mark::Leader); }));
    return chains;
}

/// Steps along the axis are free; every other step costs one.
std::vector<int> portalDistances(const Structure& structure, int from, Axis axis) {
    std::vector<int> distance(structure.size(), structure.size());
    distance[from] = 0;
    for (bool changed = true; std::exchange(changed, false);) {
        for (int amoebot = 0; amoebot < structure.size(); ++amoebot) {
            for (const Direction direction : structure.neighbours(amoebot)) {
                const int through =
                    distance[structure.neighbour(amoebot, direction)] + int{direction % 3 != along(axis)};
                changed = changed || through < distance[amoebot];
                distance[amoebot] = std::min(distance[amoebot], through);
            }
        }
    }
    return distance;
}

/// Tests pass their axis to the program as a heading.
Axis axisOf(Parameters parameters) {
    return static_cast<Axis>(parameters.heading);
}

void pruneToSelection(Run& run, Parameters parameters) {
    run.beginStep(testing::testStep);
    run.then([](Amoebot& amoebot) {
        auto& tree = amoebot.memory<Tree>();
        tree.takingPart = Sectors::all();
        tree.root = wholeIf(amoebot.memory<Input>().reference);
        tree.marked = wholeIf(amoebot.memory<Input>().selected);
    });
    rootAndPrune(run, axisOf(parameters));
    run.round("Done.");
}

RunInput treeInput(int seed, int marks) {
    RunInput input = testing::inputFor(testing::withHolesFilled(testing::sampleStructure(seed)), seed);
    Random random(seed);
    input.parameters.heading = static_cast<Heading>(seed % 3);
    input.reference = random.below(input.structure->size());
    for (; marks > 0; --marks)
        input.selection.push_back(random.below(input.structure->size()));
    return input;
}

RunInput boundaryInput(int seed) {
    RunInput input = testing::inputFor(
        seed % 10 == 0 ? generate("winding-ring", {400 + seed}) : testing::sampleStructure(seed), seed);
    input.parameters.heading = static_cast<Heading>(seed % 12);
    return input;
}

constexpr int seeds = 48;

} // namespace

class SubroutinesTest : public QObject {
    Q_OBJECT

private slots:
    void everyBoundaryElectsOneLeader() {
        for (int seed = 0; seed < seeds; ++seed) {
            const Frame last = lastFrameOf(boundaryInput(seed), [](Run& run, Parameters) { openBoundaries(run); });
            for (const auto& boundary : boundariesOf(last.structure()))
                QCOMPARE(std::ranges::count_if(boundary, [&](CopyRef at) { return carries(last, at, Mark::Leader); }),
                         1);
        }
    }

    void electionLastsWithTheWholeStructure() {
        const auto rounds = [](int count) {
            RunInput input = testing::inputFor(generate("sieve", {count}));
            int sum = 0;
            for (input.seed = 1; input.seed <= 4; ++input.seed)
                sum += lastFrameOf(input, [](Run& run, Parameters) { openBoundaries(run); }).round();
            return sum / 4;
        };
        // Eight doublings add about eight rounds to each of the clock's three runs.
        QVERIFY(rounds(5120) - rounds(20) >= 18);
    }

    void boundariesTellHolesFromTheOutside() {
        for (int seed = 0; seed < seeds; ++seed) {
            const Frame last = lastFrameOf(boundaryInput(seed), [](Run& run, Parameters) {
                openBoundaries(run);
                testBoundaries(run);
            });
            for (const auto& boundary : boundariesOf(last.structure())) {
                // The shoelace formula: holes are walked counter-clockwise.
                std::int64_t area = 0;
                for (const CopyRef at : boundary) {
                    const Cell from = last.structure().cell(at.amoebot);
                    area += from.x * offset(at.sector).y - from.y * offset(at.sector).x;
                }
                for (const CopyRef at : boundary) {
                    QCOMPARE(carries(last, at, Mark::HoleBoundary), area > 0);
                    QCOMPARE(carries(last, at, Mark::OuterBoundary), area <= 0);
                }
            }
        }
    }

    void pascStreamsPositionsOnChains() {
        const auto program = [](Run& run, Parameters) {
            openBoundaries(run);
            run.then([](Amoebot& amoebot) {
                amoebot.memory<Pasc>() = Pasc::alongLinks(boundaryChains(amoebot), boundaryChains(amoebot).firsts());
            });
            run.notePascStart(false);
            while (run.round("Send.", [](Amoebot& amoebot) {
                amoebot.memory<Pasc>().send(amoebot, boundaryChains(amoebot));
                amoebot.beepGloballyIf(amoebot.memory<Pasc>().active.any());
            })) {
                run.then([](Amoebot& amoebot) { amoebot.memory<Pasc>().read(amoebot, boundaryChains(amoebot)); });
                run.notePascBit();
            }
        };
        for (int seed = 0; seed < seeds; ++seed) {
            const Frame last = lastFrameOf(boundaryInput(seed), program, true);
            std::map<CopyRef, unsigned> read;
            for (const PascReading& reading : last.finalReadings())
                for (const int sector : reading.sectors)
                    read[{reading.amoebot, sector}] = reading.bits;
            for (const auto& chain : chainsOf(last))
                for (unsigned position = 0; position < chain.size(); ++position)
                    QCOMPARE(read.at(chain[position]), position);
        }
    }

    void blocksAreLongEnoughAndLogarithmic() {
        for (int seed = 0; seed < seeds; ++seed) {
            const Frame last = lastFrameOf(boundaryInput(seed), [](Run& run, Parameters) {
                openBoundaries(run);
                formBlocks(run);
                run.round("Done.");
            });
            const auto chains = chainsOf(last);
            const int bits =
                static_cast<int>(std::bit_width(std::ranges::max(chains, {}, std::ranges::size).size())) + 1;
            for (const auto& chain : chains) {
                QVERIFY(carries(last, chain.front(), Mark::BlockStart));
                std::vector<int> lengths;
                for (const CopyRef at : chain) {
                    if (carries(last, at, Mark::BlockStart))
                        lengths.push_back(0);
                    ++lengths.back();
                }
                QVERIFY(std::ranges::min(lengths) >= bits || lengths.size() == 1);
                QVERIFY(std::ranges::max(lengths) <= 4 * (bits + 1));
            }
        }
    }

    void everyBoundaryFindsBothExtremes() {
        for (int seed = 0; seed < seeds; ++seed) {
            const RunInput input = boundaryInput(seed);
            const Frame last = lastFrameOf(input, [](Run& run, Parameters parameters) {
                static const BoundaryMaximaSteps steps{testing::testStep, testing::testStep, testing::testStep,
                                                       testing::testStep};
                openBoundaries(run);
                findBoundaryExtremes(run, steps, parameters.heading, Sought::HighestAndLowest);
                run.round("Done.");
            });
            const auto heightOf = [&](CopyRef at) {
                return height(last.structure().cell(at.amoebot), input.parameters.heading);
            };
            for (const auto& boundary : boundariesOf(last.structure())) {
                const auto [lowest, highest] = std::ranges::minmax(boundary, {}, heightOf);
                for (const CopyRef at : boundary) {
                    QCOMPARE(carries(last, at, Mark::MaximumCandidate), heightOf(at) == heightOf(highest));
                    QCOMPARE(carries(last, at, Mark::MinimumCandidate), heightOf(at) == heightOf(lowest));
                }
            }
        }
    }

    void pruningKeepsThePathsToTheMarks() {
        int parents = 0;
        for (int seed = 0; seed < seeds; ++seed) {
            const RunInput input = treeInput(seed, seed % 7);
            const Structure& structure = *input.structure;
            const Frame last = lastFrameOf(input, pruneToSelection);
            const auto fromRoot = portalDistances(structure, *input.reference, axisOf(input.parameters));
            std::vector<std::vector<int>> fromMarks{fromRoot};
            for (const int mark : input.selection)
                fromMarks.push_back(portalDistances(structure, mark, axisOf(input.parameters)));
            for (int amoebot = 0; amoebot < structure.size(); ++amoebot) {
                const bool onAPath = std::ranges::any_of(fromMarks, [&](const std::vector<int>& fromMark) {
                    return fromRoot[amoebot] + fromMark[amoebot] == fromMark[*input.reference];
                });
                QCOMPARE(last.marked(amoebot, Mark::Kept).any(), onAPath);
                for (const Direction direction : last.rays(amoebot, RayMark::Parent))
                    QCOMPARE(fromRoot[structure.neighbour(amoebot, direction)], fromRoot[amoebot] - 1);
                parents += last.rays(amoebot, RayMark::Parent).count();
            }
        }
        QVERIFY(parents > seeds);
    }

    void pascOnPortalsFindsTheHalfwayPortal() {
        for (int seed = 0; seed < seeds; ++seed) {
            const RunInput input = treeInput(seed, 1);
            const Frame last = lastFrameOf(input, [](Run& run, Parameters parameters) {
                pruneToSelection(run, parameters);
                findHalfwayPortal(run, axisOf(parameters));
                run.round("Done.");
            });
            const auto fromRoot = portalDistances(last.structure(), *input.reference, axisOf(input.parameters));
            const auto fromEnd = portalDistances(last.structure(), input.selection[0], axisOf(input.parameters));
            const int length = fromRoot[input.selection[0]];
            for (int amoebot = 0; amoebot < last.structure().size(); ++amoebot)
                QCOMPARE(last.marked(amoebot, Mark::HalfwayPortal).any(),
                         fromRoot[amoebot] == (length + 1) / 2 && fromEnd[amoebot] == length / 2);
        }
    }

    void portalsFindTheirMarksAndTheWesternmost() {
        const auto program = [](Run& run, Parameters parameters) {
            run.beginStep(testing::testStep);
            run.round(
                "Send.",
                [](Amoebot& amoebot, Axis axis) {
                    const Members members = portals(amoebot, axis);
                    tell(amoebot, members, 0, wholeIf(amoebot.memory<Input>().selected));
                    seekNearest(amoebot, members, 1, westernEnds(members, axis),
                                wholeIf(amoebot.memory<Input>().selected));
                },
                axisOf(parameters));
            run.round(
                "Listen.",
                [](Amoebot& amoebot, Axis axis) {
                    const Members members = portals(amoebot, axis);
                    amoebot.memory<Tree>().kept = told(amoebot, members, 0);
                    amoebot.memory<Tree>().marked = nearest(amoebot, members, 1, westernEnds(members, axis),
                                                            wholeIf(amoebot.memory<Input>().selected));
                },
                axisOf(parameters));
        };
        for (int seed = 0; seed < seeds; ++seed) {
            const RunInput input = treeInput(seed, 12);
            const Frame last = lastFrameOf(input, program);
            std::vector<bool> onMarkedPortal(last.structure().size());
            std::vector<int> westernmost;
            for (const int mark : selectionOrAll(input)) {
                if (!onMarkedPortal[mark])
                    westernmost.push_back(mark);
                const auto distance = portalDistances(last.structure(), mark, axisOf(input.parameters));
                for (int amoebot = 0; amoebot < last.structure().size(); ++amoebot)
                    onMarkedPortal[amoebot] = onMarkedPortal[amoebot] || distance[amoebot] == 0;
            }
            QCOMPARE(amoebotsWith(last, Mark::Marked), westernmost);
            for (int amoebot = 0; amoebot < last.structure().size(); ++amoebot)
                QCOMPARE(last.marked(amoebot, Mark::Kept).any(), bool{onMarkedPortal[amoebot]});
        }
    }
};

AMOEBOSCOPE_SUITE(SubroutinesTest);
#include "subroutines_test.moc"
