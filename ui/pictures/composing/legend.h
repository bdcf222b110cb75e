#pragma once

#include "ui/pictures/scene/scene.h"
#include "ui/pictures/scene/theme.h"
#include "ui/pictures/scene/viewport.h"

#include <QString>

class QPainter;

namespace amoeboscope {

struct LegendEntry {
    QString name;
    /// Identifies the swatch for paintSwatch(); opaque to other code.
    int symbol = 0;
    /// Whether the picture is so far out that it shows this as a plain colour.
    bool tint = false;
    /// The symbol of a second swatch, if the entry names a pair.
    std::optional<int> partner = {};
    /// Set if the symbol is a mark.
    MarkLook look = {};

    bool operator==(const LegendEntry&) const = default;
};

/// Names just what the picture shows, in a fixed order. It costs about as much as drawing the picture;
/// SceneRenderer::legend() has the same for free.
std::vector<LegendEntry> legendOf(Scene scene, const Viewport& viewport);

/// A sample of the entry, centred in `box`. About 22 pixels square is enough.
void paintSwatch(QPainter& painter, const QRectF& box, const LegendEntry& entry, const Theme& theme);

} // namespace amoeboscope
