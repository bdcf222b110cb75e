#include "core/formats/python_text.h"

#include "core/formats/header_row.h"

#include <QRegularExpression>

#include <algorithm>

namespace amoeboscope::python {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

bool startsName(char letter) {
    return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') || letter == '_';
}

/// The length of the name or number that the text starts with.
std::size_t wordLength(std::string_view text) {
    const auto inWord = [](char letter) {
        return startsName(letter) || (letter >= '0' && letter <= '9') || letter == '.';
    };
    return static_cast<std::size_t>(std::ranges::find_if_not(text, inWord) - text.begin());
}

/// Up to the comma or bracket that ends an argument.
std::size_t argumentLength(std::string_view text) {
    int depth = 0;
    const auto ends = [&](char letter) {
        depth += (letter == '(' || letter == '[') - (letter == ')' || letter == ']');
        return depth < 0 || (depth == 0 && letter == ',');
    };
    return static_cast<std::size_t>(std::ranges::find_if(text, ends) - text.begin());
}

/// A dtype with fields may name y before x, so only the usual orders can be left out.
bool describesArray(std::string_view name, std::string_view value) {
    return fields::isAnyOf(name, {"dtype", "shape", "device", "maxlen"}) &&
           (!value.starts_with('[') || value.starts_with("[('x'") || value.starts_with("[('q'"));
}

fields::Row fieldsOf(std::string_view line) {
    fields::Row row;
    fields::split(line, fields::findSeparator(line, 0), row);
    return row;
}

} // namespace

std::size_t labelLength(std::string_view line) {
    // A label has no separator outside brackets, or a table's row could pass for one.
    static const QRegularExpression label(R"(^(?:(?&text)*?(?:=|<-|:)\s*(?=(?&list)|(?:(?&open))+$))"
                                          R"(|(?&text)+?\s(?=(?&list))))"
                                          R"((?(DEFINE))"
                                          R"((?<text>(?!\d\s+-?\d)[^,;\t"()\[\]{}]|(?<=\w|In )(?&index)))"
                                          R"((?<index>\[(?:\d*|[A-Za-z](?:[\w., ]|(?&index))*)\]))"
                                          R"((?<open>[\w.]*[(\[{]\s*))"
                                          R"((?<list>(?&open){2,}+(?:["']?[-+\d]|["']?\w+["']?[=:]|True|False))"
                                          R"(|(?&open)[-+\d][^()]*\),\s*(?:$|(?&open)))))");
    const QRegularExpressionMatch match = label.match(QString::fromLatin1(QByteArrayView(line.substr(0, 300))));
    const auto length = static_cast<std::size_t>(match.capturedLength());
    return fields::trimmed(line.substr(0, length)).empty() ? 0 : length;
}

std::string_view calledName(std::string_view line) {
    line = fields::trimmed(line);
    const std::size_t length = wordLength(line);
    return line.substr(0, length > 0 && startsName(line[0]) && line.substr(length).starts_with('(') ? length : 0);
}

std::string withoutNames(std::string_view line) {
    std::string plain;
    while (!line.empty()) {
        const std::string_view word = line.substr(0, std::max<std::size_t>(wordLength(line), 1));
        line.remove_prefix(word.size());
        if (startsName(word[0]) && line.starts_with('(')) {
            const std::size_t end = line.substr(0, 40).find(')');
            const bool numpy = word.starts_with("np.") || word.starts_with("numpy.");
            if (numpy && end != nowhere && line.substr(1, end - 1).find_first_of(",([") == nowhere) {
                plain += line.substr(1, end - 1);
                line.remove_prefix(end + 1);
            }
        } else if (line.starts_with('=') && describesArray(word, line.substr(1))) {
            line.remove_prefix(argumentLength(line));
        } else {
            plain += word;
        }
    }
    return plain;
}

std::optional<NamedValues> namedValues(std::string_view tuple) {
    if (tuple.find('=') == nowhere && tuple.find(':') == nowhere)
        return std::nullopt;
    NamedValues named;
    for (const std::string_view field : fieldsOf(tuple)) {
        const std::size_t mark = field.find_first_of("=:");
        if (mark == nowhere)
            return std::nullopt;
        named.names.append(field.substr(0, mark)).append(",");
        named.values.append(field.substr(mark + 1)).append(",");
    }
    return parseHeader(fieldsOf(named.names)) ? std::optional(named) : std::nullopt;
}

bool holdsEllipsis(std::string_view line) {
    constexpr std::string_view around = " \t,;()[]{}";
    for (const std::string_view dots : {"..", "\xe2\x80\xa6"}) {
        for (std::size_t start = line.find(dots); start != nowhere;) {
            const std::size_t end = std::min(line.find_first_not_of('.', start + dots.size()), line.size());
            if ((start == 0 || around.find(line[start - 1]) != nowhere) &&
                (end == line.size() || around.find(line[end]) != nowhere))
                return true;
            start = line.find(dots, end);
        }
    }
    return false;
}

bool isSummaryRow(std::string_view line) {
    return holdsEllipsis(line) && line.find_first_not_of("0123456789+-.e \t,;()[]{}\xe2\x80\xa6") == nowhere;
}

bool hasIndex(std::string_view header, std::string_view row) {
    if (header.starts_with(' ')) // The columns end flush.
        return header.size() == row.size() && !row.starts_with("  ") &&
               fieldsOf(row).size() == fieldsOf(header).size() + 1;
    const fields::Row names = fieldsOf(header);
    const fields::Row values = fieldsOf(row);
    return !names.empty() && names[0].empty() && names.size() == values.size() && !values[0].empty();
}

bool numbersColumns(std::string_view line) {
    fields::Row names = fieldsOf(line);
    std::erase(names, "");
    int next = 0;
    return names.size() > 1 &&
           std::ranges::all_of(names, [&](std::string_view name) { return name == std::to_string(next++); });
}

std::string_view withoutIndex(std::string_view row) {
    row = fields::trimmed(row);
    const std::size_t end = row.find(fields::findSeparator(row, 0));
    return end == nowhere ? row : fields::trimmed(row.substr(end + 1));
}

} // namespace amoeboscope::python
