#include "ui/pictures/scene/theme.h"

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
        .vote = 0xc2187a,
        .highlight = 0x0b5cd5,
        .fault = 0xc81e1e,
        .regions = {0x9fbde0, 0xf5ea96, 0x6fbda6, 0xf6b796, 0xb3a5f1, 0xbfebfe, 0xecc2d1, 0xa1b766},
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
        .vote = 0xff8fd0,
        .highlight = 0x62c4ff,
        .fault = 0xff6b5e,
        .regions = {0x5a74b8, 0x9c8734, 0x24634e, 0x904824, 0x483e8e, 0x43939a, 0x763d70, 0x7a8e5c},
    };
    return theme;
}

const Theme& Theme::print() {
    static const Theme theme{
        .isPrint = true,
        .background = 0xffffff,
        .grid = 0xdcdcdc,
        .body = 0xf0f0f0,
        .ink = Qt::black,
        .quietInk = 0x404040,
        .accent = 0x8f0a47,
        .silentWire = 0x777777,
        .beep = 0xa01800,
        .vote = 0x860f56,
        .highlight = 0x0a3f9e,
        .fault = 0xa80000,
        // In greyscale these are distinct greys, all light enough for black nodes and edges to show.
        .regions = {0xafceef, 0xfbf2bf, 0x83c3af, 0xebab8c, 0x938cc4, 0xc7ecf3, 0xecc9d5, 0x9dac6f},
    };
    return theme;
}

const Theme& Theme::numbered(int number) {
    return number == 0 ? light() : number == 1 ? dark() : print();
}

const char* idOf(const Theme& theme) {
    return themeIds[theme.isPrint ? 2 : theme.isDark ? 1 : 0];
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
