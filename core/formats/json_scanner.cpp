#include "core/formats/json_scanner.h"

#include <amoeboscope/cell.h>

#include <nlohmann/json.hpp>

#include <cmath>

namespace amoeboscope {
namespace {

/// Hands the parser a TextInput's characters. No string that we use leaves ASCII, so other bytes become '?' and any
/// code page will do.
struct JsonCursor {
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = std::ptrdiff_t;
    using pointer = const char*;
    using reference = char;

    TextInput* input;
    /// The parser keeps every byte since the last string or number, for its messages.
    std::size_t* held;

    char operator*() const {
        const char letter = input->peek().front();
        return static_cast<unsigned char>(letter) < 0x80 ? letter : '?';
    }
    JsonCursor& operator++() {
        if (++*held > jsonValueLimit)
            input->fail(QString("a JSON value is longer than the limit of %1 MiB.").arg(jsonValueLimit >> 20U));
        input->skip(1);
        return *this;
    }
    /// The parser only compares with the end iterator.
    bool operator==(const JsonCursor&) const { return input->peek().empty(); }
};

/// The parser's callbacks, with the names that it requires.
class JsonEvents {
public:
    using Kind = JsonValue::Kind;

    JsonEvents(TextInput& input, const std::function<void(const JsonValue&)>& visit) : m_input(input), m_visit(visit) {}

    JsonCursor cursor() { return {&m_input, &m_held}; }

    bool null() { return pass(Kind::Other); }
    bool boolean(bool) { return pass(Kind::Other); }
    bool binary(const nlohmann::json::binary_t&) { return pass(Kind::Other); }
    bool number_integer(std::int64_t number) { return pass(Kind::Number, static_cast<double>(number)); }
    bool number_unsigned(std::uint64_t number) { return pass(Kind::Number, static_cast<double>(number)); }
    bool number_float(double number, const std::string&) { return pass(Kind::Number, number); }
    bool string(const std::string& text) { return pass(Kind::String, 0, text); }
    bool start_object(std::size_t) { return enter(Kind::Object); }
    bool start_array(std::size_t) { return enter(Kind::Array); }
    bool end_object() { return leave(); }
    bool end_array() { return leave(); }
    bool key(const std::string& name) {
        m_held = 0;
        m_path.back().key = name.substr(0, 100); // No key that we use is nearly as long.
        return true;
    }

    bool parse_error(std::size_t, const std::string&, const std::exception& error) {
        // The parser's message is "[its error's name] parse error at line 1, column 2: cause; last read: 'text'".
        std::string_view cause = error.what();
        cause = cause.substr(cause.find("] ") + 2, 200);
        cause = cause.substr(0, cause.find("; last read"));
        m_input.fail(QString("this is not valid JSON: %1.").arg(QString::fromUtf8(cause)));
    }

private:
    bool pass(Kind kind, double number = 0, std::string_view text = {}) {
        if (kind == Kind::Number || kind == Kind::String)
            m_held = 0;
        if (!m_path.empty())
            ++m_path.back().index;
        m_visit({m_input, m_path, kind, number, text});
        return true;
    }

    bool enter(Kind kind) {
        if (m_path.size() == nestingLimit)
            m_input.fail(QString("the JSON is nested deeper than the limit of %1 levels.").arg(nestingLimit));
        pass(kind);
        m_path.push_back({kind == Kind::Array});
        return true;
    }

    bool leave() {
        m_path.pop_back();
        return true;
    }

    TextInput& m_input;
    const std::function<void(const JsonValue&)>& m_visit;
    std::vector<JsonStep> m_path;
    std::size_t m_held = 0;
};

} // namespace

bool JsonValue::at(std::initializer_list<std::string_view> pattern) const {
    return std::ranges::equal(path, pattern, [](const JsonStep& step, std::string_view wanted) {
        return wanted == "*" ? step.inArray : step.key == wanted;
    });
}

void JsonValue::require(Kind wanted) const {
    constexpr std::array names{"a number", "a string", "an array", "an object", "true, false or null"};
    if (kind != wanted)
        fail(QString("expected %1, found %2.").arg(names[static_cast<int>(wanted)], names[static_cast<int>(kind)]));
}

int JsonValue::integer(int least, int most) const {
    require(Kind::Number);
    if (number != std::floor(number) || number < least || number > most)
        fail(QString("expected a whole number from %1 to %2, found %3.").arg(least).arg(most).arg(number, 0, 'g', 15));
    return static_cast<int>(number);
}

int JsonValue::coordinate() const {
    return integer(-coordinateLimit, coordinateLimit);
}

void JsonValue::fail(const QString& cause) const {
    QString place;
    for (const JsonStep& step : path)
        place += step.inArray ? QString("[%1]").arg(step.index) : '.' + QString::fromStdString(step.key);
    input.fail(place.mid(place.startsWith(u'.') ? 1 : 0) + ": " + cause);
}

void scanJson(TextInput& input, const std::function<void(const JsonValue&)>& visit) {
    JsonEvents events(input, visit);
    nlohmann::json::sax_parse(events.cursor(), events.cursor(), &events);
}

} // namespace amoeboscope
