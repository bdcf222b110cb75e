#pragma once

#include <QString>

#include <filesystem>

/// File names that Qt alone would misread.
namespace amoeboscope {

/// A name from the user. Qt would take one that starts with a colon for a resource of the program.
QString diskPath(const QString& path);

/// A name on Unix is any bytes, but Qt drops those that are not UTF-8. This keeps each as a lone surrogate, which no
/// real text has. Only openForReading(), AtomicFile and the functions below understand them.
QString nameFromBytes(const QByteArray& bytes);
bool hasRawBytes(const QString& path);
/// Qt makes paths absolute before it writes, so there the name of the working folder counts too.
bool leadsThroughRawBytes(const QString& path);
std::filesystem::path nativePath(const QString& path);

/// For messages: with the system's separators, and raw bytes as \xe4.
QString shownPath(const QString& path);

} // namespace amoeboscope
