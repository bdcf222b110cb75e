#pragma once

#include "core/grid/structure.h"
#include "core/simulator/losses.h"

#include <QString>

#include <optional>

namespace amoeboscope {

/// A Mute by its cell, written as ROUND:X,Y.
struct SavedMute {
    int round = 1;
    Cell cell;

    static std::optional<SavedMute> parsed(const QString& text);
    QString text() const;

    friend constexpr auto operator<=>(const SavedMute&, const SavedMute&) = default;
};

/// Losses as users and files give them.
struct SavedLosses {
    std::set<SavedMute> mutes = {};
    double rate = 0;

    /// Converts cells to amoebot indices. The muted cells must be part of the structure.
    Losses on(const Structure& structure) const;
    bool any() const { return rate > 0 || !mutes.empty(); }

    bool operator==(const SavedLosses&) const = default;
};

} // namespace amoeboscope
