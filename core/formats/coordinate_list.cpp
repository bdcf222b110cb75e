#include "core/formats/coordinate_list.h"

#include "core/formats/character_grid.h"
#include "core/formats/header_row.h"
#include "core/formats/python_text.h"
#include "core/formats/signatures.h"
#include "core/formats/text_output.h"
#include "core/formats/titles.h"
#include "core/formats/tuple_lines.h"

#include <algorithm>
#include <utility>

namespace amoeboscope {
namespace {

constexpr const char* rowNamesNotice = "Took the first column as row names, as R writes them, and left it out.";
constexpr const char* indexNotice = "Took the first column as an index, as pandas prints it, and left it out.";

bool isNumber(std::string_view field) {
    return fields::number(field).has_value();
}

/// Such as "```python", which comes along when a list is copied from a message.
bool isMarkdownFence(std::string_view line) {
    line = fields::trimmed(line);
    return line.starts_with("```") && line.find_first_not_of("`abcdefghijklmnopqrstuvwxyz") == std::string_view::npos;
}

/// A recovery copy starts with a comment that counts its amoebots.
bool announcesEmptyDrawing(std::string_view comment) {
    return comment.starts_with(" {") && comment.find(R"("amoebots":0,)") != std::string_view::npos;
}

/// A list is a preamble of titles, perhaps ending in a header, and then rows that all have the same columns.
class ListReader {
public:
    explicit ListReader(const TextInput& input) : m_input(input) {}

    /// `text` follows the #.
    void readComment(std::string_view text, bool wholeLine) {
        m_listing.heldMore = true;
        if (m_firstComment == 0 && !announcesEmptyDrawing(text))
            m_firstComment = m_input.lineNumber();
        if (m_listing.cells.empty() && wholeLine)
            m_lastComment = text.substr(0, 1000);
        if (wholeLine && m_named && std::min(m_header.x, m_header.y) > 0)
            refuseHashedLabel(text);
    }

    bool hasCells() const { return !m_listing.cells.empty(); }
    /// Whether a header such as "x,y" rules a grid out. One that only mentions x and y may be a grid's title.
    bool isSurelyList() const { return m_plainHeader; }
    bool hasBegun() const { return hasCells() || m_named; }

    void refuseJson(std::string_view text) const {
        if (m_listing.cells.empty() && text.find("\":") != std::string_view::npos &&
            text.find('{') != std::string_view::npos)
            fail("this looks like JSON, but a JSON file must be one object or array with nothing before it.");
    }

    void readRow(std::string_view text) {
        char separator = fields::findSeparator(text, m_separator);
        fields::split(text, separator, m_row);
        if (m_row.size() == 1 && fields::trimmed(text).starts_with('"')) { // A whole row in one quoted cell
            const std::string_view cell = m_row[0];
            separator = fields::findSeparator(cell, m_separator);
            fields::split(cell, separator, m_row);
        }
        if (m_row.size() > fields::columnLimit)
            fail(QString("there are more than the limit of %1.").arg(countOf(fields::columnLimit, "column")));
        if (m_row.empty())
            return;
        if (m_listing.cells.empty() && readPreamble(text, separator))
            return;
        m_separator = m_separator == 0 ? separator : m_separator;
        readCell(text, separator);
    }

    Listing takeListing() {
        if (m_listing.cells.empty())
            refuseUnlessBlank();
        if (m_grouped && m_sawPlainNumber)
            m_input.failAt(m_grouped->line, m_grouped->text + " could have a decimal mark or a thousands separator. "
                                                              "Write it as a plain whole number.");
        if (m_doubtfulFirst)
            settleFirstColumn();
        return std::move(m_listing);
    }

private:
    struct Place {
        qint64 line;
        QString text;
    };

    /// An empty drawing is saved as nothing, or as the header "x,y".
    void refuseUnlessBlank() const {
        if (m_named && (m_firstTitle || m_firstComment != 0 || m_headerLine != "x,y"))
            m_input.failAt(m_named->line, "no coordinates follow the header " + m_named->text + '.');
        if (m_firstTitle)
            failAsTitle();
        if (m_firstComment != 0)
            m_input.failAt(m_firstComment, "there are only comments, since # starts one, and no amoebots.");
    }

