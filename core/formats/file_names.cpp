#include "core/formats/file_names.h"

#include <QDir>

namespace amoeboscope {
namespace {

constexpr char16_t rawByteBase = 0xdc00;

bool isRawByte(const QString& path, qsizetype index) {
    const char16_t unit = path[index].unicode();
    return unit >= rawByteBase + 0x80 && unit <= rawByteBase + 0xff &&
           (index == 0 || !path[index - 1].isHighSurrogate());
}

QString workingFolder() {
#ifdef Q_OS_WIN
    return QDir::currentPath();
#else
    std::error_code unknown;
    return nameFromBytes(std::filesystem::current_path(unknown).c_str());
#endif
}

} // namespace

QString diskPath(const QString& path) {
    // "./" would not do: Qt cleans that away.
    return path.startsWith(u':') ? workingFolder() + u'/' + path : path;
}

QString nameFromBytes(const QByteArray& bytes) {
    QString name = QString::fromUtf8(bytes);
    if (name.toUtf8() == bytes)
        return name;
    name.clear();
    for (const char letter : bytes) {
        const auto byte = static_cast<unsigned char>(letter);
        name += QChar(byte < 0x80 ? byte : rawByteBase + byte);
    }
    return name;
}

bool hasRawBytes(const QString& path) {
    for (qsizetype index = 0; index < path.size(); ++index)
        if (isRawByte(path, index))
            return true;
    return false;
}

bool leadsThroughRawBytes(const QString& path) {
    return hasRawBytes(path) || (QDir::isRelativePath(path) && hasRawBytes(workingFolder()));
}

std::filesystem::path nativePath(const QString& path) {
#ifdef Q_OS_WIN
    return path.toStdWString();
#else
    std::string bytes;
    qsizetype start = 0;
    for (qsizetype index = 0; index < path.size(); ++index) {
        if (isRawByte(path, index)) {
            bytes += path.mid(start, index - start).toStdString() + static_cast<char>(path[index].cell());
            start = index + 1;
        }
    }
    return bytes + path.mid(start).toStdString();
#endif
}

QString shownPath(const QString& path) {
    QString shown;
    for (qsizetype index = 0; index < path.size(); ++index)
        shown += isRawByte(path, index) ? "\\x" + QString::number(path[index].cell(), 16) : QString(path[index]);
    return QDir::toNativeSeparators(shown);
}

} // namespace amoeboscope
