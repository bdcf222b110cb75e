#pragma once

#include "core/formats/structure_file.h"

#include <QBuffer>

namespace amoeboscope::testing {

/// Some bytes as an open device named "input".
class InputBytes : public QBuffer {
public:
    explicit InputBytes(const QByteArray& bytes) {
        setObjectName("input");
        setData(bytes);
        QBuffer::open(ReadOnly);
    }
};

inline StructureFile parsed(const QByteArray& bytes, std::optional<GridLayout> layout = {}) {
    InputBytes input(bytes);
    return readStructure(input, {}, layout);
}

/// The message of the FileError that `action` throws.
inline QString refusalOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const FileError& error) {
        return error.message();
    }
    return "Nothing was refused.";
}

inline QString refusalOf(const QByteArray& bytes) {
    return refusalOf([&] { parsed(bytes); });
}

/// JSON is written with single quotes in these tests, since moc cannot read raw strings.
inline QByteArray json(QByteArray text) {
    return text.replace('\'', '"');
}

} // namespace amoeboscope::testing