    /// A label such as a colour may start with #, and spreadsheets do not quote it. "#7" is a row commented out.
    void refuseHashedLabel(std::string_view comment) {
        fields::split(comment, m_separator, m_row);
        if (!comment.starts_with(' ') && m_row.size() == m_header.columns && !isNumber(m_row[0]) &&
            isNumber(m_row[m_header.x]) && isNumber(m_row[m_header.y]))
            fail("this could be a row or a comment. Put its first value in quotes, or a blank after the #.");
    }

    /// False at the first row of data.
    bool readPreamble(std::string_view text, char separator) {
        if (!m_named && titles::listsAmoebots(text))
            failAsDoubtful(here(text));
        if (const auto header = parseHeader(m_row)) {
            m_headerLine = text;
            m_plainHeader = m_row[header->x].size() == 1 && (separator != ' ' || m_row.size() == 2);
            m_xName = excerpt(m_row[header->x]);
            m_yName = excerpt(m_row[header->y]);
            if (m_named)
                skipTitle(*m_named);
            m_named = here(text);
            m_header = *header;
            m_repeatedHeader = *header;
            m_separator = separator;
            m_damagedRow.reset();
            return true;
        }
        if (m_named && m_header.convention == Convention::ColumnsAndRows && m_separator == ' ' &&
            m_header.columns > std::max<std::size_t>(m_row.size(), 3)) { // A sentence about columns and rows
            skipTitle(*std::exchange(m_named, std::nullopt));
            m_header = {};
            m_xName = "x";
            m_yName = "y";
            m_separator = 0;
        }
        if (!m_named) {
            fields::Row filled = m_row;
            std::erase(filled, "");
            if (filled.size() < 2 || !std::ranges::all_of(filled, isNumber)) {
                if (!m_damagedRow && titles::couldBeRow(text, filled))
                    m_damagedRow = here(text);
                skipTitle(here(text));
                return true;
            }
            if (m_damagedRow)
                failAsDoubtful(*m_damagedRow);
            inferColumns(filled.size(), text, separator);
        } else if (m_row.size() == 1 && !isNumber(m_row[0]) && m_headerLine.starts_with(' ') &&
                   text.size() == m_headerLine.size()) {
            return true; // pandas gives the name of its index a line of its own.
        } else if (m_row.size() == m_header.columns + 1 && std::ranges::count(m_row, "") == 0) {
            expectRowNames(text);
        }
        beginData();
        return false;
    }

    void skipTitle(const Place& title) {
        m_firstTitle = m_firstTitle.value_or(title);
        if (++m_titles > fields::titleLimit)
            failAsTitle();
    }

    /// Without a header, the columns may be named by the comment above them, as in "# Each line: id, q, r".
    void inferColumns(std::size_t columns, std::string_view text, char separator) {
        const std::string_view names = std::string_view(m_lastComment).substr(m_lastComment.rfind(':') + 1);
        fields::Row row;
        fields::split(names, fields::findSeparator(names, 0), row);
        const auto header = parseHeader(row);
        // A table that announces an id has lost a column if its rows do not fit. Any other comment may be prose.
        const bool announcesId = header && separator != ' ' && fields::isAnyOf(row[0], {"id", "node_id"});
        if (header && !header->ambiguous && (header->columns == columns || announcesId)) {
            m_header = *header;
            if (m_header.x > m_header.y)
                m_listing.notices << "Read the columns in the order that the comment above them names.";
        } else if (columns == 3) {
            m_header = {1, 2, 3};
            m_doubtfulFirst = !startsWithRowName(text);
            if (!m_doubtfulFirst)
                m_listing.notices << rowNamesNotice;
            m_listing.guessedColumns = "the other two";
        } else if (columns > 3) {
            failUnnamed(m_input.lineNumber(), columns);
        } else if (m_firstTitle) {
            m_listing.guessedColumns = "the two columns, which no header names in a known way,";
        }
    }

