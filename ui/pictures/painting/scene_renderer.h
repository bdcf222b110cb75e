#pragma once

#include "ui/pictures/composing/legend.h"

#include <QImage>

namespace amoeboscope {

/// Draws what paintScene() draws, but fast, from cached sprites. For one thread at a time.
class SceneRenderer {
public:
    SceneRenderer();
    ~SceneRenderer();

    /// Fills viewport.rect(), background included, at the pixel ratio of the painter's device.
    void paint(QPainter& painter, const Scene& scene, const Viewport& viewport, const Theme& theme);

    /// The picture, valid until the next call. Asking for the same one again costs nothing.
    const QImage& render(const Scene& scene, const Viewport& viewport, const Theme& theme, double pixelRatio = 1,
                         bool transparent = false);

    /// What the last picture shows.
    std::vector<LegendEntry> legend() const;

private:
    struct Data;
    std::unique_ptr<Data> m_data;
};

} // namespace amoeboscope
