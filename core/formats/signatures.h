#pragma once

#include <QByteArray>
#include <QString>

#include <string_view>

namespace amoeboscope {

/// How many of a file's first bytes pictureFormatIn() looks at.
inline constexpr int signatureLength = 12;

/// Such as "PNG" or "WebP", whether or not it can be read here. Empty if the bytes start no known picture.
QString pictureFormatIn(const QByteArray& start);

/// Whether a pattern in Golly's run-length encoding starts with this line, such as "x = 3, y = 3, rule = B2/S34H".
bool startsGollyPattern(std::string_view line, std::string_view nextLine);

} // namespace amoeboscope
