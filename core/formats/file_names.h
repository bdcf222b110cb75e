#pragma once

#include <QString>

#include <filesystem>

/// File names that Qt alone would misread.
namespace amoeboscope {

/// Makes a user's path safe for Qt, which would read a leading colon as a resource path.
QString diskPath(const QString& path);

/// A name on Unix is any bytes, but Qt drops those that are not UTF-8. This keeps each as a lone surrogate, which no
/// real text has. Only openForReading(), AtomicFile and the functions below understand them.
QString nameFromBytes(const QByteArray& bytes);
bool hasRawBytes(const QString& path);
/// Like hasRawBytes(), but includes the working folder, since Qt makes paths absolute before it writes.
bool leadsThroughRawBytes(const QString& path);
std::filesystem::path nativePath(const QString& path);

/// For messages: with the system's separators, and raw bytes as \xe4.
QString shownPath(const QString& path);

} // namespace amoeboscope
