#include "ui/scene/theme.h"

#include <QPalette>

namespace amoeboscope {

const Theme& Theme::light() {
    static const Theme theme{
        .isDark = false,
        .background = 0xfbfbf9,
        .grid = 0xe2e4e6,
        .body = 0xd5dfea,
        .ink = 0x222b38,
        .quietInk = 0x66707e,
        .accent = 0xb80f5c,
        .silentWire = 0x5a6678,
        .beep = 0xf25a00,
        .highlight = 0x0b5cd5,
        .fault = 0xc81e1e,
        .regions = {0x92abc9, 0xeae58d, 0x69b79f, 0xefb28e, 0xc5b8fd, 0xb3e9fe, 0xedc1cd, 0xa5af5b},
    };
    return theme;
}

const Theme& Theme::dark() {
    static const Theme theme{
        .isDark = true,
        .background = 0x15181e,
        .grid = 0x272c35,
        .body = 0x323c4b,
        .ink = 0xe9edf3,
        .quietInk = 0x9aa5b4,
        .accent = 0xff7ab8,
        .silentWire = 0xa3afc0,
        .beep = 0xffc531,
        .highlight = 0x62c4ff,
        .fault = 0xff6b5e,
        .regions = {0x4a7aab, 0x8c7435, 0x164934, 0x65340c, 0x403973, 0x617c76, 0x644160, 0x646742},
    };
    return theme;
}

const Theme& Theme::of(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128 ? dark() : light();
}

QColor mixed(const QColor& from, const QColor& to, double share) {
    const auto channel = [share](int a, int b) { return qRound(a + (b - a) * share); };
    return {channel(from.red(), to.red()), channel(from.green(), to.green()), channel(from.blue(), to.blue())};
}

QColor withAlpha(QColor colour, double alpha) {
    colour.setAlphaF(static_cast<float>(alpha));
    return colour;
}

} // namespace amoeboscope
