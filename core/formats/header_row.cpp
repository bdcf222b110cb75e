#include "core/formats/header_row.h"

#include "core/formats/text_input.h"

#include <QRegularExpression>

#include <algorithm>

namespace amoeboscope {
namespace {

using Names = std::initializer_list<QStringView>;

/// The columns with one of these names or, failing that, those with one as a word, such as "pos_x" and "X (axial)".
std::vector<std::size_t> columnsNamed(const QStringList& names, Names wanted) {
    static const QRegularExpression betweenWords("[^a-z0-9]+");
    std::vector<std::size_t> exact;
    std::vector<std::size_t> loose;
    for (qsizetype column = 0; column < names.size(); ++column) {
        const QString name = names[column].toLower();
        const QStringList words = name.split(betweenWords);
        if (std::ranges::any_of(wanted, [&](QStringView word) { return name == word; }))
            exact.push_back(column);
        else if (std::ranges::any_of(wanted, [&](QStringView word) { return words.contains(word); }))
            loose.push_back(column);
    }
    return exact.empty() ? loose : exact;
}

std::optional<HeaderRow> pairNamed(const QStringList& names, Names first, Names second, Convention convention) {
    const std::vector<std::size_t> xs = columnsNamed(names, first);
    const std::vector<std::size_t> ys = columnsNamed(names, second);
    if (xs.empty() || ys.empty() || xs[0] == ys[0])
        return std::nullopt;
    const bool offset = names[static_cast<qsizetype>(xs[0])].contains("offset", Qt::CaseInsensitive);
    return HeaderRow{.x = xs[0],
                     .y = ys[0],
                     .columns = static_cast<std::size_t>(names.size()),
                     .ambiguous = xs.size() > 1 || ys.size() > 1,
                     .convention = offset ? Convention::ColumnsAndRows : convention};
}

} // namespace

std::optional<HeaderRow> parseHeader(const fields::Row& row) {
    constexpr std::size_t longestName = 100;
    QStringList names;
    for (const std::string_view field : row)
        names << QString::fromUtf8(field.substr(0, longestName));

    std::optional<HeaderRow> header = pairNamed(names, {u"x"}, {u"y"}, Convention::Plain);
    if (const auto axial = pairNamed(names, {u"q"}, {u"r"}, Convention::Axial)) {
        const bool both = header.has_value();
        header = axial;
        header->ambiguous |= both;
    }
    if (!header) {
        static const QRegularExpression hump("(?<=[a-z])(?=[A-Z])");
        for (QString& name : names)
            name.replace(hump, "_");
        header = pairNamed(names, {u"col", u"column"}, {u"row", u"line"}, Convention::ColumnsAndRows);
    }
    // Inside a longer name these are prose, as in "3 rows, 4 columns".
    const auto isShortForm = [](std::string_view name) {
        return fields::isAnyOf(name, {"c", "r", "cols", "rows", "columns"});
    };
    if (!header && std::ranges::count_if(row, isShortForm) == 2)
        header = pairNamed(names, {u"c", u"cols", u"columns"}, {u"r", u"rows"}, Convention::ColumnsAndRows);
    for (std::size_t column = 0; header && column < row.size(); ++column)
        if (column != header->x && column != header->y && !row[column].empty())
            header->others << excerpt(row[column]);
    return header;
}

} // namespace amoeboscope
