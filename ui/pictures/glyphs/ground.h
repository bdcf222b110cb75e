#pragma once

#include "core/simulator/marks.h"
#include "ui/pictures/scene/theme.h"

namespace amoeboscope {

/// The colour under one sector, whatever the theme. Zoomed out, wires and emblems are drawn as tints of it.
class Ground {
public:
    enum class Signal : std::uint8_t { None, Hears, Sends, Lit };
    /// Bases below these are region colours.
    static constexpr int body = regionColourCount;
    static constexpr int stray = body + 1;
    static constexpr int damaged = stray + 1;
    /// The base of a Ground that has none.
    static constexpr int absent = -1;
    static constexpr int count = 1 << 14;

    constexpr Ground() = default;
    static constexpr Ground numbered(int number) { return Ground(number); }
    static constexpr Ground ofBase(int base) { return Ground(base + 1); }
    static constexpr Ground ofMark(Mark mark) { return Ground((static_cast<int>(mark) + 1) << 4); }
    static constexpr Ground ofSignal(Signal signal) { return Ground(static_cast<int>(signal) << 10); }
    static constexpr Ground outOfFocus() { return Ground(1 << 12); }
    /// Fades the region colours, for rounds that are about wires and marks.
    static constexpr Ground asBackdrop() { return Ground(1 << 13); }

    constexpr int number() const { return m_number; }
    constexpr int base() const { return (m_number & 15) - 1; }
    constexpr bool hasMark() const { return (m_number >> 4 & 63) != 0; }
    constexpr Mark mark() const { return static_cast<Mark>((m_number >> 4 & 63) - 1); }
    constexpr Signal signal() const { return static_cast<Signal>(m_number >> 10 & 3); }
    constexpr bool dimmed() const { return (m_number >> 12 & 1) != 0; }
    constexpr bool isBackdrop() const { return m_number >> 13 != 0; }
    /// `look` is that of its mark, if it has one.
    QColor colour(const Theme& theme, MarkLook look = {}) const;

    /// Combines two Grounds, which must not set the same field.
    constexpr Ground operator|(Ground other) const { return Ground(m_number | other.m_number); }
    constexpr auto operator<=>(const Ground&) const = default;

private:
    explicit constexpr Ground(int number) : m_number(static_cast<std::uint16_t>(number)) {}

    std::uint16_t m_number = 0;
};
static_assert(markCount < 63 && Ground::damaged < 15);

using CellGround = std::array<Ground, 6>;

} // namespace amoeboscope
