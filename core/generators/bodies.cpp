#include "core/generators/shapes.h"
#include "core/generators/sheet.h"
#include "core/grid/topology.h"

#include <algorithm>
#include <queue>

namespace amoeboscope::shapes {
namespace {

/// Hills from 0 to 1023 with about `wavelength` cells between them: random heights on a coarser triangular grid, and
/// flat slopes between.
int hills(Cell cell, int wavelength, std::uint64_t seed) {
    constexpr int positive = 1 << 16;
    const Cell coarse{(cell.x + positive) / wavelength, (cell.y + positive) / wavelength};
    const int x = (cell.x + positive) % wavelength;
    const int y = (cell.y + positive) % wavelength;
    const auto at = [&](int dx, int dy) {
        const auto key = static_cast<std::uint64_t>(coarse.x + dx) << 32U | static_cast<std::uint64_t>(coarse.y + dy);
        return static_cast<int>(scramble(seed + key * goldenStep) % 1024);
    };
    const int beyond = x + y - wavelength;
    return (beyond < 0 ? -beyond * at(0, 0) + x * at(1, 0) + y * at(0, 1)
                       : beyond * at(1, 1) + (wavelength - y) * at(1, 0) + (wavelength - x) * at(0, 1)) /
           wavelength;
}

/// Takes up to `holes` cells out of a disc as holes of their own, and then up to `widenings` more from beside them.
Sheet perforatedDisc(int count, int holes, int widenings, Random random, const Job& job) {
    Sheet sheet = Sheet::disc(count);
    std::vector<Cell> inner = sheet.cells();
    std::erase_if(inner, [&](Cell cell) { return sheet.neighbours(cell) != Rays::all(); });
    shuffle(inner, random);
    job.checkpoint(0.5);
    for (auto cell = inner.begin(); cell != inner.end() && holes > 0; ++cell) {
        if (sheet.neighbours(*cell) == Rays::all()) {
            sheet.set(*cell, false);
            --holes;
        }
    }
    for (auto cell = inner.begin(); cell != inner.end() && widenings > 0; ++cell) {
        if (sheet.has(*cell) && isOneArc(sheet.neighbours(*cell))) {
            sheet.set(*cell, false);
            --widenings;
        }
    }
    return sheet;
}

} // namespace

/// Grows from the centre, always into the lowest cell of a random bowl-shaped height field. Peaks become holes.
std::vector<Cell> blob(const Recipe& recipe, const Job& job) {
    const int radius = discRadius(recipe.count);
    const int limit = 2 * radius;
    const std::uint64_t seed = scramble(recipe.seed);
    const auto level = [&](Cell cell) {
        const std::int64_t outwards = 1024LL * norm(cell) / (std::int64_t{radius} * radius);
        return outwards * outwards / 768 + hills(cell, radius / 2 + 1, seed) +
               std::int64_t{2} * hills(cell, radius / 5 + 1, seed + 1) + hills(cell, radius / 16 + 1, seed + 2) / 2;
    };
    Sheet body(limit);
    Sheet seen(limit);
    using Shore = std::pair<std::int64_t, Cell>;
    std::priority_queue<Shore, std::vector<Shore>, std::greater<>> shore;
    shore.emplace(0, Cell{});
    seen.set({}, true);
    while (body.count() < recipe.count) {
        if (body.count() % stepsPerCheckpoint == 0)
            job.checkpoint(body.count() / static_cast<double>(recipe.count));
        const Cell cell = shore.top().second;
        shore.pop();
        body.set(cell, true);
        for (const Direction direction : ~seen.neighbours(cell)) {
            if (const Cell next = cell + offset(direction); norm(next) <= limit * limit) {
                seen.set(next, true);
                shore.emplace(level(next), next);
            }
        }
    }
    return body.cells();
}

std::vector<Cell> porous(const Recipe& recipe, const Job& job) {
    const auto share = [&](double density) { return static_cast<int>(density * 2 * recipe.count + 1) / 2; };
    const int holes = share(recipe.holeDensity);
    // Some holes are wider than one cell, as long as there is room. A small disc may not take all that is asked.
    int empty = holes + std::min(holes / 2, share(holeDensityLimit) - holes);
    for (;;) {
        const Sheet sheet =
            perforatedDisc(recipe.count + empty, std::min(holes, empty), empty - holes, Random(recipe.seed), job);
        if (sheet.count() == recipe.count)
            return sheet.cells();
        empty -= sheet.count() - recipe.count;
    }
}

std::vector<Cell> sieve(const Recipe& recipe, const Job& job) {
    std::vector<Cell> cells = Sheet::disc(recipe.count + recipe.count / 2 + 1).cells();
    std::erase_if(cells, [](Cell cell) { return (cell.x - cell.y) % 3 == 0; });
    job.checkpoint(0.5);
    return largestPart(Structure(std::move(cells))).cells();
}

std::vector<Cell> solid(const Recipe& recipe, const Job& job) {
    constexpr std::size_t mostHoles = 5;
    constexpr int tries = 200;
    struct Hole {
        Cell centre;
        int radius;
    };
    const int radius = discRadius(recipe.count) - 2;
    const int wall = 3 + radius / 10;
    Random random(recipe.seed);
    std::vector<Hole> holes;
    std::vector<Cell> empty;
    for (int attempt = 0; attempt < tries && holes.size() < mostHoles; ++attempt) {
        const Hole hole{{random.below(2 * radius + 1) - radius, random.below(2 * radius + 1) - radius},
                        radius / 8 + random.below(radius / 8 + 1)};
        const int room = radius - hole.radius - wall + 1;
        const auto tooNear = [&](const Hole& other) {
            const int apart = hole.radius + other.radius + wall;
            return norm(hole.centre - other.centre) < apart * apart;
        };
        if (room < 0 || norm(hole.centre) > room * room || std::ranges::any_of(holes, tooNear))
            continue;
        holes.push_back(hole);
        for (int x = -2 * hole.radius; x <= 2 * hole.radius; ++x)
            for (int y = -2 * hole.radius; y <= 2 * hole.radius; ++y)
                if (norm({x, y}) <= hole.radius * hole.radius)
                    empty.push_back(hole.centre + Cell{x, y});
    }
    job.checkpoint(0.5);
    Sheet sheet = Sheet::disc(recipe.count + static_cast<int>(empty.size()));
    for (const Cell cell : empty)
        sheet.set(cell, false);
    return sheet.cells();
}

} // namespace amoeboscope::shapes
