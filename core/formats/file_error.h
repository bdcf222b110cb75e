#pragma once

#include <QString>

#include <stdexcept>

namespace amoeboscope {

/// A file could not be read or written. The message is plain text for the user: it names the file, the place in it
/// and the cause.
struct FileError : std::runtime_error {
    explicit FileError(const QString& message) : std::runtime_error(message.toStdString()) {}

    QString message() const { return QString::fromUtf8(what()); }
};

} // namespace amoeboscope
