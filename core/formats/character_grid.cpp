#include "core/formats/character_grid.h"

#include "core/formats/fields.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <iterator>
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
    if (fields::isAnyOf(field, {"false", "true"}))
        return fields::isAnyOf(field, {"false"}) ? u'0' : u'1';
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

/// Whether the text has a real word. Letters that mark places, as in "#SE#", "aaa" or "xox", do not count.
bool holdsWord(const QString& text) {
    static const QRegularExpression word(R"((?![xo]{2})(\pL)(?!\1)(\p{Ll}|\p{Lo}|\pL\pL))");
    return text.contains(word);
}

/// True without any letters too, but not for a script that has no capitals.
bool inCapitals(const QString& text) {
    return std::ranges::none_of(text, [](QChar letter) { return letter.isLetter() && !letter.isUpper(); });
}

/// Such as "-----" or "#=====#".
bool isRule(const QString& text) {
    static const QRegularExpression rule(R"(^#* ?([-=*~+])\1{2,} ?#*$)");
    return text.contains(rule);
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
    if (const char first = line[row.indent];
        first >= '0' && first <= '9' && line.find_first_not_of("0# ") != std::string_view::npos)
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
    const bool continues = !m_rows.empty() && row.fits(m_rows.back()) && m_begun && !hashed;
    if (!mostlyMarks && !continues && ((m_begun && !hashed) || isDamagedRow(line)))
        noteBroken(line);
    if (mostlyMarks || continues) {
        m_begun |= !hashed;
        if (hashed)
            row.text = QString::fromUtf8(fields::trimmed(line));
        keep(std::move(row), m_rows);
        return;
    }
    if (!hashed) {
        // One line of numbers may give the grid's size. More of them are a list.
        const bool list = row.marks.isEmpty() && holdsOnlyNumbers(line) && std::exchange(m_sawNumbers, true);
        m_possible = !m_begun && !list && ++m_titles <= fields::titleLimit;
    }
    row.text = QString::fromUtf8(fields::trimmed(line));
    keep(std::move(row), m_skipped);
}

bool CharacterGrid::hasSigns() const {
    return m_possible && !m_rows.empty() && m_rows.back().line + 1 == m_input.lineNumber() &&
           m_rows.back().marks.contains(u'.');
}

void CharacterGrid::noteBroken(std::string_view line) {
    if (m_brokenLine != 0)
        return;
    m_brokenLine = m_input.lineNumber();
    m_brokenText = excerpt(fields::trimmed(line));
}

void CharacterGrid::refuseIfBroken() const {
    // A narrow table of digits is more likely a list with a fault of its own.
    if (m_brokenLine != 0 && m_rows.size() > 1 && m_rows.back().marks.size() > (m_rows.back().separated ? 4 : 1))
        failAsBroken();
}

void CharacterGrid::failAsBroken() const {
    m_input.failAt(m_brokenLine,
                   "expected a row of the grid, with one character for each place, found " + m_brokenText + '.');
}

void CharacterGrid::refuseIfTooLarge() const {
    if (m_excessLine != 0)
        m_input.failAt(m_excessLine,
                       QString("the grid has more than the limit of %1.")
                           .arg(m_places > placeLimit ? countOf(placeLimit, "place") : countOf(rowLimit, "row")));
}

void CharacterGrid::failForBlanks(qint64 line, QStringView alphabet) const {
    m_input.failAt(line, QString("it is unclear whether the blanks in this grid are places. "
                                 "Write each empty place as \"%1\".")
                             .arg(alphabet[0]));
}

void CharacterGrid::keep(Row row, std::vector<Row>& among) {
    m_places += row.marks.isEmpty() ? row.text.size() : row.marks.size();
    among.push_back(std::move(row));
    if (m_places > placeLimit || among.size() > rowLimit) {
        m_possible = false;
        m_excessLine = m_input.lineNumber();
    }
}

qint64 CharacterGrid::count(QStringView marks) const {
    qint64 sum = 0;
    for (const Row& row : m_rows)
        sum += marksAmong(row.marks, marks);
    return sum;
}

std::optional<Listing> CharacterGrid::takeListing(std::span<const Cell> listed) {
    if (!m_possible)
        return std::nullopt;
    const auto isHashed = [](const Row& row) { return row.marks.startsWith(u'#'); };
    const auto hasOnes = [&](const Row& row) {
        return !isHashed(row) && row.marks.contains(u'1') &&
               2 * marksAmong(row.marks, digitAlphabet) > row.marks.size();
    };
    const bool digits = std::ranges::any_of(m_rows, hasOnes) || (count(u"#") == 0 && count(u"0") > count(u"."));
    const QStringView alphabet = digits ? digitAlphabet : signAlphabet;
    if (digits) { // Among digits, # starts a comment.
        std::ranges::copy_if(m_rows, std::back_inserter(m_skipped), isHashed);
        std::erase_if(m_rows, isHashed);
        std::ranges::sort(m_skipped, {}, &Row::line);
    }
    takeBackRows(alphabet);
    takeBackRows(alphabet); // The rows taken back may have made more characters usual.
    m_places = 0;
    for (const Row& row : m_rows)
        m_places += row.marks.size();

    if (m_rows.empty() || !(listed.empty() ? isPlausible(alphabet) : outweighs(listed, alphabet)))
        return std::nullopt;
    if (m_brokenLine != 0)
        failAsBroken();
    for (const Row& skipped : m_skipped)
        checkSkipped(skipped, alphabet);
    checkShape(alphabet);
    return listingOf(alphabet);
}

