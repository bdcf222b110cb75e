#pragma once

#include "core/formats/file_error.h"

#include <QFileDevice>

#include <memory>

namespace amoeboscope {

/// A file that appears whole at commit() or not at all; until then an older file of that name stays as it was.
/// Pipes, devices and /dev/stdout cannot be replaced, so they are written directly. Failures are FileErrors.
class AtomicFile {
public:
    explicit AtomicFile(const QString& path);
    static AtomicFile standardOutput();

    QIODevice& device() { return *m_file; }
    void commit();

private:
    AtomicFile() = default;

    std::unique_ptr<QFileDevice> m_file;
};

/// The error for a device that has just failed to take data.
FileError writeFailure(const QIODevice& device);

} // namespace amoeboscope
