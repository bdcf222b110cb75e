#include "core/generators/shapes.h"
#include "core/generators/sheet.h"

#include <algorithm>

namespace amoeboscope::shapes {
namespace {

/// A walk from the origin, and the cells next to it.
class OutlinedWalk {
public:
    explicit OutlinedWalk(int radius) : m_walk(radius), m_outline(radius) { stepTo({}); }

    const Sheet& walk() const { return m_walk; }
    const Sheet& outline() const { return m_outline; }

    /// Whether the outline has come as near to `count` as it can. A straight step adds two cells.
    bool reached(int count) const { return m_outline.count() + 1 >= count; }

    void stepTo(Cell cell) {
        m_walk.set(cell, true);
        m_outline.set(cell, false);
        for (const Direction direction : ~m_walk.neighbours(cell))
            m_outline.set(cell + offset(direction), true);
    }

private:
    Sheet m_walk;
    Sheet m_outline;
};

/// Whether a step brings no other part of the walk within three cells, so that the outline stays thin.
bool keepsClear(const Sheet& walk, Cell target, Direction direction) {
    const Cell ahead = target + scaled(offset(direction), 3);
    for (int aside = 0; aside <= 3; ++aside)
        for (const int turn : {2, -2})
            if (walk.has(ahead + scaled(offset(turned(direction, turn)), aside)))
                return false;
    return !walk.has(target) && isOneArc(walk.neighbours(target));
}

} // namespace

/// Rooms on a coarser grid, joined by a depth-first search, with some more corridors that close loops.
std::vector<Cell> maze(const Recipe& recipe, const Job& job) {
    constexpr int spacing = 3;
    constexpr int roomsPerLoop = 8;
    // A room with its corridor has three cells, and a loop adds two.
    Sheet unvisited = Sheet::disc(std::max(1, (recipe.count + 2) * roomsPerLoop / (3 * roomsPerLoop + 2)));
    std::vector<Cell> rooms = unvisited.cells();
    Sheet sheet(spacing * (discRadius(unvisited.count()) + 1));
    const auto dig = [&](Cell room, Direction direction) {
        for (int step = 1; step <= spacing; ++step)
            sheet.set(scaled(room, spacing) + scaled(offset(direction), step), true);
    };
    Random random(recipe.seed);
    std::vector<Cell> trail{{}};
    sheet.set({}, true);
    unvisited.set({}, false);
    for (int step = 0; !trail.empty(); ++step) {
        if (step % stepsPerCheckpoint == 0)
            job.checkpoint(sheet.count() / static_cast<double>(recipe.count + 2));
        const Rays open = unvisited.neighbours(trail.back());
        if (open.none()) {
            trail.pop_back();
            continue;
        }
        Direction direction = random.below(6);
        while (!open.has(direction))
            direction = random.below(6);
        dig(trail.back(), direction);
        trail.push_back(trail.back() + offset(direction));
        unvisited.set(trail.back(), false);
    }
    shuffle(rooms, random);
    for (auto room = rooms.begin(); room != rooms.end() && sheet.count() + 1 < recipe.count; ++room)
        if (const Direction direction = random.below(6); sheet.has(scaled(*room + offset(direction), spacing)))
            dig(*room, direction);
    return sheet.cells();
}

/// The outline of a random walk that avoids itself, and branches off further back when it is stuck.
std::vector<Cell> windingRing(const Recipe& recipe, const Job& job) {
    struct Footprint {
        Cell cell;
        Direction heading;
    };
    const int radius = discRadius(4 * recipe.count) + 8;
    OutlinedWalk shape(radius);
    Random random(recipe.seed);
    std::vector<Footprint> trail{{{}, random.below(6)}};
    for (int step = 0; !trail.empty() && !shape.reached(recipe.count); ++step) {
        if (step % stepsPerCheckpoint == 0)
            job.checkpoint(shape.outline().count() / static_cast<double>(recipe.count));
        const Footprint last = trail.back();
        std::array<int, 3> turns{0, 1, -1};
        if (random.below(2) == 0)
            std::swap(turns[1], turns[2]);
        if (random.below(5) < 2)
            std::swap(turns[0], turns[1]);
        const auto turn = std::ranges::find_if(turns, [&](int sixths) {
            const Direction direction = turned(last.heading, sixths);
            const Cell target = last.cell + offset(direction);
            return norm(target) <= radius * radius && keepsClear(shape.walk(), target, direction);
        });
        if (turn == turns.end()) {
            trail.pop_back();
            continue;
        }
        const Direction direction = turned(last.heading, *turn);
        trail.push_back({last.cell + offset(direction), direction});
        shape.stepTo(trail.back().cell);
    }
    return shape.outline().cells();
}

std::vector<Cell> spiral(const Recipe& recipe, const Job& job) {
    constexpr int pitch = 4;
    Random random(recipe.seed);
    Direction direction = random.below(6);
    const int turn = random.below(2) == 0 ? 1 : -1;
    OutlinedWalk shape(discRadius(3 * recipe.count) + 2 * pitch);
    Cell cell;
    for (int side = 0; !shape.reached(recipe.count); ++side) {
        job.checkpoint(shape.outline().count() / static_cast<double>(recipe.count));
        // Sides that grow by `pitch` per lap lie that many lines apart.
        for (int step = 0; step < 3 + side * pitch / 6 && !shape.reached(recipe.count); ++step) {
            cell = cell + offset(direction);
            shape.stepTo(cell);
        }
        direction = turned(direction, turn);
    }
    return shape.outline().cells();
}

std::vector<Cell> ring(const Recipe& recipe, const Job& /*job*/) {
    const int radius = std::clamp((recipe.count + 3) / 6, 1, amoebotLimit / 6);
    std::vector<Cell> cells;
    for (const Direction corner : Rays::all())
        for (int step = 0; step < radius; ++step)
            cells.push_back(scaled(offset(corner), radius) + scaled(offset(turned(corner, 2)), step));
    return cells;
}

} // namespace amoeboscope::shapes
