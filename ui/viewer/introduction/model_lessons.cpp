#include "core/programs/demonstrations.h"
#include "ui/drawing/canvas/canvas.h"
#include "ui/narration/words/spots.h"
#include "ui/pictures/glyphs/wires.h"
#include "ui/pictures/scene/geometry.h"
#include "ui/pictures/scene/round_scenes.h"
#include "ui/viewer/introduction/lesson.h"

#include <QPainter>

#include <algorithm>

namespace amoeboscope {
namespace {

/// By round.
std::vector<Scene> scenesOf(Demonstration which, RunInput input) {
    const auto recording = std::make_shared<Recording>(demonstrationAlgorithm(which), std::move(input));
    recording->record();
    RoundScenes rounds(recording);
    std::vector<Scene> scenes;
    for (int round = 0; round <= recording->lastRound(); ++round)
        scenes.push_back(rounds.at(round));
    return scenes;
}

/// A lesson in which a click chooses an amoebot.
class ChoosingLesson : public Lesson {
public:
    using Lesson::Lesson;

    void press(const Pointer& pointer) override {
        if (const int amoebot = m_structure->find(pointer.cell); amoebot != Structure::none) {
            m_chosen = amoebot;
            changed();
        }
    }

protected:
    QPointF placeOf(int amoebot) const { return planePoint(m_structure->cell(amoebot)); }

    const std::shared_ptr<const Structure> m_structure = sketched({
        "  o o o o o o",
        " o o o o o o o",
        "o o o o   o o o",
        " o o o o o o o",
        "  o o o o o o",
    });
    int m_chosen = m_structure->find({2, -1});
};

class AmoebotLesson : public ChoosingLesson {
public:
    AmoebotLesson()
        : ChoosingLesson(
              {{},
               "An amoebot knows almost nothing",
               {{{},
                 "Programmable matter is made of many tiny robots, amoebots, on a triangular grid. All run the same "
                 "program, in rounds."},
                {"It knows", "Which of its six neighbours exist, and where east is. It can also toss coins."},
                {"It does not know",
                 "Where it is, who it is, or the number n of amoebots. Its memory is a fixed number of "
                 "bits, so it could not even store a name or a coordinate."},
                {"Try it", "Click an amoebot to see what it sees."}}},
              "Another Amoebot") {}

    Scene scene() const override {
        Scene scene;
        scene.structure = m_structure;
        scene.overlays |= Overlay::Compass;
        Spots seen{{m_chosen}};
        for (const Direction ray : m_structure->neighbours(m_chosen))
            seen.push_back({m_structure->neighbour(m_chosen, ray)});
        scene.focus = focusOn(*m_structure, seen);
        scene.callouts = {{placeOf(m_chosen), "This amoebot"}, {placeOf(seen[1].amoebot), "A neighbour"}};
        return scene;
    }
    QString result() const override {
        const Rays neighbours = m_structure->neighbours(m_chosen);
        QStringList names;
        for (const Direction ray : neighbours)
            names << QString::fromUtf8(directionNames[ray]);
        int alike = -1;
        for (int other = 0; other < m_structure->size(); ++other)
            alike += int{m_structure->neighbours(other) == neighbours};
        return QString("It has neighbours to the %1. Others here that see exactly the same: %2.")
            .arg(names.join(", "))
            .arg(alike);
    }
    void pressButton() override { m_chosen = (m_chosen + 7) % m_structure->size(); }
};

class CircuitLesson : public ChoosingLesson {
public:
    CircuitLesson()
        : ChoosingLesson(
              {{},
               "Pins, circuits and beeps",
               {{{},
                 "Neighbours touch at a few pins. In each round, an amoebot may join its own pins as it likes. Joined "
                 "pins form wires through many amoebots: circuits."},
                {{},
                 "It may then beep on a circuit. Everyone on that circuit hears it in the same round, but not who "
                 "beeped, or how many did. There are no other messages."},
                {"Try it", "Click an amoebot to make it beep."}}},
              "Join Other Pins") {}

