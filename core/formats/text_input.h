#pragma once

#include "core/formats/file_error.h"
#include "core/support/job.h"

#include <QFile>
#include <QStringDecoder>

#include <string>

namespace amoeboscope {

inline constexpr qint64 fileSizeLimit = qint64{1} << 30;
inline constexpr std::size_t lineLengthLimit = std::size_t{1} << 27;

/// An open file whose object name is its path, for messages. Throws FileError.
std::unique_ptr<QFile> openForReading(const QString& path);

/// The text of a device, piece by piece, so that a file is refused as soon as it breaks a limit. UTF-16 and UTF-32
/// arrive as UTF-8; other bytes arrive as they are. Messages call the device by its object name.
class TextInput {
public:
    TextInput(QIODevice& device, Job job);

    /// What has been fetched and not yet taken. Empty only at the end.
    std::string_view peek() {
        while (m_position == m_piece.size() && fetch()) {
        }
        return {m_piece.constData() + m_position, static_cast<std::size_t>(m_piece.size() - m_position)};
    }
    void skip(std::size_t bytes) { m_position += static_cast<qsizetype>(bytes); }

    /// Takes the next line without its LF, CRLF or CR. False at the end.
    bool readLine(std::string& line);
    /// The line that readLine() would take, as far as it has been fetched.
    std::string_view peekLine() {
        const std::string_view text = peek();
        return text.substr(0, text.find_first_of("\r\n"));
    }
    qint64 lineNumber() const { return m_lineNumber; }

    [[noreturn]] void fail(const QString& cause) const;
    [[noreturn]] void failAt(qint64 line, const QString& cause) const;

private:
    bool fetch();
    void checkSize(qint64 bytes) const;

    QIODevice& m_device;
    Job m_job;
    QStringDecoder m_decoder;
    QByteArray m_piece;
    qsizetype m_position = 0;
    qint64 m_bytesRead = 0;
    qint64 m_lineNumber = 0;
};

/// A piece of a file in quotes, short and printable enough for a message.
QString excerpt(std::string_view text);

} // namespace amoeboscope