/// Recovers skipped lines that are rows of mostly other characters, such as "#___#": they fit an adjacent row.
void CharacterGrid::takeBackRows(QStringView alphabet) {
    QSet<QChar> usual;
    for (const Row& row : m_rows)
        for (const QChar mark : row.marks)
            if (!alphabet.contains(mark))
                usual.insert(mark);
    const auto couldBeRow = [&](const Row& row) {
        if (row.marks.isEmpty() || (alphabet == digitAlphabet && row.marks[0] == u'#'))
            return false;
        const auto isUsual = [&](QChar mark) { return alphabet.contains(mark) || usual.contains(mark); };
        if (std::ranges::all_of(row.marks, isUsual))
            return true;
        const bool names = row.separated && (row.marks == "#xy" || row.marks == "#qr");
        const bool underline = isRule(row.text) && !row.text.contains(u'#');
        const bool capitals = inCapitals(row.text) && marksAmong(row.marks, alphabet) > 1;
        return !names && !underline && (capitals || !holdsWord(row.text));
    };
    const auto adjoin = [](const Row& one, const Row& other) {
        return std::abs(one.line - other.line) == 1 && one.fits(other);
    };
    if (m_rows.empty()) {
        const auto first = std::ranges::adjacent_find(m_skipped, [&](const Row& upper, const Row& lower) {
            return couldBeRow(upper) && (couldBeRow(lower) || isRule(lower.text)) && adjoin(upper, lower) &&
                   (upper.marks.contains(u'#') || lower.marks.contains(u'#'));
        });
        if (first == m_skipped.end())
            return;
        m_rows.assign(first, first + 2);
        m_skipped.erase(first, first + 2);
    }
    // Downwards, then upwards.
    for (int pass = 0; pass < 2; ++pass) {
        std::vector<Row> taken;
        std::vector<Row> left;
        for (Row& row : m_skipped) {
            const auto below = std::ranges::lower_bound(m_rows, row.line, {}, &Row::line);
            const bool belongs = (below != m_rows.end() && adjoin(row, *below)) ||
                                 (below != m_rows.begin() && adjoin(row, *std::prev(below))) ||
                                 (!taken.empty() && adjoin(row, taken.back()));
            (belongs && couldBeRow(row) ? taken : left).push_back(std::move(row));
        }
        std::ranges::move(taken, std::back_inserter(m_rows));
        std::ranges::sort(m_rows, {}, &Row::line);
        m_skipped.assign(left.rbegin(), left.rend());
    }
}

/// Refuses a title or comment that could hold amoebots.
void CharacterGrid::checkSkipped(const Row& skipped, QStringView alphabet) const {
    static const QRegularExpression digit(R"(\d)");
    const QString& text = skipped.text;
    const auto below = std::ranges::lower_bound(m_rows, skipped.line, {}, &Row::line);
    const Row& near = below == m_rows.begin() ? *below : *std::prev(below);
    const bool above = below == m_rows.begin();
    const bool between = !above && below != m_rows.end();
    const bool hashed = text.startsWith(u'#');
    const bool prose = holdsWord(text) || isRule(text);
    const bool asWide = skipped.fits(near) || (!near.separated && text.size() == near.marks.size());
    const bool marked = marksAmong(text, alphabet) > 1;

    bool doubtful = false;
    if (hashed && alphabet == digitAlphabet) {
        doubtful = skipped.fits(near) && !prose && (between || text.contains(u'1'));
    } else if (hashed) {
        const bool solid = !text.contains(u' ') && (between || marked || inCapitals(text));
        const bool walled = asWide && (solid || text.endsWith(u'#'));
        const bool remark = text.startsWith("# ") && (text.contains(digit) || !marked);
        doubtful = walled || (!prose && !remark);
        if (doubtful && text.contains(u' ') && !near.separated)
            failForBlanks(skipped.line, alphabet);
        // This could be the frame of a comment or the grid's first two rows.
        const auto isFull = [](const Row& row) { return row.marks.count(u'#') == row.marks.size(); };
        doubtful |= between && &near == &m_rows.front() && isFull(near) && isFull(*below) && near.fits(*below);
    } else {
        // A row behind a label, as in "grid = 0110"
        const QString mark = QString("[%1]").arg(alphabet);
        const QString further = (near.separated ? "[ \t,;]+" : "") + mark;
        const QRegularExpression run(QString(R"((?<![\d.#])%1(?:%2){2,}+(?!\d))").arg(mark, further));
        const QString found = run.match(text).captured();
        doubtful = marksAmong(found, alphabet) == near.marks.size() && found.contains(alphabet[1]);
        if (!prose)
            doubtful |= !above || (text.contains(alphabet[1]) && (asWide || alphabet == signAlphabet));
        doubtful |= asWide && !isRule(text) && (!above || (!text.contains(u' ') && (marked || text.contains(u'#'))));
    }
    if (doubtful)
        m_input.failAt(skipped.line, QString("%1 could be a row of the grid, or a title or comment. Give a row one "
                                             "character for each place, or remove the line.")
                                         .arg(excerpt(text.toStdString())));
}