    Scene scene() const override {
        Scene scene = scenesOf(wirings[m_wiring].first, {.structure = m_structure, .reference = m_chosen}).back();
        const Frame& frame = *scene.frame;
        scene.callouts = {
            {placeOf(m_chosen) + QPointF(0, 0.15), frame.sent(m_chosen).any() ? "It beeps" : "It is on no circuit"}};
        const auto lastThat = [&](const std::function<bool(int)>& test) {
            int amoebot = m_structure->size() - 1;
            while (amoebot >= 0 && (amoebot == m_chosen || frame.partitionSets(amoebot).empty() || !test(amoebot)))
                --amoebot;
            return amoebot;
        };
        if (const int hearer = lastThat([&](int at) { return frame.heard(at).any(); }); hearer >= 0)
            scene.callouts.push_back({placeOf(hearer), "Its whole circuit hears it"});
        if (const int deaf = lastThat([&](int at) { return frame.heard(at).none(); }); deaf >= 0) {
            const QPointF pin = rayVector(directionOf(frame.partitionSets(deaf).front().first())) / 2;
            scene.callouts.push_back({placeOf(deaf) + pin, "A pin, on a silent circuit"});
        }
        return scene;
    }
    QString result() const override {
        const std::vector<Scene> scenes =
            scenesOf(wirings[m_wiring].first, {.structure = m_structure, .reference = m_chosen});
        return wirings[m_wiring].second +
               (' ' + QString::fromStdString(roundFacts(*scenes.front().frame, *scenes.back().frame)));
    }
    void pressButton() override { m_wiring = (m_wiring + 1) % wirings.size(); }

    /// The pins in use, which other pictures leave out.
    void paint(QPainter& painter, const Canvas& canvas) const override {
        const Frame& frame = *canvas.scene().frame;
        const WireFinder finder(frame, AmoebotClasses(frame), false);
        const Viewport& view = canvas.viewport();
        painter.setPen(QPen(canvas.theme().ink, 1));
        painter.setBrush(canvas.theme().background);
        std::vector<Wire> wires;
        for (int amoebot = 0; amoebot < m_structure->size(); ++amoebot) {
            finder.wiresOf(amoebot, wires);
            for (const Wire& wire : wires) {
                for (const Pin pin : wire.drawn)
                    painter.drawEllipse(view.toPixel(placeOf(amoebot) + pinPoint(pin, finder.style())),
                                        0.06 * view.spacing, 0.06 * view.spacing);
            }
        }
    }

private:
    static constexpr std::array<std::pair<Demonstration, const char*>, 3> wirings{
        {{Demonstration::BeepOnPortal, "Everyone has joined its eastern pin to its western one."},
         {Demonstration::BeepOnBoundary, "Those on a boundary have joined the pins along it."},
         {Demonstration::BeepToEveryone, "One circuit runs through everyone."}}};
    std::size_t m_wiring = 0;
};

class RaceLesson : public Lesson {
public:
    RaceLesson()
        : Lesson(
              {{},
               "Why circuits matter",
               {{{},
                 "Passed from neighbour to neighbour, a message takes as many rounds as the structure is wide. A beep "
                 "on a circuit takes one round, however far it goes."},
                {{}, "So algorithms can finish in O(log n) rounds, long before anything could have walked across."},
                {{},
                 "One global circuit always joins everyone. Whoever is still busy beeps on it, so silence tells all "
                 "to go on to the next step."},
                {"Try it", "Step through the race."}}},
              "Next Round") {
        RunInput input{sketched({
            "  o o o o o o o o o o o o",
            " o",
            "o o o o o o o o o o o o",
        })};
        for (const Spot spot : portalThrough(*input.structure, input.structure->find({1, 0}), Axis::X))
            input.selection.push_back(spot.amoebot);
        m_scenes = scenesOf(Demonstration::Race, input);
    }

    Scene scene() const override {
        Scene scene = m_scenes[m_round];
        scene.callouts = {{planePoint({reached(0), 0}), "From neighbour to neighbour, it has got this far"},
                          {planePoint({length, -2}), "On a circuit, it got here in round 1"}};
        return scene;
    }
    QString result() const override {
        return QString("After the beeps of round %1, the message has reached %2 of %3 amoebots above, and %4 below. A "
                       "+ marks those that had it before.")
            .arg(m_round)
            .arg(reached(0))
            .arg(length)
            .arg(reached(-2));
    }
    void pressButton() override { m_round = m_round % (length - 1) + 1; }
    void press(const Pointer& /*pointer*/) override {
        pressButton();
        changed();
    }

private:
    static constexpr int length = 12;

    /// Those that hear it in this round count too.
    int reached(int row) const {
        const Frame& next = *m_scenes[m_round + 1].frame;
        int count = 0;
        for (int x = 1; x <= length; ++x)
            count += int{next.marked(next.structure().find({x, row}), Mark::Marked).any()};
        return count;
    }

