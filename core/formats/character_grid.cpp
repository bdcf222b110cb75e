#include "core/formats/character_grid.h"

#include "core/formats/fields.h"

#include <QRegularExpression>

#include <algorithm>
#include <utility>

namespace amoeboscope {
namespace {

/// The mark of an empty place, then that of an amoebot.
constexpr QStringView digitAlphabet = u"01";
constexpr QStringView signAlphabet = u".#";

qsizetype marksAmong(const QString& marks, QStringView wanted) {
    return std::ranges::count_if(marks, [wanted](QChar mark) { return wanted.contains(mark); });
}

/// The one character that a field stands for, as "1" for "1.0", or a null one.
QChar markOfField(std::string_view field) {
    if (field.size() <= 1)
        return QLatin1Char(field.empty() ? ' ' : field.front());
    if (const auto value = fields::number(field); value == 0.0 || value == 1.0)
        return value == 0.0 ? u'0' : u'1';
    const QString text = QString::fromUtf8(field.substr(0, 8));
    return text.size() == 1 ? text.front() : QChar();
}

/// Empty if one of the fields is longer than a mark.
QString separatedMarks(std::string_view text, char separator) {
    const std::string_view separators = separator == ' ' ? " \t" : std::string_view(&separator, 1);
    QString marks;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find_first_of(separators), text.size());
        const QChar mark = markOfField(fields::unquoted(text.substr(0, end)));
        if (mark.isNull())
            return {};
        marks += mark;
        text.remove_prefix(std::min(end + 1, text.size()));
        if (separator == ' ')
            text = fields::trimmed(text);
    }
    return marks;
}

bool holdsWord(const QString& marks) {
    static const QRegularExpression word(R"((\pL)(?!\1)\pL)");
    return marks.contains(word);
}

bool holdsOnlyNumbers(std::string_view line) {
    return line.find_first_not_of("0123456789+-., \t;") == std::string_view::npos &&
           line.find_first_of("0123456789") != std::string_view::npos;
}

/// Such as "n/a,1,0,1". Skipping it as a title would move every other row.
bool isDamagedRow(std::string_view line) {
    fields::Row row;
    fields::split(line, fields::findSeparator(line, 0), row);
    const auto isMark = [](std::string_view field) { return QStringView(u"01.#").contains(markOfField(field)); };
    return row.size() > 2 && 2 * std::ranges::count_if(row, isMark) > std::ssize(row);
}

bool countsUpwards(const QString& marks) {
    return marks.startsWith("012") || marks.startsWith("123") || marks.startsWith(" 012") || marks.startsWith(" 123");
}

} // namespace

CharacterGrid::Row CharacterGrid::rowOf(std::string_view line) const {
    Row row{.line = m_input.lineNumber(), .indent = line.find_first_not_of(" \t")};
    if (const char first = line[row.indent]; first >= '0' && first <= '9')
        line = line.substr(0, line.find(" #"));
    line = fields::trimmed(line.substr(0, line.find_last_not_of(" \t,;") + 1));
    row.separated = line.find_first_of(" \t,;") != std::string_view::npos;
    if (!row.separated) {
        row.marks = QString::fromUtf8(fields::unquoted(line));
        return row;
    }
    row.marks = separatedMarks(line, fields::findSeparator(line, 0));
    if (row.marks.isEmpty() && line.find_first_not_of(".# ") == std::string_view::npos)
        return {row.line, QString::fromUtf8(line), false, row.indent};
    if (row.marks.size() == 2 && marksAmong(row.marks, signAlphabet) < 2)
        row.marks.clear(); // A pair of coordinates
    return row;
}

void CharacterGrid::readLine(std::string_view line) {
    if (!m_possible || fields::trimmed(line).find_first_not_of(" \t,;") == std::string_view::npos)
        return;
    Row row = rowOf(line);
    const bool hashed = line[row.indent] == '#';
    const bool mostlyMarks = 2 * marksAmong(row.marks, u"01.# ") > row.marks.size();
    const bool continues = !m_rows.empty() && row.fits(m_rows.back()) && (m_begun || hashed);
    if (!mostlyMarks && !continues && ((m_begun && !hashed) || isDamagedRow(line)))
        noteBroken(line);
    if (mostlyMarks || continues) {
        if (m_doubtful.line == row.line - 1 && m_doubtful.fits(row) && !holdsWord(m_doubtful.marks)) {
            --m_titles;
            keep(std::exchange(m_doubtful, {}));
        }
        m_begun |= !hashed;
        keep(std::move(row));
    } else if (hashed) {
        ++m_comments;
    } else {
        // One line of numbers may give the grid's size. More of them are a list.
        const bool list = row.marks.isEmpty() && holdsOnlyNumbers(line) && std::exchange(m_sawNumbers, true);
        m_possible = !m_begun && !list && ++m_titles <= fields::titleLimit;
        m_doubtful = std::move(row);
    }
}

void CharacterGrid::noteBroken(std::string_view line) {
    if (m_brokenLine != 0)
        return;
    m_brokenLine = m_input.lineNumber();
    m_brokenText = excerpt(fields::trimmed(line));
}

void CharacterGrid::refuseIfBroken() const {
    // A narrow table of digits is more likely a list with a fault of its own.
    if (m_brokenLine != 0 && m_rows.size() > 1 && (!m_rows.back().separated || m_rows.back().marks.size() > 4))
        failAsBroken();
}

