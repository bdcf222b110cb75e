#pragma once

#include "core/formats/atomic_file.h"

#include <amoeboscope/cell.h>

#include <array>
#include <charconv>
#include <concepts>
#include <string>

namespace amoeboscope {

/// Streams text to a device in large pieces, with numbers that ignore the locale. End with flush().
class TextOutput {
public:
    explicit TextOutput(QIODevice& device) : m_device(device) {}

    TextOutput& operator<<(std::string_view text) {
        m_buffer += text;
        if (m_buffer.size() >= pieceSize)
            flush();
        return *this;
    }

    TextOutput& operator<<(std::integral auto number) {
        std::array<char, 24> digits;
        const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
        return *this << std::string_view(digits.data(), end);
    }

    /// As a JSON pair.
    TextOutput& operator<<(Cell cell) { return *this << "[" << cell.x << ", " << cell.y << "]"; }

    /// As a JSON array, in which `writeItem` writes each element.
    void array(const auto& items, const auto& writeItem) {
        std::string_view separator;
        *this << "[";
        for (const auto& item : items) {
            *this << separator;
            writeItem(item);
            separator = ", ";
        }
        *this << "]";
    }

    void array(const auto& items) {
        array(items, [this](const auto& item) { *this << item; });
    }

    void flush() {
        writeAll(m_device, m_buffer);
        m_buffer.clear();
    }

private:
    static constexpr std::size_t pieceSize = 1 << 16;

    QIODevice& m_device;
    std::string m_buffer;
};

} // namespace amoeboscope
