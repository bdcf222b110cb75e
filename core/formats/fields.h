#pragma once

#include <optional>
#include <string>
#include <vector>

/// Takes one line of a coordinate list apart.
namespace amoeboscope::fields {

using Row = std::vector<std::string_view>;

/// Rows wider than this are no coordinate list; splitting stops there.
inline constexpr std::size_t columnLimit = 1000;
/// The most lines of title above the data.
inline constexpr int titleLimit = 100;

/// Makes the line UTF-8, and its spaces, minus signs, quotes and digits the ASCII ones.
void normalise(std::string& line);

std::string_view trimmed(std::string_view text);
/// Strips the quotes and trims the field.
std::string_view unquoted(std::string_view field);

/// Where a comment starts, or npos. A spreadsheet's "#N/A" is a bad value, not a comment.
std::size_t findComment(std::string_view line);

/// Returns ';', '\t', ',' or ' ' (any run of blanks). `usual` is the separator of earlier rows, or 0.
char findSeparator(std::string_view text, char usual);
/// Splits into fields without quotes or padding. Empty fields are kept, except at the end.
void split(std::string_view text, char separator, Row& row);

/// Ignores case.
bool isAnyOf(std::string_view field, std::initializer_list<std::string_view> words);

/// Takes a point or a comma as the decimal mark, and an exponent.
std::optional<double> number(std::string_view field);
/// Whether the field's one point or comma could separate thousands, as in "1.000".
bool looksGrouped(std::string_view field);

} // namespace amoeboscope::fields