    /// R quotes its row names even if they are numbers, and never its numbers.
    bool startsWithRowName(std::string_view text) const {
        const auto quoted = [&](std::string_view field) {
            return field.data() > text.data() && *(field.data() - 1) == '"';
        };
        return !isNumber(m_row[0]) || (quoted(m_row[0]) && std::ranges::any_of(m_row, [&](std::string_view field) {
                                           return isNumber(field) && !quoted(field);
                                       }));
    }

    /// R's header omits the column of row names. A header could also lack its last name, so numbers must count up.
    void expectRowNames(std::string_view text) {
        const bool indexed = python::hasIndex(m_headerLine, text);
        const bool named = indexed || startsWithRowName(text);
        if (!named && m_row[0] != "1" && m_row[0] != "0")
            return;
        ++m_header.x;
        ++m_header.y;
        ++m_header.columns;
        m_doubtfulFirst = !named;
        if (named)
            m_listing.notices << (indexed ? indexNotice : rowNamesNotice);
    }

    void beginData() {
        if (m_header.ambiguous)
            m_input.failAt(m_named->line, "the header names more than one pair of coordinates. Keep x, y or q, r.");
        if (m_firstTitle)
            m_listing.notices << QString("Skipped %1 above the coordinates, starting with %2.")
                                     .arg(countOf(m_titles, "line"), m_firstTitle->text);
        if (!m_header.others.empty())
            m_listing.notices << QString("Left out %1: %2.")
                                     .arg(countOf(m_header.others.size(), "column"),
                                          m_header.others.mid(0, 8).join(", "));
        m_listing.heldMore |= m_firstTitle || m_header.columns > 2;
        m_listing.convention = m_header.convention;
        m_firstDataLine = m_input.lineNumber();
    }

    void readCell(std::string_view text, char separator) {
        // Under a header a field's place says what it is. Elsewhere, doubled separators only line the columns up.
        if (!m_named || (separator == '\t' && m_row.size() > m_header.columns))
            std::erase(m_row, "");
        if (m_named && m_row.size() == m_repeatedHeader.columns && !isNumber(m_row[m_repeatedHeader.x]) &&
            parseHeader(m_row) == m_repeatedHeader)
            return; // Files that were joined repeat their header.
        const bool mayEndEarly = m_named && m_header == m_repeatedHeader && separator != ' ';
        const std::size_t least = mayEndEarly ? std::max(m_header.x, m_header.y) + 1 : m_header.columns;
        const bool oddQuotes = m_named && std::ranges::count(text, '"') % 2 != 0;
        if (std::exchange(m_quoteOpen, oddQuotes) && m_row.size() != m_header.columns)
            fail("a value in quotes goes on from the line above. Remove its line break.");
        // Splitting drops the empty fields at a row's end.
        if (mayEndEarly && m_row.size() < least &&
            std::cmp_greater_equal(std::ranges::count(text, separator), least - 1))
            m_row.resize(least);
        if (m_row.size() < least || m_row.size() > m_header.columns)
            fail(QString("expected %1, found %2 in %3.")
                     .arg(countOf(static_cast<qint64>(m_header.columns), "value"), QString::number(m_row.size()),
                          excerpt(fields::trimmed(text))));
        if (m_row.size() > 2 && fields::isAnyOf(m_row[0], {"total", "totals", "grand total", "sum", "mean", "average"}))
            fail(excerpt(m_row[0]) + " labels a summary of the rows, not an amoebot. Remove that row.");
        if (std::ssize(m_listing.cells) == amoebotLimit)
            fail(tooManyAmoebots());
        const Cell cell{coordinate(m_row[m_header.x], m_xName), coordinate(m_row[m_header.y], m_yName)};
        if (m_doubtfulFirst)
            weighFirstColumn(cell);
        m_listing.cells.push_back(cell);
    }

