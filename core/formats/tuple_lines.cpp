#include "core/formats/tuple_lines.h"

#include "core/formats/fields.h"
#include "core/formats/listing.h"
#include "core/formats/python_text.h"

#include <QRegularExpression>

#include <algorithm>
#include <utility>

namespace amoeboscope {
namespace {

constexpr std::string_view openingBrackets = "([{";
constexpr std::string_view closingBrackets = ")]}";
constexpr std::string_view allBrackets = "([{)]}";
constexpr std::string_view betweenValues = " \t\v\f\x1a,;\"";
constexpr std::size_t longestBrokenTuple = 1 << 16;

bool isOneOf(char letter, std::string_view letters) {
    return letters.find(letter) != std::string_view::npos;
}

bool holdsValue(std::string_view text) {
    return text.find_first_not_of(betweenValues) != std::string_view::npos;
}

/// Whether the line has brackets, and values only in the innermost ones. The last tuple may still be open.
bool holdsOnlyTuples(std::string_view line) {
    bool bracketed = false;
    bool inTuple = false;
    bool filled = false;
    for (const char letter : line) {
        if (isOneOf(letter, allBrackets)) {
            if (filled && isOneOf(letter, openingBrackets))
                return false;
            bracketed = true;
            inTuple = isOneOf(letter, openingBrackets);
            filled = false;
        } else if (!isOneOf(letter, betweenValues)) {
            if (!inTuple)
                return false;
            filled = true;
        }
    }
    return bracketed;
}

/// Below a lone bracket may stand whole rows, as in a matrix, that are no tuple.
bool isBareRow(std::string_view line) {
    fields::Row row;
    fields::split(line, fields::findSeparator(line, 0), row);
    std::erase(row, "");
    return row.size() > 1 && line.find_first_of(allBrackets) == std::string_view::npos;
}

/// Whether the brackets hold values, unlike those of a title such as "hexagon(3)".
bool startsValues(std::string_view text) {
    static const QRegularExpression values(
        R"(^[\s(\[{]*($|\.\.|(["']?\w+["']?\s*[=:]\s*)?["']?([-+]?\d[-+\d.e]*|True|False)["']?[\s,]))");
    return QString::fromUtf8(text.substr(0, 200)).contains(values);
}

bool holdsName(std::string_view line) {
    return std::ranges::any_of(line, [](char letter) { return letter >= 'a' && letter <= 'z' && letter != 'e'; });
}

} // namespace

bool TupleLines::read(std::string_view line, bool inTable, const Visitor& visit) {
    const bool bracketed = line.find_first_of(allBrackets) != std::string_view::npos;
    if (m_depth > 0 && python::holdsEllipsis(line))
        m_input.failAt(m_input.lineNumber(), cutShortByDots);
    if (m_depth <= 0 && m_namedLine != 0 && holdsValue(line) && (m_call.empty() || python::calledName(line) != m_call))
        failAsSecondList();
    if (!bracketed && m_depth <= 0)
        return false;
    if (m_depth <= 0 && readNamed(line, inTable, visit))
        return true;
    if (!holdsName(line))
        return readPlain(line, visit);
    const std::string plain = python::withoutNames(line);
    if (m_depth <= 0 && !python::calledName(line).empty())
        return false;
    const bool read = !holdsValue(plain) || readPlain(plain, visit);
    m_sawNames |= read && plain.size() < line.size();
    return read;
}

bool TupleLines::readNamed(std::string_view line, bool inTable, const Visitor& visit) {
    const std::size_t label = inTable ? 0 : python::labelLength(line);
    const std::string_view call = label == 0 ? python::calledName(line) : std::string_view();
    if ((label == 0 && call.empty()) || (inTable && m_namedLine == 0))
        return false;
    const std::string plain = python::withoutNames(line.substr(label));
    if (!startsValues(plain) || !readPlain(plain, visit))
        return false;
    if (m_namedLine == 0)
        m_namedLine = m_input.lineNumber();
    // Without brackets round them all, the tuples go on in the next line.
    if (label > 0 && m_depth == 0 && fields::trimmed(plain).ends_with(','))
        m_namedLine = 0;
    m_call = call;
    m_sawNames = true;
    return true;
}

void TupleLines::show(std::string_view tuple, const Visitor& visit) {
    if (python::holdsEllipsis(tuple))
        m_input.failAt(m_input.lineNumber(), cutShortByDots);
    const std::optional<python::NamedValues> named = python::namedValues(tuple);
    if (named && std::exchange(m_fieldNames, named->names) != named->names)
        visit(named->names);
    visit(named ? std::string_view(named->values) : tuple);
}

bool TupleLines::readPlain(std::string_view line, const Visitor& visit) {
    if (python::isSummaryRow(line))
        m_input.failAt(m_input.lineNumber(), cutShortByDots);
    std::string joined = std::exchange(m_unfinished, {});
    const bool continued = !joined.empty() && holdsValue(std::string_view(joined).substr(1));
    if (!joined.empty() && (continued || !isBareRow(line)))
        line = joined.append(" ").append(line);
    else
        joined.clear();

    const std::size_t last = holdsOnlyTuples(line) ? line.find_last_of(allBrackets) : std::string_view::npos;
    const bool endsOpen = last != std::string_view::npos && isOneOf(line[last], openingBrackets);
    const std::string_view rest = endsOpen ? line.substr(last) : std::string_view();
    // A title may have a lone bracket too. Inside a list of tuples, any word is a value, and the row's reader judges
    // it.
    const bool nested = endsOpen && (m_depth > 0 || line.find_first_of(allBrackets) < last);
    const bool inList =
        continued || (!joined.empty() && m_depth > 1) || (nested && holdsName(rest) && startsValues(rest));
    if (last == std::string_view::npos || rest.size() > longestBrokenTuple ||
        (!inList && rest.find_first_not_of("0123456789+-.eE \t,;\"", 1) != std::string_view::npos)) {
        if (continued)
            failUnclosed();
        return false;
    }

    m_depth -= joined.empty() ? 0 : 1; // Its bracket is counted again below.
    std::size_t start = std::string_view::npos;
    for (std::size_t index = 0; index <= last; ++index) {
        if (isOneOf(line[index], openingBrackets)) {
            ++m_depth;
            start = index + 1;
        } else if (isOneOf(line[index], closingBrackets)) {
            --m_depth;
            if (start != std::string_view::npos)
                show(line.substr(start, index - start), visit);
            start = std::string_view::npos;
        }
    }
    if (!continued || last > 0)
        m_unfinishedLine = m_input.lineNumber();
    m_unfinished = fields::trimmed(rest);
    return true;
}

bool TupleLines::finish() const {
    if (!m_unfinished.empty() && holdsValue(std::string_view(m_unfinished).substr(1)))
        failUnclosed();
    return m_depth > 0;
}

void TupleLines::failAsSecondList() const {
    m_input.failAt(m_input.lineNumber(), QString("more follows the list in line %1, so it is unclear which holds the "
                                                 "amoebots. Remove one, or start it with #.")
                                             .arg(m_namedLine));
}

void TupleLines::failUnclosed() const {
    m_input.failAt(m_unfinishedLine, "the numbers that start here lack their closing bracket.");
}

} // namespace amoeboscope
