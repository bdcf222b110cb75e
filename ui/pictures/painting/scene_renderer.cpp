#include "ui/pictures/painting/scene_renderer.h"

#include "core/support/parallel.h"
#include "ui/pictures/painting/ground_raster.h"
#include "ui/pictures/painting/sprite.h"

#include <QPainter>
#include <QtMath>

#include <algorithm>

namespace amoeboscope {

namespace {

/// From this many device pixels between amoebots on, so few are in view that sprites would not be faster.
constexpr double vectorsFrom = 820;
/// Far out, emblems stop shrinking with their cells.
constexpr double leastGlyphRoom = 20;
constexpr std::size_t spriteBudget = 96 << 20;
constexpr int mostPainters = 4;

bool sameRound(const std::optional<Frame>& a, const std::optional<Frame>& b) {
    return a && b ? &a->info() == &b->info() : a.has_value() == b.has_value();
}

bool sameScene(const Scene& a, const Scene& b) {
    const auto parts = [](const Scene& scene) {
        return std::tie(scene.structure, scene.regions, scene.readings, scene.pulse, scene.overlays, scene.stray,
                        scene.focus, scene.litCircuit, scene.paths, scene.damage);
    };
    return parts(a) == parts(b) && sameRound(a.frame, b.frame);
}

} // namespace

struct SceneRenderer::Data {
    // What `image` shows.
    Scene scene;
    Theme theme;
    double pixelRatio = 0;
    bool transparent = false;
    Composition composition;
    QImage image;

    Composer composer;
    /// By Ground::number(); 0 until it is needed.
    std::vector<QRgb> groundColours;
    std::unordered_map<Glyph, Sprite, GlyphHash> sprites;
    std::size_t spriteBytes = 0;
    /// Per band, from the bottom up.
    std::vector<std::vector<Sprite::Placed>> placed;

    void dropSprites() {
        sprites.clear();
        spriteBytes = 0;
    }