    int coordinate(std::string_view field, const QString& name) {
        const std::optional<double> value = fields::number(field);
        if (!value)
            fail(field.empty() ? name + " is empty." : excerpt(field) + " is not a number.");
        const bool grouped = fields::looksGrouped(field);
        if (*value != std::floor(*value))
            fail(excerpt(field) + " is not a whole number. Coordinates are axial grid coordinates" +
                 (grouped ? ", written without thousands separators." : "."));
        if (std::abs(*value) > coordinateLimit)
            fail(excerpt(field) + QString(" is outside the limits of -%1 to %1.").arg(coordinateLimit));
        if (grouped && !m_grouped)
            m_grouped = here(field);
        m_sawPlainNumber |= field.find_first_of(".,") == std::string_view::npos;
        return static_cast<int>(*value);
    }

    /// An unnamed first column is an id if it counts the rows from 0 or 1, and a cube coordinate if all rows sum to 0.
    void weighFirstColumn(Cell cell) {
        const std::optional<double> first = fields::number(m_row[0]);
        if (m_listing.cells.empty() && first == 1.0)
            m_nextId = 1;
        m_countsRows &= first == m_nextId++;
        m_allSumToZero &= first == -(cell.x + cell.y) && isCoordinate(*first);
        if (!m_countsRows && (!m_allSumToZero || m_named))
            failUnnamed(m_input.lineNumber(), m_header.columns);
    }

    void settleFirstColumn() {
        if (!m_countsRows) {
            for (Cell& cell : m_listing.cells)
                cell = {-(cell.x + cell.y), cell.x};
            m_listing.notices << "Took the three columns as cube coordinates, since every row sums to zero.";
            m_listing.guessedColumns = "the first two";
            m_listing.convention = Convention::Axial;
            return;
        }
        // The first column of a straight line of cells also counts up, so it need not be an id.
        std::ranges::sort(m_listing.cells);
        if (m_allSumToZero || m_listing.cells.size() < 2 ||
            std::ranges::adjacent_find(m_listing.cells) != m_listing.cells.end())
            failUnnamed(m_firstDataLine, m_header.columns);
        m_listing.notices << (m_named ? rowNamesNotice
                                      : "Took the first of the three columns as an id, since it counts the rows.");
    }

    Place here(std::string_view text) const { return {m_input.lineNumber(), excerpt(fields::trimmed(text))}; }
    [[noreturn]] void fail(const QString& cause) const { m_input.failAt(m_input.lineNumber(), cause); }
    [[noreturn]] void failAsRow(const Place& place, const char* advice) const {
        m_input.failAt(place.line, "expected two whole numbers, x and y, found " + place.text + '.' + advice);
    }
    [[noreturn]] void failAsTitle() const { failAsRow(m_damagedRow.value_or(*m_firstTitle), ""); }
    [[noreturn]] void failAsDoubtful(const Place& place) const {
        failAsRow(place, " If the line is a title, start it with #.");
    }
    [[noreturn]] void failUnnamed(qint64 line, std::size_t columns) const {
        m_input.failAt(line, QString("it is unclear which of the %1 columns are the coordinates. "
                                     "Name them in a header, such as id,x,y.")
                                 .arg(columns));
    }

    const TextInput& m_input;
    Listing m_listing;
    fields::Row m_row;
    char m_separator = 0;

    HeaderRow m_header;
    /// The header as it is written, without the place of any row names.
    HeaderRow m_repeatedHeader;
    /// The header row, if the file has one.
    std::optional<Place> m_named;
    std::string m_headerLine;
    bool m_plainHeader = false;
    bool m_quoteOpen = false;
    /// What messages call the coordinates.
    QString m_xName = "x";
    QString m_yName = "y";
    qint64 m_firstComment = 0;
    std::string m_lastComment;
    int m_titles = 0;
    std::optional<Place> m_firstTitle;
    std::optional<Place> m_damagedRow;
    qint64 m_firstDataLine = 0;

    bool m_doubtfulFirst = false;
    bool m_countsRows = true;
    int m_nextId = 0;
    bool m_allSumToZero = true;