    std::vector<Scene> m_scenes;
    int m_round = 4;
};

class PascLesson : public Lesson {
public:
    PascLesson()
        : Lesson({{},
                  "PASC: counting with two wires",
                  {{{},
                    "PASC, the primary and secondary circuit algorithm, tells each amoebot of a chain its distance "
                    "from a reference, one bit per round, so in log n "
                    "rounds."},
                   {{},
                    "A primary and a secondary wire run along the chain, and each active amoebot crosses them. The "
                    "reference beeps on the primary. Hearing it on the secondary means an odd number of crossings: a 1 "
                    "bit. Active amoebots that read a 1 turn passive, so the next round gives the next bit."},
                   {{}, "Nobody can keep all its bits. They must be used as they pass, lowest first."},
                   {"Try it", "Step through the three rounds."}}},
                 "Next Round"),
          m_scenes(scenesOf(Demonstration::PascOnChain, {sketched({"o o o o o o o o"})})) {}

    Scene scene() const override {
        Scene scene = m_scenes[m_round];
        scene.readings.reset();
        scene.overlays.setFlag(Overlay::Grid, false);
        scene.callouts = {{{0, -0.25}, "Reference"}};
        for (const auto& [active, text] : {std::pair{false, "Passive"}, {true, "Active: it crosses the wires"}}) {
            int amoebot = 1;
            while (scene.frame->marked(amoebot, Mark::Active).any() != active && amoebot < 7)
                ++amoebot;
            if (scene.frame->marked(amoebot, Mark::Active).any() == active)
                scene.callouts.push_back({planePoint({amoebot, 0}) + QPointF(0, -0.25), text});
        }
        return scene;
    }
    QString result() const override {
        return QString("Round %1. The unbroken wire is the primary and the dashed one the secondary; the one with the "
                       "beep is thick.")
            .arg(m_round);
    }
    QRectF bounds() const override { return {-2.3, -2.2, 9.9, 5.6}; }
    void pressButton() override { m_round = m_round % bitCount() + 1; }
    void press(const Pointer& /*pointer*/) override {
        pressButton();
        changed();
    }

    /// The table of bits, each column under its amoebot.
    void paint(QPainter& painter, const Canvas& canvas) const override {
        const Viewport& view = canvas.viewport();
        const Theme& theme = canvas.theme();
        QFont font = painter.font();
        font.setPixelSize(std::max(8, qRound(view.spacing * 0.23)));
        painter.setFont(font);
        const auto box = [&](double left, double right, int row) {
            return QRectF(view.toPixel(QPointF(left, 0.25 + row * 0.6)),
                          view.toPixel(QPointF(right, 0.85 + row * 0.6)));
        };
        for (int row = 1; row <= bitCount() + 1; ++row) {
            const bool sums = row > bitCount();
            if (row == m_round)
                painter.fillRect(box(-2.4, 7.5, row), withAlpha(theme.beep, 0.18));
            painter.setPen(sums ? theme.highlight : theme.ink);
            painter.drawText(box(-2.3, -0.3, row), Qt::AlignVCenter,
                             sums ? "Viewer's sum" : QString("Round %1: × %2").arg(row).arg(1 << (row - 1)));
            for (const PascReading& reading : *m_scenes.back().readings) {
                painter.drawText(box(reading.amoebot - 0.5, reading.amoebot + 0.5, row), Qt::AlignCenter,
                                 QString::number(sums ? reading.bits : reading.bits >> (row - 1) & 1U));
            }
        }
        painter.drawLine(box(-2.4, 7.5, bitCount()).bottomLeft(), box(-2.4, 7.5, bitCount()).bottomRight());
    }

private:
    int bitCount() const { return m_scenes.back().frame->info().bitsRead; }

    std::vector<Scene> m_scenes;
    int m_round = 2;
};

} // namespace

std::shared_ptr<const Structure> sketched(std::initializer_list<std::string_view> rows) {
    std::vector<Cell> cells;
    int y = 0;
    for (const std::string_view row : rows) {
        for (int column = 0; column < std::ssize(row); ++column) {
            if (row[column] == 'o')
                cells.push_back({(column - y) / 2, y});
        }
        --y;
    }
    return std::make_shared<const Structure>(std::move(cells));
}

void addModelLessons(Lessons& lessons) {
    lessons.push_back(std::make_unique<AmoebotLesson>());
    lessons.push_back(std::make_unique<CircuitLesson>());
    lessons.push_back(std::make_unique<RaceLesson>());
    lessons.push_back(std::make_unique<PascLesson>());
}

} // namespace amoeboscope
