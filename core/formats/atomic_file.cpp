#include "core/formats/atomic_file.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

namespace amoeboscope {

AtomicFile::AtomicFile(const QString& path) {
    if (path.isEmpty())
        throw FileError("The name of the file to write is empty.");
    const QFileInfo target(path);
    if (target.exists() && !target.isFile() && !target.isDir())
        m_file = std::make_unique<QFile>(path);
    else
        m_file = std::make_unique<QSaveFile>(path);
    m_file->setObjectName(QDir::toNativeSeparators(path));
    if (!m_file->open(QIODevice::WriteOnly))
        throw writeFailure(*m_file);
}

AtomicFile AtomicFile::standardOutput() {
    auto file = std::make_unique<QFile>();
    file->setObjectName("standard output");
    if (!file->open(stdout, QIODevice::WriteOnly))
        throw writeFailure(*file);
    AtomicFile output;
    output.m_file = std::move(file);
    return output;
}

void AtomicFile::commit() {
    // QSaveFile::commit() in Qt 6.4 overlooks a failure to write its own buffer, and would keep a truncated file.
    if (m_file->error() != QFileDevice::NoError || !m_file->flush())
        throw writeFailure(*m_file);
    if (auto* temporary = qobject_cast<QSaveFile*>(m_file.get()); temporary && !temporary->commit())
        throw writeFailure(*m_file);
}

FileError writeFailure(const QIODevice& device) {
    return FileError(QString("Cannot write %1: %2.").arg(device.objectName(), device.errorString()));
}

} // namespace amoeboscope
