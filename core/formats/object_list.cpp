#include "core/formats/object_list.h"

#include "core/formats/header_row.h"
#include "core/formats/json_scanner.h"

#include <algorithm>
#include <utility>

namespace amoeboscope {
namespace {

class ObjectListReader {
public:
    explicit ObjectListReader(const TextInput& input) : m_input(input) {}

    void see(const JsonValue& value) {
        if (value.path.size() == 1) {
            value.require(JsonValue::Kind::Object);
            closeObject();
            if (value.index() == amoebotLimit)
                m_input.fail(tooManyAmoebots());
            m_open = true;
        } else if (value.path.size() == 2) {
            if (m_members.size() == fields::columnLimit)
                value.fail(QString("there are more than the limit of %1.").arg(countOf(fields::columnLimit, "key")));
            const bool isNumber = value.kind == JsonValue::Kind::Number;
            // Tools that turn CSV into JSON leave the numbers in quotes.
            m_members.push_back({value.path[1].key, isNumber ? value.number : fields::number(value.text)});
        }
    }

    Listing takeListing() {
        closeObject();
        return std::move(m_listing);
    }

private:
    struct Member {
        std::string key;
        std::optional<double> number;
    };

    void closeObject() {
        if (!std::exchange(m_open, false))
            return;
        if (m_listing.cells.empty())
            chooseKeys();
        m_listing.cells.push_back({coordinate(m_xKey), coordinate(m_yKey)});
        m_listing.heldMore |= m_members.size() > 2;
        m_members.clear();
    }

    void chooseKeys() {
        fields::Row keys;
        for (const Member& member : m_members)
            keys.emplace_back(member.key);
        const std::optional<HeaderRow> header = parseHeader(keys);
        if (!header)
            fail(R"(it has no keys for the coordinates: "x" and "y", "q" and "r", or "col" and "row".)");
        if (header->ambiguous)
            fail("it has more than one pair of coordinates. Keep x, y or q, r.");
        m_xKey = keys[header->x];
        m_yKey = keys[header->y];
        m_listing.convention = header->convention;
        if (!header->others.empty())
            m_listing.notices << QString("Left out %1: %2.")
                                     .arg(countOf(header->others.size(), "key"), header->others.mid(0, 8).join(", "));
    }

    int coordinate(const std::string& key) const {
        const auto count = std::ranges::count(m_members, key, &Member::key);
        if (count != 1)
            fail(excerpt(key) + (count == 0 ? " is missing." : " stands twice."));
        const std::optional<double> number = std::ranges::find(m_members, key, &Member::key)->number;
        if (!number || !isCoordinate(*number))
            fail(excerpt(key) + QString(" is not a whole number from -%1 to %1.").arg(coordinateLimit));
        return static_cast<int>(*number);
    }

    [[noreturn]] void fail(const QString& cause) const {
        m_input.fail(QString("object [%1]: ").arg(m_listing.cells.size()) + cause);
    }

    const TextInput& m_input;
    Listing m_listing;
    bool m_open = false;
    std::vector<Member> m_members;
    std::string m_xKey;
    std::string m_yKey;
};

} // namespace

Listing readObjectList(TextInput& input) {
    ObjectListReader reader(input);
    scanJson(input, [&](const JsonValue& value) { reader.see(value); });
    return reader.takeListing();
}

} // namespace amoeboscope
