#include "core/formats/header_row.h"

#include "core/formats/text_input.h"

#include <QRegularExpression>

namespace amoeboscope {
namespace {

/// The columns named `letter` or, failing that, those with it as a word, such as "pos_x" and "X (axial)".
std::vector<std::size_t> columnsNamed(const QStringList& names, const QString& letter) {
    static const QRegularExpression betweenWords("[^a-z0-9]+");
    std::vector<std::size_t> exact;
    std::vector<std::size_t> loose;
    for (qsizetype column = 0; column < names.size(); ++column) {
        if (names[column] == letter)
            exact.push_back(column);
        else if (names[column].split(betweenWords).contains(letter))
            loose.push_back(column);
    }
    return exact.empty() ? loose : exact;
}

} // namespace

std::optional<HeaderRow> parseHeader(const fields::Row& row) {
    constexpr std::size_t longestName = 100;
    QStringList names;
    for (const std::string_view field : row)
        names << QString::fromUtf8(field.substr(0, longestName)).toLower();

    std::optional<HeaderRow> header;
    for (const auto& [first, second] : {std::pair{"x", "y"}, {"q", "r"}}) {
        const std::vector<std::size_t> xs = columnsNamed(names, first);
        const std::vector<std::size_t> ys = columnsNamed(names, second);
        if (!xs.empty() && !ys.empty() && xs[0] != ys[0])
            header = HeaderRow{xs[0], ys[0], row.size(), {}, header || xs.size() > 1 || ys.size() > 1};
    }
    for (std::size_t column = 0; header && column < row.size(); ++column)
        if (column != header->x && column != header->y && !row[column].empty())
            header->others << excerpt(row[column]);
    return header;
}

} // namespace amoeboscope
