#include "ui/scene/scene_renderer.h"

#include "ui/scene/composition.h"
#include "ui/scene/sprite.h"

#include <QPainter>
#include <QtMath>

#include <algorithm>
#include <cmath>

namespace amoeboscope {

namespace {

/// From this many device pixels between amoebots on, so few are in view that sprites would not pay.
constexpr double vectorsFrom = 240;
constexpr qsizetype spriteBudget = 96 << 20;

bool sameRound(const std::optional<Frame>& a, const std::optional<Frame>& b) {
    return a && b ? &a->info() == &b->info() : a.has_value() == b.has_value();
}

bool sameScene(const Scene& a, const Scene& b) {
    const auto parts = [](const Scene& scene) {
        return std::tie(scene.structure, scene.regions, scene.readings, scene.pulse, scene.overlays, scene.stray,
                        scene.focus, scene.litCircuit, scene.paths);
    };
    return parts(a) == parts(b) && sameRound(a.frame, b.frame);
}

/// Writes cells straight into an image. Their edges stay jagged, since a cut or a rim covers each one that shows.
class GroundWriter {
public:
    GroundWriter(QImage& image, const std::vector<QRgb>& colours, double spacing)
        : m_pixels(reinterpret_cast<QRgb*>(image.bits())), m_width(image.width()), m_height(image.height()),
          m_colours(colours.data()), m_spacing(spacing) {}

    void write(QPointF centre, const CellGround& ground) const {
        if (m_spacing > 1)
            writeHexagon(centre.x(), centre.y(), ground);
        // However small, an amoebot is never lost between pixels.
        if (m_spacing < 1.5 && centre.x() >= 0 && centre.y() >= 0 && centre.x() < m_width && centre.y() < m_height)
            row(static_cast<int>(centre.y()))[static_cast<int>(centre.x())] = colour(ground[0]);
    }

private:
    QRgb* row(int y) const { return m_pixels + std::ptrdiff_t{y} * m_width; }
    QRgb colour(Ground ground) const { return m_colours[ground.number()]; }
    /// The first pixel whose centre lies beyond a position.
    static int beyond(double position, int limit) { return std::clamp(static_cast<int>(position + 0.5), 0, limit); }

    void writeHexagon(double x, double y, const CellGround& ground) const {
        constexpr double overlap = 1e-3;
        const double radius = m_spacing * cellRadius;
        const bool plain = ground == CellGround{ground[0], ground[0], ground[0], ground[0], ground[0], ground[0]};
        const int bottom = beyond(y + radius, m_height);
        for (int line = beyond(y - radius, m_height); line < bottom; ++line) {
            const double down = line + 0.5 - y;
            const double reach = std::min(m_spacing / 2, (radius - std::abs(down)) * 2 * rowHeight) + overlap;
            QRgb* const pixels = row(line);
            int at = beyond(x - reach, m_width);
            const auto fillTo = [&](double position, Ground with) {
                const QRgb value = colour(with);
                for (const int end = beyond(position, m_width); at < end; ++at)
                    pixels[at] = value;
            };
            if (!plain) {
                const double middle = std::min(reach, std::abs(down) * cellRadius);
                fillTo(x - middle, ground[down < 0 ? 2 : 3]);
                fillTo(x + middle, ground[down < 0 ? 1 : 4]);
            }
            fillTo(x + reach, ground[down < 0 ? 0 : 5]);
        }
    }

    QRgb* m_pixels;
    int m_width;
    int m_height;
    const QRgb* m_colours;
    double m_spacing;
};

void writeGround(QImage& image, const Composition& composition, const Structure& structure,
                 const std::vector<QRgb>& colours) {
    const Viewport viewport = composition.viewport();
    const double ratio = image.devicePixelRatio();
    const GroundWriter writer(image, colours, viewport.spacing * ratio);
    composition.forEachVisible([&](int amoebot) {
        writer.write(viewport.toPixel(structure.cell(amoebot)) * ratio, composition.ground(amoebot));
    });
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
    qsizetype spriteBytes = 0;

    void dropSprites() {
        sprites.clear();
        spriteBytes = 0;
    }

    void drawGround() {
        for (int number = 0; number < Ground::count; ++number) {
            if (composition.uses(Ground::numbered(number)) && groundColours[number] == 0)
                groundColours[number] = Ground::numbered(number).colour(theme).rgb();
        }
        if (scene.structure)
            writeGround(image, composition, *scene.structure, groundColours);
    }

    void drawSprites() {
        const double spacing = composition.viewport().spacing;
        const int fineness = spacing * pixelRatio < 14 ? 4 : spacing * pixelRatio < 90 ? 2 : 1;
        for (const Stamps& stamps : composition.stamps()) {
            auto sprite = sprites.find(stamps.glyph);
            if (sprite == sprites.end()) {
                if (spriteBytes > spriteBudget)
                    dropSprites();
                sprite =
                    sprites.try_emplace(stamps.glyph, shapesOf(stamps.glyph, theme, spacing), pixelRatio, fineness).first;
                spriteBytes += sprite->second.bytes();
            }
            sprite->second.stamp(image, stamps.places);
        }
    }
};

SceneRenderer::SceneRenderer() : m_data(std::make_unique<Data>()) {}

SceneRenderer::~SceneRenderer() = default;

void SceneRenderer::paint(QPainter& painter, const Scene& scene, const Viewport& viewport, const Theme& theme) {
    painter.drawImage(QPointF(), render(scene, viewport, theme, painter.device()->devicePixelRatioF()));
}

const QImage& SceneRenderer::render(const Scene& scene, const Viewport& viewport, const Theme& theme, double pixelRatio,
                                    bool transparent) {
    Data& data = *m_data;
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
    data.image.setDevicePixelRatio(pixelRatio);
    data.image.fill(transparent ? 0 : theme.background.rgb());
    if (viewport.spacing * pixelRatio >= vectorsFrom) {
        QPainter painter(&data.image);
        paintComposition(painter, data.composition, scene.structure.get(), theme);
    } else {
        data.drawGround();
        data.drawSprites();
    }
    return data.image;
}

std::vector<LegendEntry> SceneRenderer::legend() const {
    return legendOf(m_data->composition);
}

} // namespace amoeboscope
