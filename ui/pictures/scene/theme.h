#pragma once

#include <QColor>

#include <array>

class QPalette;

namespace amoeboscope {

inline constexpr int regionColourCount = 8;

/// The colours of a picture. There are two themes; `isDark` tells them apart.
struct Theme {
    bool isDark = false;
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
    /// The one that suits a widget's palette.
    static const Theme& of(const QPalette& palette);

    bool operator==(const Theme&) const = default;
};

/// `share` of the way from one colour to another.
QColor mixed(const QColor& from, const QColor& to, double share);
QColor withAlpha(QColor colour, double alpha);

} // namespace amoeboscope
