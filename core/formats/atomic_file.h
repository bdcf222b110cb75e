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
    /// Writes these last bytes first.
    void commit(QByteArrayView bytes = {});

private:
    AtomicFile() = default;

    std::unique_ptr<QFileDevice> m_file;
};

/// Throws FileError. Use it instead of QIODevice::write(), which on a full disk takes a part and reports no error.
void writeAll(QIODevice& device, QByteArrayView bytes);

} // namespace amoeboscope
