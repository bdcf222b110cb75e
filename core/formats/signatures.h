#pragma once

#include <QByteArray>
#include <QString>

namespace amoeboscope {

/// How many of a file's first bytes pictureFormatIn() looks at.
inline constexpr int signatureLength = 12;

/// Such as "PNG" or "WebP", whether or not it can be read here. Empty if the bytes start no known picture.
QString pictureFormatIn(const QByteArray& start);

} // namespace amoeboscope
