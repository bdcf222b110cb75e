#pragma once

#include "ui/pictures/glyphs/glyph.h"

namespace amoeboscope {

// Every mark has a pattern or an emblem of its own as well as a colour.

constexpr bool isGate(Mark mark) {
    return mark == Mark::Gate || mark == Mark::GateG || mark == Mark::GateGPrime;
}

QColor colourOf(Hue hue, const Theme& theme);
/// For shared marks only.
inline QColor markColour(Mark mark, const Theme& theme) {
    return colourOf(describe(mark).look.hue, theme);
}

/// How the patch of a mark on portals runs through its cell, joining those of the neighbours. It fits a Glyph's `part`.
struct Ribbon {
    Axis axis = Axis::X;
    bool goesForwards = false;
    bool goesBackwards = false;

    /// `portals` is the axis of the step.
    static Ribbon of(Mark mark, Axis portals, Rays neighbours);
    std::uint8_t packed() const {
        return static_cast<std::uint8_t>(along(axis) | (goesForwards ? 4 : 0) | (goesBackwards ? 8 : 0));
    }
    static Ribbon unpacked(std::uint8_t part) {
        return {static_cast<Axis>(part & 3), (part & 4) != 0, (part & 8) != 0};
    }
};

/// In units of the spacing between neighbours.
InkedPaths patchShapes(Mark mark, MarkLook look, Sectors run, Ribbon ribbon, const Theme& theme);
/// With radius 1.
InkedPaths emblemShapes(Mark mark, MarkLook look, const Theme& theme);
/// A round plate of radius 1 with a short text on it.
InkedPaths badgeShapes(const QString& text, const QColor& colour, const Theme& theme);
/// The paper's symbol, with a proper prime.
QString markSymbol(Mark mark);

} // namespace amoeboscope
