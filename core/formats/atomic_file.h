#pragma once

#include "core/formats/file_error.h"

#include <QFileDevice>

#include <memory>

namespace amoeboscope {

/// A file that appears whole at commit() or not at all; until then an older file of that name stays as it was.
/// Pipes and devices cannot be replaced, so they are written directly. Every failure is a FileError.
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
