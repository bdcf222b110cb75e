#pragma once

#include "core/formats/json_scanner.h"
#include "core/formats/listing.h"

namespace amoeboscope {

/// Gathers the starting positions from an AmoebotSim 2.0 `.aminit` or `.amalgo` file as it is scanned.
class AmoebotSimReader {
public:
    void see(const JsonValue& value);
    bool recognised() const { return m_recognised; }
    Listing takeListing(const TextInput& input);

private:
    static constexpr int contracted = -1;

    struct Particle {
        Cell tail = missingCell;
        /// Twice the direction of the head, if it has one.
        int expansion = contracted;
    };

    std::vector<Particle> m_particles;
    qint64 m_objects = 0;
    bool m_recognised = false;
    bool m_hasHistory = false;
};

inline constexpr std::string_view aminitCaveat =
    R"(AmoebotSim 2.0 keeps this shape only for the algorithm that the file names, "Boundary Test Subroutine". )"
    "Choosing another algorithm there replaces the shape.";

void writeAminit(QIODevice& device, std::span<const Cell> cells);

} // namespace amoeboscope
