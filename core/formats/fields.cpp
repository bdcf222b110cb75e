#include "core/formats/fields.h"

#include <QString>
#include <QStringDecoder>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace amoeboscope::fields {
namespace {

constexpr std::size_t none = std::string_view::npos;
/// Ctrl+Z ends files that went through DOS tools.
constexpr std::string_view blanks = " \t\v\f\x1a";

bool among(char letter, std::string_view letters) {
    return std::ranges::find(letters, letter) != letters.end();
}

std::size_t findUnquoted(std::string_view text, std::string_view letters) {
    bool quoted = false;
    for (std::size_t index = 0; index < text.size(); ++index) {
        quoted ^= text[index] == '"';
        if (!quoted && among(text[index], letters))
            return index;
    }
    return none;
}

/// Also maps the dashes and quotes of the Windows code pages.
QChar plainForm(QChar letter) {
    if (QStringView(u"\u2010\u2011\u2012\u2013\u2014\u2212\x96\x97").contains(letter))
        return '-';
    if (QStringView(u"\u201c\u201d\u201e\x84\x93\x94").contains(letter))
        return '"';
    if (QStringView(u"\u2018\u2019\x91\x92").contains(letter))
        return '\'';
    if (letter.unicode() >= 0xff01 && letter.unicode() <= 0xff5e) // Full-width ASCII
        return QChar(letter.unicode() - 0xff01 + '!');
    return letter != '\t' && letter.isSpace() ? ' ' : letter;
}

} // namespace

void normalise(std::string& line) {
    if (std::ranges::all_of(line, [](unsigned char letter) { return letter < 0x80; }))
        return;
    QStringDecoder utf8(QStringDecoder::Utf8, QStringDecoder::Flag::Stateless);
    QString text = utf8.decode(line);
    if (utf8.hasError())
        text = QString::fromLatin1(QByteArrayView(line));
    text.removeIf([](QChar letter) { return letter.category() == QChar::Other_Format; });
    std::ranges::transform(text, text.begin(), plainForm);
    line = text.toStdString();
}

std::string_view trimmed(std::string_view text) {
    while (!text.empty() && among(text.front(), blanks))
        text.remove_prefix(1);
    while (!text.empty() && among(text.back(), blanks))
        text.remove_suffix(1);
    return text;
}

std::string_view unquoted(std::string_view field) {
    field = trimmed(field);
    if (field.size() >= 2 && among(field.front(), "\"'") && field.back() == field.front())
        return trimmed(field.substr(1, field.size() - 2));
    return field;
}

std::size_t findComment(std::string_view line) {
    static constexpr std::array spreadsheetErrors{"#N/A", "#DIV/0!", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"};
    const std::size_t start = findUnquoted(line, "#");
    const auto startsThere = [&](const char* error) { return line.substr(start).starts_with(error); };
    return start == none || std::ranges::any_of(spreadsheetErrors, startsThere) ? none : start;
}

char findSeparator(std::string_view text, char usual) {
    if (usual != 0 && usual != ' ' && findUnquoted(text, {&usual, 1}) != none)
        return usual;
    // A separator at the end of the row, as in "1, 2;", is ignored.
    text = trimmed(text.substr(0, text.find_last_not_of(" \t,;") + 1));
    if (findUnquoted(text, ";") != none)
        return ';';
    if (const std::size_t tab = findUnquoted(text, "\t"); tab != none && !trimmed(text.substr(0, tab)).ends_with(','))
        return '\t';
    return findUnquoted(text, ",") != none ? ',' : ' ';
}

void split(std::string_view text, char separator, Row& row) {
    row.clear();
    if (separator != ';')
        text = text.substr(0, text.find_last_not_of(" \t,;") + 1);
    while (!text.empty() && row.size() <= columnLimit) {
        if (separator == ' ')
            text = trimmed(text);
        const std::size_t end = findUnquoted(text, separator == ' ' ? blanks : std::string_view(&separator, 1));
        row.push_back(unquoted(text.substr(0, end)));
        text.remove_prefix(end == none ? text.size() : end + 1);
    }
    while (text.empty() && !row.empty() && row.back().empty())
        row.pop_back();
}

bool isAnyOf(std::string_view field, std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(words, [&](std::string_view word) {
        return QLatin1String(QByteArrayView(field)).compare(QLatin1String(QByteArrayView(word)), Qt::CaseInsensitive) ==
               0;
    });
}

std::optional<double> number(std::string_view field) {
    int whole = 0;
    const auto [end, error] = std::from_chars(field.data(), field.data() + field.size(), whole);
    if (error == std::errc() && end == field.data() + field.size())
        return whole;
    std::string withPoint;
    if (const std::size_t comma = field.find(','); comma != none)
        field = withPoint.assign(field).replace(comma, 1, ".");
    // Unlike strtod this ignores the locale, and libc++ has no from_chars for doubles.
    bool valid = false;
    const double value = QByteArrayView(field).toDouble(&valid);
    if (!valid || !std::isfinite(value))
        return std::nullopt;
    return value;
}

bool looksGrouped(std::string_view field) {
    if (field.starts_with('-') || field.starts_with('+'))
        field.remove_prefix(1);
    const std::size_t mark = field.find_first_of(".,");
    return mark >= 1 && mark <= 3 && field.size() == mark + 4 && field.front() != '0' &&
           field.find_first_not_of("0123456789", mark + 1) == none;
}

} // namespace amoeboscope::fields
