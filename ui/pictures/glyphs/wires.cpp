#include "ui/pictures/glyphs/wires.h"

#include <algorithm>

namespace amoeboscope {

namespace {

constexpr Pin middlePin(Direction direction) {
    return direction * pinsPerEdge + wiresPerLane;
}

Pins linkedPins(Pins pins) {
    Pins linked;
    for (const Pin pin : pins)
        linked.add(linkedPin(pin));
    return linked;
}

/// The innermost pin of a bundle. Both ends of an edge choose the same link.
Pin innermostPin(Pins bundle, Direction direction) {
    const int side = direction < 3 ? 1 : -1;
    for (int distance = 1; distance < wiresPerLane; ++distance) {
        for (const int step : {side * distance, -side * distance}) {
            if (bundle.has(middlePin(direction) + step))
                return middlePin(direction) + step;
        }
    }
    const Pin outermost = middlePin(direction) + side * wiresPerLane;
    return bundle.has(outermost) ? outermost : bundle.first();
}

/// Where the bundles of an edge are drawn, given a pin of each. With `keepLanes` none crosses the middle.
Pins placesOf(Pins bundles, Direction direction, bool keepLanes) {
    constexpr std::array<unsigned, 5> acrossEdge{0, 0b000010000, 0b001000100, 0b010010010, 0b010101010};
    constexpr std::array<unsigned, 5> inLeftLane{0, 0b0010, 0b1010, 0b1101, 0b1111};
    constexpr std::array<unsigned, 5> inRightLane{0, 0b0100, 0b0101, 0b1011, 0b1111};
    const int first = direction * pinsPerEdge;
    const int count = bundles.count();
    const int right = Pins::fromBits(bundles.bits() >> first & 15U).count();
    const std::uint64_t places = !keepLanes && count < std::ssize(acrossEdge)
                                     ? acrossEdge[count]
                                     : inLeftLane[count - right] << (wiresPerLane + 1) | inRightLane[right];
    return Pins::fromBits(places << first);
}

} // namespace

AmoebotClasses::AmoebotClasses(const Frame& frame)
    : examples(frame.classCount(), Structure::none), sizes(frame.classCount()) {
    for (int amoebot = frame.structure().size() - 1; amoebot >= 0; --amoebot) {
        const int group = frame.classOf(amoebot);
        examples[group] = amoebot;
        ++sizes[group];
    }
}

Pins WireFinder::ClassWiring::setOf(Pin pin) const {
    const auto found = std::ranges::find_if(sets, [pin](Pins set) { return set.has(pin); });
    return found == sets.end() ? Pins() : *found;
}

WireFinder::WireFinder(const Frame& frame, const AmoebotClasses& classes, bool withGlobalCircuit)
    : m_frame(frame), m_shown(withGlobalCircuit ? Pins::all() : ~globalPins), m_classes(classes.examples.size()),
      m_style(withGlobalCircuit ? WireStyle::Mesh : WireStyle::Lines) {
    for (int group = 0; group < std::ssize(m_classes); ++group) {
        const int amoebot = classes.examples[group];
        if (amoebot == Structure::none)
            continue;
        ClassWiring& wiring = m_classes[group];
        wiring.sets = frame.partitionSets(amoebot);
        wiring.sent = frame.sent(amoebot) & m_shown;
        wiring.used = wiring.sent - globalPins;
        wiring.cuts = frame.rays(amoebot, RayMark::Cut);
        for (const Pins set : wiring.sets) {
            wiring.used |= set;
            if (std::ranges::all_of(std::array{0, 1, 2, 3, 4, 5}, [set](int ray) { return set.meets(edgePins(ray)); }))
                m_style = WireStyle::Mesh;
        }
        m_anyInUse = m_anyInUse || wiring.used.any();
        m_senderCount += wiring.sent.any() ? classes.sizes[group] : 0;
    }
}

void WireFinder::wiresOf(int amoebot, std::vector<Wire>& wires) const {
    wires.clear();
    const Structure& structure = m_frame.structure();
    const ClassWiring& own = m_classes[m_frame.classOf(amoebot)];
    Pins global;
    for (const Direction direction : structure.neighbours(amoebot)) {
        addEdge(own, m_classes[m_frame.classOf(structure.neighbour(amoebot, direction))], direction, wires);
        global.add(middlePin(direction));
    }
    if (global.meets(m_shown))
        wires.push_back({globalPins, global});

    const auto branches = [](const Wire& wire) { return wire.drawn.count() > 2; };
    const bool several = std::ranges::count_if(wires, branches) > 1;
    std::ranges::sort(wires, {}, [](const Wire& wire) { return wire.pins.first(); });
    bool first = true;
    for (Wire& wire : wires) {
        wire.role = m_frame.roleOf(amoebot, wire.pins);
        if (wire.drawn.count() == 1 && wire.pins.meets(own.sent))
            wire.end = WireEnd::Sending;
        else if (several && branches(wire))
            wire.end = std::exchange(first, false) ? WireEnd::FirstOfSeveral : WireEnd::SecondOfSeveral;
    }
}

void WireFinder::addEdge(const ClassWiring& own, const ClassWiring& other, Direction direction,
                         std::vector<Wire>& wires) const {
    const Pins links = (own.used & edgePins(direction)) | linkedPins(other.used & edgePins(opposite(direction)));
    if (links.none())
        return;
    Pins bundles;
    std::array<std::ptrdiff_t, pinsPerEdge> wireOfBundle{};
    for (Pins rest = links; rest.any();) {
        const Pin pin = rest.first();
        const Pins here = own.setOf(pin);
        const Pins there = other.setOf(linkedPin(pin));
        // Links are parallel if a set joins them at one end and nothing tells them apart at the other.
        Pins bundle = Pins::only(pin);
        if (here.any() || there.any()) {
            for (const Pin next : rest - bundle) {
                if (own.setOf(next) == here && other.setOf(linkedPin(next)) == there)
                    bundle.add(next);
            }
        }
        rest -= bundle;

        const Pins pins = here.any() ? here : bundle;
        auto wire = std::ranges::find(wires, pins, &Wire::pins);
        if (wire == wires.end())
            wire = wires.insert(wire, {pins, {}});
        const Pin innermost = innermostPin(bundle, direction);
        bundles.add(innermost);
        wireOfBundle[innermost % pinsPerEdge] = wire - wires.begin();
    }

    const bool keepLanes = m_shown.meets(globalPins) || own.cuts.has(direction) || other.cuts.has(opposite(direction));
    auto place = placesOf(bundles, direction, keepLanes).begin();
    for (const Pin pin : bundles) {
        wires[wireOfBundle[pin % pinsPerEdge]].drawn.add(*place);
        ++place;
    }
}

std::vector<Pins> WireFinder::reached(const std::vector<IndexRun>& visible, double pulse) const {
    struct Arrival {
        int amoebot;
        Pins pins;
        int hops;
    };
    const Structure& structure = m_frame.structure();
    std::vector<Arrival> arrivals;
    // Per amoebot, the pins that are still to be reached. Empty outside the picture.
    std::vector<Pins> waiting(structure.size());
    std::vector<bool> inView(structure.size());
    const auto forEachVisible = [&](auto visit) {
        for (const IndexRun run : visible) {
            for (int amoebot = run.first; amoebot < run.end; ++amoebot)
                visit(amoebot);
        }
    };
    const auto arrive = [&](int amoebot, Pin pin, int hops) {
        if (!waiting[amoebot].has(pin))
            return;
        const Pins set = globalPins.has(pin) ? globalPins : m_classes[m_frame.classOf(amoebot)].setOf(pin);
        arrivals.push_back({amoebot, set | Pins::only(pin), hops});
        waiting[amoebot] -= arrivals.back().pins;
    };
    std::size_t next = 0;
    int mostHops = 0;
    const auto spread = [&] {
        for (; next < arrivals.size(); ++next) {
            const Arrival from = arrivals[next];
            mostHops = std::max(mostHops, from.hops);
            for (const Pin pin : from.pins) {
                if (const int other = structure.neighbour(from.amoebot, directionOf(pin)); other != Structure::none)
                    arrive(other, linkedPin(pin), from.hops + 1);
            }
        }
    };

    forEachVisible([&](int amoebot) {
        inView[amoebot] = true;
        waiting[amoebot] = m_frame.heard(amoebot) & m_shown;
        for (const Pin pin : m_classes[m_frame.classOf(amoebot)].sent)
            arrive(amoebot, pin, 0);
    });
    spread();
    // Beeps whose senders are out of sight come in over the picture's edge.
    forEachVisible([&](int amoebot) {
        for (const Pin pin : waiting[amoebot]) {
            const int other = structure.neighbour(amoebot, directionOf(pin));
            if (other != Structure::none && !inView[other])
                arrive(amoebot, pin, 1);
        }
    });
    spread();

    std::vector<Pins> pins = std::move(waiting);
    forEachVisible([&](int amoebot) { pins[amoebot] = {}; });
    for (const Arrival& arrival : arrivals) {
        if (arrival.hops <= pulse * (mostHops + 1))
            pins[arrival.amoebot] |= arrival.pins;
    }
    return pins;
}

} // namespace amoeboscope
