#include "core/formats/saved_losses.h"

namespace amoeboscope {

std::optional<SavedMute> SavedMute::parsed(const QString& text) {
    std::array<bool, 3> valid{};
    const QString place = text.section(':', 1);
    const SavedMute mute{text.section(':', 0, 0).toInt(&valid[0]),
                         {place.section(',', 0, 0).toInt(&valid[1]), place.section(',', 1).toInt(&valid[2])}};
    if (valid != std::array{true, true, true} || mute.round < 1)
        return std::nullopt;
    return mute;
}

QString SavedMute::text() const {
    return QString("%1:%2,%3").arg(round).arg(cell.x).arg(cell.y);
}

Losses SavedLosses::on(const Structure& structure) const {
    Losses losses{.rate = rate};
    for (const SavedMute mute : mutes)
        losses.mutes.insert({mute.round, structure.find(mute.cell)});
    return losses;
}

} // namespace amoeboscope
