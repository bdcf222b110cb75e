#pragma once

#include "ui/narration/publishing/drawing_store.h"
#include "ui/narration/publishing/publication.h"
#include "ui/pictures/composing/composition.h"
#include "ui/pictures/scene/round_scenes.h"

#include <QJsonArray>
#include <QJsonObject>

namespace amoeboscope {

/// Paints the pictures of a web page into a store, each with the whole structure, since the reader may pan anywhere.
/// What it returns has the types of resources/web/story.js. The publication must outlive it.
class WebPictures {
public:
    explicit WebPictures(const Publication& publication);

    RoundScenes& scenes() { return m_scenes; }

    /// A Picture.
    QJsonObject ofRound(const Scene& scene);
    /// A Picture, and a Shot for a wide and for a narrow screen.
    QJsonObject ofPage(const GuidePage& page);

    /// The Box round the structure.
    QJsonArray bounds() const { return boxOf(m_bounds); }
    /// An Emblem.
    QJsonObject compass();
    /// The LegendEntry for each number in the pictures so far.
    QJsonArray legend();
    const DrawingStore& store() const { return m_store; }

private:
    QJsonObject picture(const Scene& scene, double wantedSpacing);
    QJsonObject shot(const Scene& scene, const QRectF& camera, QSizeF stage, int textSize);
    /// A Layer. `paint` draws in the pixels of `viewport`.
    QJsonObject layer(const Viewport& viewport, const std::function<void(QPainter&)>& paint);
    QJsonArray boxOf(const QRectF& plane) const;

    const Publication& m_publication;
    /// Its centre is the page's origin, since a browser lacks the precision for large coordinates.
    QRectF m_bounds;
    RoundScenes m_scenes;
    Composer m_composer;
    DrawingStore m_store;
    std::vector<LegendEntry> m_legend;
};

} // namespace amoeboscope
