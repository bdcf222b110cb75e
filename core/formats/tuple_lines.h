#pragma once

#include "core/formats/text_input.h"

#include <functional>

namespace amoeboscope {

/// Finds the innermost brackets of text such as "[(0, 1), (2, 3)]", wherever its lines break.
class TupleLines {
public:
    explicit TupleLines(const TextInput& input) : m_input(input) {}

    /// Shows `visit` the inside of each tuple that ends in this line. False if the line is no part of any tuples.
    bool read(std::string_view line, const std::function<void(std::string_view)>& visit);
    /// At the end of the text: whether a bracket round the tuples is still open. Throws if a tuple itself is.
    bool finish() const;

private:
    [[noreturn]] void failUnclosed() const;

    const TextInput& m_input;
    /// A tuple from its bracket up to the end of the last line.
    std::string m_unfinished;
    qint64 m_unfinishedLine = 0;
    qint64 m_depth = 0;
};

} // namespace amoeboscope
