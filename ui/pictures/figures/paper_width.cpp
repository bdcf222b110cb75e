#include "ui/pictures/figures/paper_width.h"

#include <cmath>

namespace amoeboscope {

std::optional<PaperWidth> PaperWidth::parsed(const QString& text) {
    const QString words = text.trimmed();
    for (int unit = 0; unit < std::ssize(units); ++unit) {
        if (!words.endsWith(units[unit].name, Qt::CaseInsensitive))
            continue;
        bool valid = false;
        const double value = words.chopped(2).toDouble(&valid);
        if (valid && std::isfinite(value))
            return PaperWidth{value, unit};
    }
    return {};
}

QString PaperWidth::text() const {
    return QString::number(value, 'g', 10) + units[unit].name;
}

QString PaperWidth::sizeText(double heightPerWidth) const {
    return QString("%1 × %2 %3").arg(value).arg(std::round(value * heightPerWidth * 10) / 10).arg(units[unit].name);
}

std::optional<QString> PaperWidth::fault() const {
    // A limit that was rounded in another unit still passes.
    const double centimetres = std::round(inches() * 25.4) / 10;
    if (centimetres >= leastCentimetres && centimetres <= mostCentimetres)
        return {};
    return QString("A width on paper must be from %1 to %2 cm, not %3.")
        .arg(leastCentimetres)
        .arg(mostCentimetres)
        .arg(text());
}

} // namespace amoeboscope
