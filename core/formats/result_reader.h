#pragma once

#include "core/formats/json_scanner.h"
#include "core/formats/listing.h"

namespace amoeboscope {

inline constexpr std::string_view resultFormatName = "amoeboscope-result";
inline constexpr int resultVersion = 1;

/// Gathers the amoebots of a result file as it is scanned.
class ResultReader {
public:
    void see(const JsonValue& value);
    bool recognised() const { return m_recognised; }
    Listing takeListing(const TextInput& input);

private:
    std::vector<Cell> m_cells;
    bool m_recognised = false;
};

} // namespace amoeboscope
