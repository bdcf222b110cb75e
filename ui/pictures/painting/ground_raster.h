#pragma once

#include "ui/pictures/composing/composition.h"
#include "ui/pictures/painting/band.h"

#include <span>

namespace amoeboscope {

/// Writes the background and the ground straight into an image, without antialiasing: close up, a cut or a rim is drawn
/// over every visible edge.
class GroundRaster {
public:
    /// `colours` is by Ground::number(), and `size` is the image's. The arguments must outlive it.
    GroundRaster(const Composition& composition, const Structure* structure, std::span<const QRgb> colours,
                 QRgb background, double pixelRatio, QSize size);

    void fill(const Band& band) const;

private:
    void plotSpecks(QSize size);
    void sortIntoBands(int bandCount);
    void fillWithSpecks(const Band& band) const;
    void fillWithPoints(const Band& band, const std::vector<IndexRun>& runs) const;
    void fillWithHexagons(const Band& band, const std::vector<IndexRun>& runs) const;

    const Composition& m_composition;
    const Structure* m_structure;
    std::span<const QRgb> m_colours;
    QRgb m_background;
    /// In device pixels.
    Viewport m_viewport;
    /// The rows of the grid that reach into each band, from the lowest to the highest.
    std::vector<std::pair<int, int>> m_rows;
    std::vector<std::vector<IndexRun>> m_runs;
    /// Used instead of m_runs when zoomed far out: the ground of each pixel.
    std::vector<Ground> m_specks;
};

} // namespace amoeboscope
