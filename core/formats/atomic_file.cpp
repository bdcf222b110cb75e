#include "core/formats/atomic_file.h"

#include "core/formats/file_names.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSaveFile>
#include <QUuid>

#include <cerrno>
#include <cstdio>

#ifdef Q_OS_UNIX
#include <unistd.h>
#endif

namespace amoeboscope {
namespace {

/// The descriptor that a name like /dev/stdout leads to. It may stand for a log that the shell appends to, and
/// opening that by name would empty it.
std::optional<int> descriptorNamedBy(const QString& path) {
    static const QRegularExpression descriptor(
        QString(R"(^/(?:dev|proc/(?:self|%1))/fd/(\d+)$)").arg(QCoreApplication::applicationPid()));
    constexpr int mostLinks = 40;
    QFileInfo link(path);
    for (int links = 0; links < mostLinks; ++links) {
        if (const auto match = descriptor.match(QDir::cleanPath(link.absoluteFilePath())); match.hasMatch())
            return match.captured(1).toInt();
        if (!link.isSymbolicLink())
            break;
        link.setFile(link.symLinkTarget());
    }
    return std::nullopt;
}

/// The system says only "Permission denied" or "No such file", even if the file is there and may be written.
std::optional<QString> faultOfFolder(const QFileInfo& target) {
    const QFileInfo folder(target.exists() ? target.canonicalPath() : target.absolutePath());
    const QString name = shownPath(folder.filePath());
    if (!folder.exists())
        return QString("the folder %1 does not exist").arg(name);
    if (!folder.isDir() || folder.isWritable() || target.isDir())
        return std::nullopt;
    return QString("the folder %1 is read-only").arg(name) +
           (target.isWritable() ? ". A file is replaced by writing a new one beside it, so that a failure loses "
                                  "nothing. Choose another folder"
                                : "");
}

FileError cannotWrite(const QString& name, const QString& cause) {
    return FileError(QString("Cannot write %1: %2.").arg(name, cause));
}

FileError writeFailure(QIODevice& device) {
    // After a partial write, only the next attempt is told that the disk is full.
    if (auto* file = qobject_cast<QFileDevice*>(&device))
        file->flush();
    return cannotWrite(device.objectName(), device.errorString());
}

#ifdef Q_OS_UNIX
/// What QSaveFile does, for a name with raw bytes, which it cannot take.
class RawNameFile : public QFile {
public:
    explicit RawNameFile(const QString& path) {
        namespace fs = std::filesystem;
        setObjectName(shownPath(path));
        std::error_code error;
        m_target = fs::weakly_canonical(nativePath(path), error);
        if (error)
            fail(error.value());
        const fs::file_status old = fs::status(m_target, error);
        if (fs::exists(old) && access(m_target.c_str(), W_OK) != 0)
            fail(errno);
        if (!fs::exists(old) || fs::is_regular_file(old))
            m_draft = m_target.parent_path() / QUuid::createUuid().toString(QUuid::Id128).toStdString();
        std::FILE* stream = m_draft.empty() ? std::fopen(m_target.c_str(), "wb") : std::fopen(m_draft.c_str(), "wbx");
        if (stream == nullptr || !QFile::open(stream, WriteOnly, AutoCloseHandle))
            fail(errno);
        if (fs::is_regular_file(old))
            fs::permissions(m_draft, old.permissions(), error);
    }

    ~RawNameFile() override {
        if (!m_draft.empty())
            std::remove(m_draft.c_str());
    }

    void commit() {
        if (!m_draft.empty() && (fsync(handle()) != 0 || std::rename(m_draft.c_str(), m_target.c_str()) != 0))
            fail(errno);
        m_draft.clear();
    }

private:
    [[noreturn]] void fail(int error) const { throw cannotWrite(objectName(), qt_error_string(error)); }

    std::filesystem::path m_target;
    std::filesystem::path m_draft;
};
#endif

} // namespace

AtomicFile::AtomicFile(const QString& path) {
    if (path.isEmpty())
        throw FileError("The name of the file to write is empty.");
#ifdef Q_OS_UNIX
    if (leadsThroughRawBytes(diskPath(path))) {
        m_file = std::make_unique<RawNameFile>(diskPath(path));
        return;
    }
#endif
    if (const std::optional<int> descriptor = descriptorNamedBy(path)) {
        auto file = std::make_unique<QFile>();
        file->setObjectName(path);
        if (!file->open(*descriptor, QIODevice::WriteOnly))
            throw writeFailure(*file);
        m_file = std::move(file);
        return;
    }
    const QFileInfo target(diskPath(path));
    if (target.exists() && !target.isFile() && !target.isDir())
        m_file = std::make_unique<QFile>(target.filePath());
    else
        m_file = std::make_unique<QSaveFile>(target.filePath());
    m_file->setObjectName(shownPath(path));
    if (!m_file->open(QIODevice::WriteOnly))
        throw cannotWrite(m_file->objectName(), faultOfFolder(target).value_or(m_file->errorString()));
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

void AtomicFile::commit(QByteArrayView bytes) {
    writeAll(*m_file, bytes);
    // QSaveFile::commit() in Qt 6.4 overlooks a failure to write its own buffer, and would keep a truncated file.
    if (m_file->error() != QFileDevice::NoError || !m_file->flush())
        throw writeFailure(*m_file);
    if (auto* temporary = qobject_cast<QSaveFile*>(m_file.get()); temporary && !temporary->commit())
        throw writeFailure(*m_file);
#ifdef Q_OS_UNIX
    if (auto* temporary = dynamic_cast<RawNameFile*>(m_file.get()))
        temporary->commit();
#endif
}

void writeAll(QIODevice& device, QByteArrayView bytes) {
    while (!bytes.isEmpty()) {
        const qint64 written = device.write(bytes.data(), bytes.size());
        if (written <= 0)
            throw writeFailure(device);
        bytes = bytes.sliced(written);
    }
}

} // namespace amoeboscope
