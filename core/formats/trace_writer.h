#pragma once

#include "core/formats/text_output.h"
#include "core/programs/algorithm.h"

namespace amoeboscope {

/// Writes a run as JSON Lines: a header, then one line for each round as it happens. Throws FileError.
class TraceWriter {
public:
    TraceWriter(QIODevice& device, const RunInput& input);

    /// Round 0 is no round of the run and is left out.
    void write(const Frame& frame);

private:
    void writeAmoebot(const Frame& frame, int amoebot);

    TextOutput m_out;
    /// What each amoebot is told at the start: whether it is selected, and whether it is the reference.
    std::vector<unsigned> m_picks;
};

} // namespace amoeboscope