    void makeSprites(std::span<const Stamps> layer);
    void placeSprites(std::span<const Stamps> layer);
    void drawBands(bool withGround);
    void drawLayer(std::span<const Stamps> layer, bool withGround) {
        makeSprites(layer);
        placeSprites(layer);
        drawBands(withGround);
    }
};

void SceneRenderer::Data::makeSprites(std::span<const Stamps> layer) {
    if (spriteBytes > spriteBudget)
        dropSprites();
    std::vector<std::pair<const Glyph, Sprite>*> missing;
    for (const Stamps& stamps : layer) {
        if (const auto [entry, isNew] = sprites.try_emplace(stamps.glyph); isNew)
            missing.push_back(&*entry);
    }
    const double spacing = composition.viewport().spacing;
    const int fineness = spacing * pixelRatio < 12 ? 4 : spacing * pixelRatio < 64 ? 2 : 1;
    inParallel(missing.size(), coresUpTo(mostPainters), [&](std::size_t index) {
        missing[index]->second = Sprite(shapesOf(missing[index]->first, theme, spacing), pixelRatio, fineness);
    });
    for (const auto* entry : missing)
        spriteBytes += entry->second.bytes();
}

void SceneRenderer::Data::placeSprites(std::span<const Stamps> layer) {
    const int height = image.height();
    placed.resize((height + Band::height - 1) / Band::height);
    for (std::vector<Sprite::Placed>& band : placed)
        band.clear();
    for (const Stamps& stamps : layer) {
        const Sprite& sprite = sprites.at(stamps.glyph);
        for (const QPointF& place : stamps.places) {
            const Sprite::Placed at = sprite.at(place);
            const int bottom = std::min(at.top + sprite.height(), height);
            for (int band = std::max(at.top, 0) / Band::height; band * Band::height < bottom; ++band)
                placed[band].push_back(at);
        }
    }
}

void SceneRenderer::Data::drawBands(bool withGround) {
    std::optional<GroundRaster> ground;
    if (withGround) {
        for (int number = 0; number < Ground::count; ++number) {
            // The next algorithm may give its own marks other colours.
            if (const Ground used = Ground::numbered(number);
                composition.uses(used) && (groundColours[number] == 0 || used.hasMark()))
                groundColours[number] = composition.colourOf(used, theme).rgb();
        }
        ground.emplace(composition, scene.structure.get(), groundColours, transparent ? 0 : theme.background.rgb(),
                       pixelRatio, image.size());
    }
    auto* const pixels = reinterpret_cast<QRgb*>(image.bits());
    inParallel(placed.size(), coresUpTo(mostPainters), [&](std::size_t index) {
        const int top = static_cast<int>(index) * Band::height;
        const Band band{pixels, image.width(), top, std::min(top + Band::height, image.height())};
        if (ground)
            ground->fill(band);
        for (const Sprite::Placed& sprite : placed[index])
            sprite.ink->blend(band, sprite.left, sprite.top);
    });
}

SceneRenderer::SceneRenderer() : m_data(std::make_unique<Data>()) {}

SceneRenderer::~SceneRenderer() = default;

void SceneRenderer::paint(QPainter& painter, const Scene& scene, const Viewport& viewport, const Theme& theme) {
    painter.drawImage(QPointF(), render(scene, viewport, theme, painter.device()->devicePixelRatioF()));
}

const QImage& SceneRenderer::render(const Scene& scene, const Viewport& viewport, const Theme& theme, double pixelRatio,
                                    bool transparent) {
    Data& data = *m_data;
    if (!data.composition.showsPulse())
        data.scene.pulse = scene.pulse;
    const bool sameTools = data.theme == theme && data.pixelRatio == pixelRatio;
    if (sameTools && data.transparent == transparent && data.composition.viewport() == viewport &&
        sameScene(data.scene, scene))
        return data.image;
    if (!sameTools)
        data.groundColours.assign(Ground::count, 0);
    if (!sameTools || data.composition.viewport().spacing != viewport.spacing)
        data.dropSprites();
    data.scene = scene;
    data.theme = theme;
    data.pixelRatio = pixelRatio;
    data.transparent = transparent;
    data.composition = data.composer.compose(scene, viewport);

    const auto pixels = [pixelRatio](double length) { return qCeil(length * pixelRatio - 1e-6); };
    const QSize size(pixels(viewport.size.width()), pixels(viewport.size.height()));
    // An opaque format lets Qt copy the image to the window instead of blending it.
    const QImage::Format format = transparent ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32;
    if (data.image.size() != size || data.image.format() != format)
        data.image = QImage(size, format);
    if (data.image.isNull())
        return data.image;
    // QPainter treats a pixel ratio below 1 as 1, so the real ratio is set only after painting.
    data.image.setDevicePixelRatio(1);
    // The ground's raster knows only hexagons, which far out look the same as the print theme's smooth rim.
    const bool smooth = theme.isPrint && viewport.spacing >= detailFrom::fewOutlines;
    if (smooth || std::max(viewport.spacing, leastGlyphRoom) * pixelRatio >= vectorsFrom) {
        data.image.fill(transparent ? 0 : theme.background.rgb());
        QPainter painter(&data.image);
        painter.scale(pixelRatio, pixelRatio);
        paintComposition(painter, data.composition, scene.structure.get(), theme);
    } else {
        data.drawLayer(data.composition.belowTree(), true);
        QPainter painter(&data.image);
        painter.scale(pixelRatio, pixelRatio);
        painter.setRenderHint(QPainter::Antialiasing);
        for (const Stamps& stamps : data.composition.treeEdges())
            paintStamps(painter, stamps, theme, viewport.spacing);
        painter.end();
        if (!data.composition.aboveTree().empty())
            data.drawLayer(data.composition.aboveTree(), false);
    }
    data.image.setDevicePixelRatio(pixelRatio);
    return data.image;
}

std::vector<LegendEntry> SceneRenderer::legend() const {
    return legendOf(m_data->composition);
}

} // namespace amoeboscope
