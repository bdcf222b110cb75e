#include "core/formats/titles.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace amoeboscope::titles {
namespace {

/// In `pattern`, N stands for a number and P for a pair of them.
QRegularExpression withNumbers(QString pattern) {
    pattern.replace('P', R"(N[\s,;]+N)").replace('N', R"((?:["']?[-+]?\d+(?:\.\d*+)?+(?:e[-+]?\d+)?+["']?))");
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption);
}

/// The start of the line, which is enough to classify it. A scalar such as "np.int64(3)" becomes its number.
QString startOfTitle(std::string_view line) {
    static const QRegularExpression scalar = withNumbers(R"(\bn(?:p|umpy)\.\w+\((N)\))");
    return QString::fromUtf8(fields::trimmed(line).substr(0, 1000)).replace(scalar, R"(\1)");
}

} // namespace

bool listsAmoebots(std::string_view line) {
    static const std::array forms{
        withNumbers(R"([(\[{]\s*P[^()\[\]{}]*[)\]}][\s,;]*[\w.]*[(\[{]\s*P)"), // Two tuples
        withNumbers(R"([(\[{]\s*[(\[{]\s*P)"),                                 // A list's first tuple
        withNumbers(R"([(\[{]\s*P\s*[)\]}]\s*:)"),                             // A dictionary's key
        withNumbers(R"(\[\s*P\s*;\s*P)"),                                      // MATLAB's rows
        withNumbers(R"(^\W*[xq]["']?\s*[=:]\s*N[\s,;]+["']?[yr]["']?\s*[=:]\s*N)"),
    };
    const QString text = startOfTitle(line);
    return std::ranges::any_of(forms, [&](const QRegularExpression& form) { return text.contains(form); });
}

bool couldBeRow(std::string_view line, const fields::Row& row) {
    const auto words = std::ranges::count_if(row, [](std::string_view field) { return !fields::number(field); });
    const auto belongsInTable = [](std::string_view field) {
        return fields::isAnyOf(field, {"id", "x", "y", "q", "r", "col", "column", "row", "nan", "none", "null", "na"});
    };
    static const QRegularExpression writtenDate(R"(\pL{3}\.? \d\d?, (19|20)\d\d$)");
    const QString text = startOfTitle(line);
    if (fields::number(row[0]) || (words == 1 && row.size() > 1 && !text.contains(writtenDate)) ||
        (row.size() == 2 && std::ranges::any_of(row, belongsInTable)))
        return true;

    static const QRegularExpression dateOrMeasure(
        R"(\b(19|20)\d\d\b|\b(size|shape|dimensions?|origin|cent(re|er)|range|version)\b)",
        QRegularExpression::CaseInsensitiveOption);
    static const std::array forms{
        withNumbers(R"(^[^\w\s]*\s*P(?![\w:/-]))"),            // (1, 0) is the leader
        withNumbers(R"(^\W*\d+\W+\d+\W*$)"),                   // 1|0
        withNumbers(R"([\s,;:=]P[\s,;]*$)"),                   // The leader 1 0
        withNumbers(R"([:=]\s*[\w.]*[(\[{]\s*P)"),             // leader = (1, 0)
        withNumbers(R"([(\[{]\s*P\s*([)\]}]\s*[,;]|[,;]?)$)"), // Cells (1, 0),
    };
    return !text.contains(dateOrMeasure) &&
           std::ranges::any_of(forms, [&](const QRegularExpression& form) { return text.contains(form); });
}

} // namespace amoeboscope::titles
