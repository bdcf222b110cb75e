#include "core/formats/signatures.h"

#include <array>
#include <string_view>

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

} // namespace amoeboscope