void CharacterGrid::failAsBroken() const {
    m_input.failAt(m_brokenLine,
                   "expected a row of the grid, with one character for each place, found " + m_brokenText + '.');
}

void CharacterGrid::keep(Row row) {
    m_places += row.marks.size();
    m_rows.push_back(std::move(row));
    m_possible = m_places <= placeLimit && m_rows.size() <= rowLimit;
}

qint64 CharacterGrid::count(QStringView marks) const {
    qint64 sum = 0;
    for (const Row& row : m_rows)
        sum += marksAmong(row.marks, marks);
    return sum;
}

std::optional<Listing> CharacterGrid::takeListing(bool readsAsList) {
    // Among digits, a line of # is a comment's frame.
    const auto isFrame = [](const Row& row) { return row.marks.startsWith(u'#'); };
    const bool digits = std::ranges::any_of(m_rows, [](const Row& row) {
        return !row.marks.startsWith(u'#') && 2 * marksAmong(row.marks, digitAlphabet) > row.marks.size();
    });
    if (digits)
        m_comments += static_cast<qint64>(std::erase_if(m_rows, isFrame));
    m_places = 0;
    for (const Row& row : m_rows)
        m_places += row.marks.size();

    const QStringView alphabet = digits ? digitAlphabet : signAlphabet;
    if (!m_possible || m_rows.empty() || !isPlausible(alphabet, readsAsList))
        return std::nullopt;
    if (m_brokenLine != 0)
        failAsBroken();
    checkShape(alphabet);
    return listingOf(alphabet);
}

bool CharacterGrid::isPlausible(QStringView alphabet, bool readsAsList) const {
    const qint64 others = m_places - count(alphabet) - count(u" ");
    if (readsAsList)
        return m_expected && others == 0 && m_titles == 0 && m_comments == 0;
    const Row& first = m_rows.front();
    // One row of separated digits may be a whole matrix inside one bracket.
    const bool loneNumbers = m_sawNumbers || (first.separated && alphabet == digitAlphabet);
    if (2 * others >= m_places || (m_rows.size() == 1 && (loneNumbers || !m_expected)))
        return false;
    const bool narrowTable = alphabet == digitAlphabet && first.separated && first.marks.size() <= 4;
    const bool framedComment = alphabet == signAlphabet && m_comments > 0 && count(u".") == 0;
    return m_expected || ((!narrowTable || others == 0) && !framedComment);
}

void CharacterGrid::checkShape(QStringView alphabet) const {
    const Row& first = m_rows.front();
    QString firstColumn;
    for (const Row& row : m_rows)
        firstColumn += row.marks.front();
    if (first.separated && (countsUpwards(first.marks) || countsUpwards(firstColumn)))
        m_input.failAt(first.line, "the grid's rows or columns seem to be numbered. Remove those numbers.");

    for (const Row& row : m_rows) {
        if (row.marks.contains(u' ') || row.separated != first.separated ||
            (!row.separated && row.indent != first.indent))
            m_input.failAt(row.line, QString("it is unclear whether the blanks in this grid are places. "
                                             "Write each empty place as \"%1\".")
                                         .arg(alphabet[0]));
        // People leave out the dots at a line's end. Anywhere else, a short row has lost a place.
        if (!row.fits(first) && (row.separated || alphabet == digitAlphabet))
            m_input.failAt(row.line, QString("this row of the grid has %1, but the first has %2.")
                                         .arg(countOf(row.marks.size(), "place"), QString::number(first.marks.size())));
    }
}

Listing CharacterGrid::listingOf(QStringView alphabet) const {
    constexpr int mostNamed = 8;
    Listing listing{.heldMore = true, .convention = Convention::ColumnsAndRows};
    QStringList otherMarks;
    qint64 others = 0;
    qint64 firstOther = 0;
    qsizetype width = 0;
    for (int y = 0; y < std::ssize(m_rows); ++y) {
        const Row& row = m_rows[y];
        width = std::max(width, row.marks.size());
        for (int x = 0; x < row.marks.size(); ++x) {
            if (row.marks[x] == alphabet[1]) {
                if (std::ssize(listing.cells) == amoebotLimit)
                    m_input.failAt(row.line, tooManyAmoebots());
                listing.cells.push_back({x, y});
            } else if (row.marks[x] != alphabet[0]) {
                firstOther = others++ == 0 ? row.line : firstOther;
                const QString shown = excerpt(QString(row.marks[x]).toStdString());
                if (otherMarks.size() < mostNamed && !otherMarks.contains(shown))
                    otherMarks << shown;
            }
        }
    }

    const qint64 height = std::ssize(m_rows);
    listing.notices << QString(R"(Read a grid of %1 and %2, in which "%3" is an amoebot.)")
                           .arg(countOf(width, "column"), countOf(height, "row"), alphabet.last(1));
    if (others > 0)
        listing.notices << QString("Took %1 as empty, the first in line %2: %3.")
                               .arg(countOf(others, "other character"), QString::number(firstOther),
                                    otherMarks.join(", "));
    if (width * height != m_places)
        listing.notices << "Took the ends of shorter rows as empty.";
    if (m_titles + m_comments > 0)
        listing.notices << QString("Skipped %1 of title or comment.").arg(countOf(m_titles + m_comments, "line"));
    if (m_rows.back().line - m_rows.front().line >= height)
        listing.notices << "Lines between the grid's rows do not count as rows.";
    return listing;
}

} // namespace amoeboscope
