#include "core/generators/generators.h"

#include "core/generators/shapes.h"

#include <algorithm>
#include <stdexcept>
#include <string>

namespace amoeboscope {

std::span<const Generator> generators() {
    static constexpr std::array<Generator, 8> all{{
        {"blob", "Blob", "An irregular body with bays and lakes.", true, false, shapes::blob},
        {"porous", "Porous", "A disc full of small holes.", true, true, shapes::porous},
        {"maze", "Maze", "Thin corridors with dead ends and loops.", false, false, shapes::maze},
        {"winding-ring", "Winding ring", "The thin outline of a random walk.", false, false, shapes::windingRing},
        {"spiral", "Spiral", "A thin ring wound into a spiral.", false, false, shapes::spiral},
        {"sieve", "Sieve", "A honeycomb, with as many holes as there can be.", false, false, shapes::sieve},
        {"ring", "Ring", "One thin hexagonal ring.", false, false, shapes::ring},
        {"solid", "Solid", "A disc with a few large holes.", true, false, shapes::solid},
    }};
    return all;
}

const Generator* findGenerator(std::string_view id) {
    const auto found = std::ranges::find(generators(), id, &Generator::id);
    return found == generators().end() ? nullptr : &*found;
}

Structure generate(const Generator& generator, const Recipe& recipe, const Job& job) {
    if (recipe.count < 1 || recipe.count > amoebotLimit)
        throw std::invalid_argument("The number of amoebots must be from 1 to " + std::to_string(amoebotLimit) + ".");
    static_assert(holeDensityLimit == 0.25);
    const bool densityInRange = recipe.holeDensity >= 0 && recipe.holeDensity <= holeDensityLimit;
    if (!densityInRange)
        throw std::invalid_argument("The hole density must be from 0 to 0.25 holes per amoebot.");
    job.checkpoint(0);
    return Structure(generator.cells(recipe, job));
}

Structure generate(std::string_view id, const Recipe& recipe, const Job& job) {
    if (const Generator* generator = findGenerator(id))
        return generate(*generator, recipe, job);
    std::string known;
    for (const Generator& generator : generators())
        known.append(known.empty() ? "" : ", ").append(generator.id);
    throw std::invalid_argument("There is no kind of structure named \"" + std::string(id) + "\". The kinds are " +
                                known + ".");
}

} // namespace amoeboscope
