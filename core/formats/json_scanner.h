#pragma once

#include "core/formats/text_input.h"

#include <span>

namespace amoeboscope {

inline constexpr std::size_t nestingLimit = 64;
inline constexpr std::size_t jsonValueLimit = std::size_t{1} << 22;

/// One level of the way from a JSON document's root to a value: a key of an object or an index of an array.
struct JsonStep {
    bool inArray = false;
    qint64 index = -1;
    std::string key = {};
};

/// The value that the scanner is at. An array or object is visited before its contents.
struct JsonValue {
    enum class Kind { Number, String, Array, Object, Other };

    const TextInput& input;
    std::span<const JsonStep> path;
    Kind kind;
    double number = 0;
    std::string_view text = {};

    /// Whether the path is this one, in which "*" stands for any index.
    bool at(std::initializer_list<std::string_view> pattern) const;
    qint64 index() const { return path.back().index; }

    /// These throw a FileError that names the path.
    void require(Kind wanted) const;
    int integer(int least, int most) const;
    int coordinate() const;
    [[noreturn]] void fail(const QString& cause) const;
};

/// Shows `visit` every value of a JSON document in order, without ever holding the document.
void scanJson(TextInput& input, const std::function<void(const JsonValue&)>& visit);

} // namespace amoeboscope