    /// The first coordinate like "1.000". It is read as 1 only if every coordinate has decimals.
    std::optional<Place> m_grouped;
    bool m_sawPlainNumber = false;
};

void writeRows(QIODevice& device, std::span<const Cell> cells, std::string_view header, std::string_view separator) {
    TextOutput out(device);
    out << header;
    for (const Cell cell : cells)
        out << cell.x << separator << cell.y << "\n";
    out.flush();
}

} // namespace

Listing readListOrGrid(TextInput& input, bool layoutNamed) {
    ListReader list(input);
    CharacterGrid grid(input, layoutNamed);
    TupleLines tuples(input);
    SetupReader setup;
    // A pipe cannot be read twice, so both readers see each line. The list's error waits until the grid fails too.
    std::exception_ptr refusal;
    const auto askList = [&](const auto& step) {
        try {
            if (!refusal)
                step();
        } catch (const FileError&) {
            refusal = std::current_exception();
        }
        if (refusal && list.isSurelyList())
            std::rethrow_exception(refusal);
        if (refusal && !grid.stillPossible()) {
            if (!list.hasCells())
                grid.refuseIfTooLarge();
            grid.refuseIfBroken();
            std::rethrow_exception(refusal);
        }
    };
    const auto readRow = [&](std::string_view whole, std::string_view uncommented) {
        grid.readLine(whole);
        askList([&] { list.readRow(uncommented); });
    };
    const TupleLines::Visitor readTuple = [&](std::string_view tuple) { readRow(tuple, tuple); };
    bool indexed = false;
    bool sawRows = false;

    for (std::string line; input.readLine(line);) {
        fields::normalise(line);
        const std::string_view text = std::string_view(line).substr(0, fields::findComment(line));
        const bool blank = fields::trimmed(text).empty();
        if (text.size() < line.size()) {
            const std::string_view comment = std::string_view(line).substr(text.size() + 1);
            if (blank && setup.read(comment, input.lineNumber()))
                continue;
            askList([&] { list.readComment(comment, blank); });
        }
        if (blank) {
            grid.readLine(line);
            continue;
        }
        sawRows = true;
        if (isMarkdownFence(text))
            continue;
        // Elsewhere, dots alone are a row of a grid.
        if (python::isSummaryRow(text) &&
            (indexed || list.hasBegun() || text.find_first_of("23456789") != std::string_view::npos) &&
            !grid.hasSigns())
            input.failAt(input.lineNumber(), cutShortByDots);
        if (!list.hasBegun() && !refusal && !indexed) {
            if (startsGollyPattern(text, input.peekLine()))
                input.failAt(input.lineNumber(), "this is a pattern in Golly's RLE, which cannot be read. Save its "
                                                 "cells as coordinates, or as a grid of 0 and 1.");
            indexed = python::numbersColumns(text) && python::hasIndex(text, input.peekLine());
            if (indexed)
                continue;
        }
        askList([&] { list.refuseJson(text); });
        if (indexed)
            readTuple(python::withoutIndex(text));
        else if (!tuples.read(text, list.hasBegun(), readTuple))
            readRow(line, text);
    }
    const bool unclosed = tuples.finish();

    Listing listing;
    askList([&] { listing = list.takeListing(); });
    listing.mayBeEmpty = !sawRows || list.hasBegun();
    if (std::optional<Listing> pictured = grid.takeListing(listing.cells))
        listing = std::move(*pictured);
    else if (refusal)
        std::rethrow_exception(refusal);
    if (unclosed)
        listing.notices << "A bracket is never closed, so the file may have been cut short.";
    if (indexed)
        listing.notices.prepend(
            "Took the first row and column as the numbers that pandas gives them, and left them out.");
    listing.setup = setup.takeSetup();
    listing.notices << setup.notices();
    listing.heldMore |= !setup.notices().empty() || indexed || tuples.sawNames();
    return listing;
}

void writeAmoebots(QIODevice& device, std::span<const Cell> cells) {
    writeRows(device, cells, "", " ");
}

void writeCoordinateCsv(QIODevice& device, std::span<const Cell> cells) {
    writeRows(device, cells, "x,y\n", ",");
}

} // namespace amoeboscope
