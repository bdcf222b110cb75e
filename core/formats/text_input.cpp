#include "core/formats/text_input.h"

#include "core/formats/file_names.h"
#include "core/formats/signatures.h"

#include <algorithm>
#include <cerrno>
#include <cstdio>

namespace amoeboscope {
namespace {

/// The UTF-16 or UTF-32 encoding that a byte-order mark names or, without one, that zero bytes suggest.
std::optional<QStringConverter::Encoding> wideEncoding(const QByteArray& start) {
    if (const auto marked = QStringConverter::encodingForData(start))
        return *marked == QStringConverter::Utf8 ? std::nullopt : marked;
    if (start.size() >= 4 && start[0] != 0 && start[1] == 0 && start[2] != 0 && start[3] == 0)
        return QStringConverter::Utf16LE;
    if (start.size() >= 4 && start[0] == 0 && start[1] != 0 && start[2] == 0 && start[3] != 0)
        return QStringConverter::Utf16BE;
    return std::nullopt;
}

} // namespace

std::unique_ptr<QFile> openForReading(const QString& path) {
    if (path.isEmpty())
        throw FileError("The name of the file to read is empty.");
    auto file = std::make_unique<QFile>();
    file->setObjectName(shownPath(path));
    const auto failure = [&](const QString& cause) {
        return FileError(QString("Cannot read %1: %2.").arg(file->objectName(), cause));
    };
#ifdef Q_OS_UNIX
    if (hasRawBytes(path)) {
        std::FILE* stream = std::fopen(nativePath(path).c_str(), "rb");
        if (stream == nullptr || !file->open(stream, QIODevice::ReadOnly, QFile::AutoCloseHandle))
            throw failure(qt_error_string(errno));
        return file;
    }
#endif
    file->setFileName(path);
    if (file->open(QIODevice::ReadOnly))
        return file;
    // Qt's dialogs and drops have already replaced such bytes.
    if (!file->exists() && path.contains(QChar::ReplacementCharacter))
        throw failure("its name, or that of its folder, is not valid UTF-8. Rename it");
    throw failure(file->errorString());
}

TextInput::TextInput(QIODevice& device, Job job) : m_device(device), m_job(std::move(job)) {
    checkSize(device.size());
    const QByteArray signature = device.peek(signatureLength);
    const QByteArray start = signature.left(4);
    if (const QString format = pictureFormatIn(signature); !format.isEmpty())
        fail(QString("this is a picture (%1), not a list of amoebots. Import it from a file.").arg(format));
    if (start == "%PDF")
        fail("this is a PDF. Save its picture as PNG or SVG, or its coordinates as CSV.");
    if (start.startsWith("\x1f\x8b"))
        fail("this file is compressed with gzip. Unpack it first.");
    if (start == "PK\x03\x04" || start == "\xd0\xcf\x11\xe0")
        fail("this is a spreadsheet or an archive. Save the coordinates as CSV.");
    if (const auto encoding = wideEncoding(start))
        m_decoder = QStringDecoder(*encoding);
    while (peek().starts_with("\xef\xbb\xbf"))
        skip(3);
}

bool TextInput::fetch() {
    const qint64 size = m_device.size();
    m_job.checkpoint(m_bytesRead < size ? static_cast<double>(m_bytesRead) / static_cast<double>(size) : 0);
    m_piece.resize(1 << 16);
    m_position = 0;
    const qint64 count = m_device.read(m_piece.data(), m_piece.size());
    if (count < 0)
        fail(QString("reading failed: %1.").arg(m_device.errorString()));
    m_piece.resize(count);
    checkSize(m_bytesRead += count);
    if (m_decoder.isValid())
        m_piece = QString(m_decoder.decode(m_piece)).toUtf8();
    if (m_piece.contains('\0'))
        fail("this is not a text file.");
    return count > 0;
}

void TextInput::checkSize(qint64 bytes) const {
    if (bytes > fileSizeLimit)
        fail(QString("the file is larger than the limit of %1 GiB.").arg(fileSizeLimit >> 30));
}

bool TextInput::readLine(std::string& line) {
    line.clear();
    if (peek().empty())
        return false;
    ++m_lineNumber;
    for (std::string_view text = peek(); !text.empty(); text = peek()) {
        const auto end = std::ranges::find_if(text, [](char letter) { return letter == '\n' || letter == '\r'; });
        const auto length = static_cast<std::size_t>(end - text.begin());
        if (line.size() + length > lineLengthLimit)
            failAt(m_lineNumber, QString("the line is longer than the limit of %1 MiB.").arg(lineLengthLimit >> 20U));
        line += text.substr(0, length);
        skip(length);
        if (end != text.end()) {
            skip(1);
            if (*end == '\r' && peek().starts_with('\n'))
                skip(1);
            break;
        }
    }
    return true;
}

void TextInput::fail(const QString& cause) const {
    throw FileError(m_device.objectName() + ": " + cause);
}

void TextInput::failAt(qint64 line, const QString& cause) const {
    throw FileError(m_device.objectName() + ", line " + QString::number(line) + ": " + cause);
}

QString excerpt(std::string_view text) {
    constexpr std::size_t longest = 40;
    QString shown = QString::fromUtf8(text.substr(0, longest));
    for (QChar& letter : shown)
        if (!letter.isPrint())
            letter = letter.isSpace() ? ' ' : '?';
    return '"' + shown + (text.size() > longest ? "...\"" : "\"");
}

} // namespace amoeboscope
