#include "core/formats/signatures.h"

#include <QRegularExpression>

#include <array>

namespace amoeboscope {

QString pictureFormatIn(const QByteArray& start) {
    using namespace std::string_view_literals;
    struct Signature {
        const char* format;
        qsizetype offset;
        std::string_view bytes;
    };
    static constexpr std::array<Signature, 12> signatures{{
        {"PNG", 0, "\x89PNG"},
        {"JPEG", 0, "\xff\xd8\xff"},
        {"GIF", 0, "GIF87a"},
        {"GIF", 0, "GIF89a"},
        {"TIFF", 0, "II*\0"sv},
        {"TIFF", 0, "MM\0*"sv},
        {"TIFF", 0, "II+\0"sv},
        {"WebP", 8, "WEBP"},
        {"HEIC", 4, "ftypheic"},
        {"HEIC", 4, "ftypmif1"},
        {"AVIF", 4, "ftypavif"},
        {"Photoshop", 0, "8BPS\0"sv},
    }};
    for (const auto& [format, offset, bytes] : signatures)
        if (start.mid(offset).startsWith(QByteArrayView(bytes)))
            return format;
    return {};
}

bool startsGollyPattern(std::string_view line, std::string_view nextLine) {
    static const QRegularExpression pattern(
        R"(^\s*(x\s*=\s*\d+\s*,\s*y\s*=\s*\d+\s*(,\s*rule\b|\n[\d.$]*[boA-X!][\dboA-X.$!]*\s*$))"
        R"(|[\dbo]*\$[\dbo$]*o[\dbo$]*!?\s*\n))");
    const auto start = [](std::string_view text) { return QString::fromUtf8(text.substr(0, 200)); };
    return QString(start(line) + '\n' + start(nextLine)).contains(pattern);
}

} // namespace amoeboscope
