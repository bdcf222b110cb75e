#pragma once

#include "core/formats/saved_setup.h"
#include "ui/pictures/scene/viewport.h"

#include <algorithm>

namespace amoeboscope {

inline SavedView savedViewOf(const Viewport& viewport) {
    const double y = -viewport.centre.y() / rowHeight;
    const QSize size = viewport.size.toSize().expandedTo({1, 1});
    return {viewport.centre.x() - y / 2, y, viewport.spacing, size.width(), size.height()};
}

/// At another `size` it is zoomed to hold all that the view held.
inline Viewport viewportOf(const SavedView& view, std::optional<QSizeF> size = {}) {
    const QSizeF room = size.value_or(QSizeF(view.width, view.height));
    const double spacing = view.spacing * std::min(room.width() / view.width, room.height() / view.height);
    return {room,
            {view.x + view.y / 2, -view.y * rowHeight},
            std::clamp(spacing, Viewport::leastSpacing, Viewport::greatestSpacing)};
}

} // namespace amoeboscope
