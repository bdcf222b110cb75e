#pragma once

#include <QColor>

#include <array>

class QPalette;

namespace amoeboscope {

inline constexpr int regionColourCount = 8;

struct Theme {
    bool isDark = false;
    /// Amoebots are nodes joined by edges instead of hexagons, and nothing is lost in greyscale.
    bool isPrint = false;
    QColor background;
    QColor grid;
    /// An amoebot that is in no region yet.
    QColor body;
    /// Text, older cuts and outlines.
    QColor ink;
    QColor quietInk;
    /// The newest cuts.
    QColor accent;
    QColor silentWire;
    QColor beep;
    /// A beep on a voting circuit.
    QColor vote;
    /// What the user points at or selects: the lit circuit, the probe's paths, a tool's preview.
    QColor highlight;
    /// Stray parts, escaping paths and the eraser.
    QColor fault;
    /// They differ in lightness too, so that they stay apart for colour-blind eyes.
    std::array<QColor, regionColourCount> regions;

    static const Theme& light();
    static const Theme& dark();
    static const Theme& print();
    /// In the order of themeIds.
    static const Theme& numbered(int number);
    /// The one that suits a widget's palette.
    static const Theme& of(const QPalette& palette);

    bool operator==(const Theme&) const = default;
};

/// As --theme takes them.
inline constexpr std::array themeIds{"light", "dark", "print"};
const char* idOf(const Theme& theme);

/// `share` of the way from one colour to another.
QColor mixed(const QColor& from, const QColor& to, double share);
QColor withAlpha(QColor colour, double alpha);

} // namespace amoeboscope