/// Whether lines that are valid both as a list and as a grid should be read as a grid.
bool CharacterGrid::outweighs(std::span<const Cell> listed, QStringView alphabet) const {
    if (alphabet == digitAlphabet)
        return m_expected && count(alphabet) + count(u" ") == m_places && m_skipped.empty();
    // Read as a list, rows that start with # would be comments, and a line with the grid's size an amoebot.
    const auto width = static_cast<int>(m_rows.front().marks.size());
    const auto height = static_cast<int>(m_rows.size());
    const bool sized = listed.size() == 1 && (listed[0] == Cell{width, height} || listed[0] == Cell{height, width});
    // Read as a list, "0 0 # #" would be an amoebot and a comment.
    const bool zeros = std::ranges::all_of(listed,
                                           [](Cell cell) {
                                               return cell == Cell{0, 0};
                                           }) &&
                       std::ranges::any_of(m_rows, [](const Row& row) { return row.marks.startsWith(u'0'); });
    return height > 1 && count(u"#") > 0 && (sized || zeros);
}

bool CharacterGrid::isPlausible(QStringView alphabet) const {
    const qint64 others = m_places - count(alphabet) - count(u" ");
    const Row& first = m_rows.front();
    // One row of separated digits may be a whole matrix inside one bracket.
    const bool loneNumbers = m_sawNumbers || (first.separated && alphabet == digitAlphabet);
    const bool walls = alphabet == signAlphabet && m_rows.size() > 1 && count(u"#") > 0 &&
                       std::ranges::all_of(m_rows, [&](const Row& row) { return row.fits(first); });
    if ((2 * others >= m_places && !walls) || (m_rows.size() == 1 && (loneNumbers || !m_expected)))
        return false;
    const bool narrowTable = alphabet == digitAlphabet && first.separated && first.marks.size() <= 4;
    const auto isRemark = [](const Row& row) { return row.text.startsWith(u'#') && holdsWord(row.text); };
    const bool framedComment = count(u"#") == m_places && std::ranges::any_of(m_skipped, isRemark);
    return m_expected || ((!narrowTable || others == 0) && !framedComment);
}

void CharacterGrid::checkShape(QStringView alphabet) const {
    const Row& first = m_rows.front();
    QString firstColumn;
    for (const Row& row : m_rows)
        firstColumn += row.marks.front();
    if (first.separated && (countsUpwards(first.marks) || countsUpwards(firstColumn)))
        m_input.failAt(first.line, "the grid's rows or columns seem to be numbered. Remove those numbers.");

    const auto adjoinsFirst = [&](const Row& row) { return row.line + 1 == first.line && row.text.startsWith(u'#'); };
    if (first.marks == "#" && m_rows.size() > 1 && m_rows[1].marks.size() > 2 &&
        std::ranges::any_of(m_skipped, adjoinsFirst))
        m_input.failAt(first.line, "this # could be a row of the grid or an empty comment. Fill the row up with dots, "
                                   "or remove the line.");

    for (const Row& row : m_rows) {
        if (row.marks.contains(u' ') || row.separated != first.separated ||
            (!row.separated && row.indent != first.indent))
            failForBlanks(row.line, alphabet);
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

    if (listing.cells.empty())
        m_input.failAt(m_rows.front().line,
                       QString(R"(the grid that starts here has no amoebots. Write each as "1" among "0", or as "#" )"
                               R"(among ".".)"));

    const qint64 height = std::ssize(m_rows);
    listing.notices << QString(R"(Read a grid of %1 and %2, in which "%3" is an amoebot.)")
                           .arg(countOf(width, "column"), countOf(height, "row"), alphabet.last(1));
    if (others > 0)
        listing.notices << QString("Took %1 as empty, the first in line %2: %3.")
                               .arg(countOf(others, "other character"), QString::number(firstOther),
                                    otherMarks.join(", "));
    if (width * height != m_places)
        listing.notices << "Took the ends of shorter rows as empty.";
    if (!m_skipped.empty())
        listing.notices << QString("Skipped %1 of title or comment.").arg(countOf(std::ssize(m_skipped), "line"));
    if (m_rows.back().line - m_rows.front().line >= height)
        listing.notices << "Lines between the grid's rows do not count as rows.";
    return listing;
}

} // namespace amoeboscope
