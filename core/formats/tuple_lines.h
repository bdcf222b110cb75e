#pragma once

#include "core/formats/text_input.h"

#include <functional>

namespace amoeboscope {

/// Finds the innermost brackets of text such as "[(0, 1), (2, 3)]" or "cells = array([[0, 1], [2, 3]])", wherever its
/// lines break.
class TupleLines {
public:
    using Visitor = std::function<void(std::string_view)>;

    explicit TupleLines(const TextInput& input) : m_input(input) {}

    /// Calls `visit` with the contents of each tuple that ends in this line, after the field names of named tuples.
    /// False if the line is not part of any tuple. `inTable` means that rows or a header came before it.
    bool read(std::string_view line, bool inTable, const Visitor& visit);
    /// Whether the tuples came with names or types, which a saved list would lose.
    bool sawNames() const { return m_sawNames; }
    /// At the end of the text: whether a bracket round the tuples is still open. Throws if a tuple itself is.
    bool finish() const;

private:
    bool readNamed(std::string_view line, bool inTable, const Visitor& visit);
    bool readPlain(std::string_view line, const Visitor& visit);
    void show(std::string_view tuple, const Visitor& visit);
    [[noreturn]] void failAsSecondList() const;
    [[noreturn]] void failUnclosed() const;

    const TextInput& m_input;
    /// The text so far of a tuple that continues on the next line.
    std::string m_unfinished;
    qint64 m_unfinishedLine = 0;
    qint64 m_depth = 0;
    /// The line of a label or call outside all brackets, or 0. It could be a title if anything else followed.
    qint64 m_namedLine = 0;
    /// The call that may start further lines, as in a column of "Cell(1, 0)".
    std::string m_call;
    std::string m_fieldNames;
    bool m_sawNames = false;
};

} // namespace amoeboscope
