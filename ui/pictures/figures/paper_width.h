#pragma once

#include <QString>

#include <array>
#include <optional>

namespace amoeboscope {

/// The width of a vector figure on paper. Text then has a fixed size, and the detail depends on the width.
struct PaperWidth {
    struct Unit {
        const char* name;
        double perInch;
    };
    /// The point is TeX's, so that what \the\columnwidth prints can be used as it is.
    static constexpr std::array<Unit, 4> units{{{"cm", 2.54}, {"mm", 25.4}, {"in", 1}, {"pt", 72.27}}};
    static constexpr int leastCentimetres = 4;
    static constexpr int mostCentimetres = 120;
    /// The resolution of the layout. At this value its thinnest lines, under half a pixel wide, still print.
    static constexpr double pixelsPerInch = 120;

    double value = 8.5;
    /// An index into `units`.
    int unit = 0;

    /// Such as "8.5cm" or "241 pt".
    static std::optional<PaperWidth> parsed(const QString& text);
    QString text() const;

    double inches() const { return value / units[unit].perInch; }
    double pixels() const { return inches() * pixelsPerInch; }
    /// Such as "8.5 × 6.2 cm".
    QString sizeText(double heightPerWidth) const;
    /// Why nothing can be laid out at this width, as a sentence for the user.
    std::optional<QString> fault() const;
};

} // namespace amoeboscope
