#include "ui/narration/publishing/web_pictures.h"

#include "ui/pictures/glyphs/compass.h"
#include "ui/pictures/painting/callouts.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace amoeboscope {
namespace {

/// About what the page leaves for the picture on a laptop and on a phone.
constexpr QSizeF wideStage(1040, 660);
constexpr QSizeF narrowStage(390, 360);
/// A picture is drawn once and then only scaled, so it has at least the detail that a reader who zooms in looks for.
constexpr double leastWebSpacing = detailFrom::distances + 2;
constexpr double greatestWebSpacing = detailFrom::bits + 2;
constexpr double webSwatchSide = 24;

Viewport stageView(const QRectF& camera, QSizeF stage) {
    Viewport view{.size = stage};
    view.fit(camera, stage.width() / 30, greatestWebSpacing);
    return view;
}

} // namespace

WebPictures::WebPictures(const Publication& publication)
    : m_publication(publication), m_bounds(planeBounds(publication.run->structure().cells())),
      m_scenes(publication.run->recording) {}

QJsonObject WebPictures::ofRound(const Scene& scene) {
    return picture(scene, stageView(m_bounds, wideStage).spacing);
}

QJsonObject WebPictures::ofPage(const GuidePage& page) {
    const Scene scene = m_publication.sceneOf(page, m_scenes);
    const QRectF camera = page.camera.isNull() ? m_bounds : page.camera;
    return {{"picture", picture(scene, stageView(camera, wideStage).spacing)},
            {"wide", shot(scene, camera, wideStage, 15)},
            {"narrow", shot(scene, camera, narrowStage, 11)}};
}

QJsonObject WebPictures::picture(const Scene& scene, double wantedSpacing) {
    const double spacing = std::clamp(std::floor(wantedSpacing), leastWebSpacing, greatestWebSpacing);
    const Viewport viewport{(m_bounds.size() + QSizeF(3, 3)) * spacing, m_bounds.center(), spacing};
    const Composition composition = m_composer.compose(scene, viewport);
    QJsonObject picture = layer(viewport, [&](QPainter& painter) {
        paintComposition(painter, composition, scene.structure.get(), m_publication.theme);
    });
    QJsonArray legend;
    for (const LegendEntry& entry : legendOf(composition)) {
        const qint64 number = std::ranges::find(m_legend, entry) - m_legend.begin();
        if (number == std::ssize(m_legend))
            m_legend.push_back(entry);
        legend << number;
    }
    picture["legend"] = legend;
    return picture;
}

QJsonObject WebPictures::shot(const Scene& scene, const QRectF& camera, QSizeF stage, int textSize) {
    const Viewport viewport = stageView(camera, stage);
    QFont font;
    font.setPixelSize(textSize);
    font.setHintingPreference(QFont::PreferNoHinting);
    QRectF view = camera;
    QStringList words;
    for (const PlacedCallout& callout : placeCallouts(scene, viewport, font)) {
        view |= QRectF(viewport.toPlane(callout.box.topLeft()), viewport.toPlane(callout.box.bottomRight()));
        words << callout.text;
    }
    QJsonObject shot = layer(viewport, [&](QPainter& painter) {
        painter.setFont(font);
        paintCallouts(painter, scene, viewport, m_publication.theme);
    });
    shot["camera"] = boxOf(view);
    shot["words"] = words.join("; ");
    return shot;
}

QJsonObject WebPictures::layer(const Viewport& viewport, const std::function<void(QPainter&)>& paint) {
    const int drawing = m_store.add([&](QPainter& painter) {
        painter.translate(-viewport.toPixel(m_bounds.center()));
        paint(painter);
    });
    return {{"drawing", drawing}, {"unitsPerEdge", viewport.spacing * DrawingStore::unitsPerPixel}};
}

QJsonArray WebPictures::boxOf(const QRectF& plane) const {
    const QRectF box = plane.translated(-m_bounds.center());
    QJsonArray numbers;
    for (const double number : {box.x(), box.y(), box.width(), box.height()})
        numbers << std::round(number * 1000) / 1000;
    return numbers;
}

QJsonObject WebPictures::compass() {
    const int drawing = m_store.add([&](QPainter& painter) {
        painter.translate(compassMargin);
        for (const InkedPath& shape : compassShapes(m_publication.theme))
            paintShape(painter, shape);
    });
    const QPointF size = 2 * compassMargin * DrawingStore::unitsPerPixel;
    return {{"drawing", drawing}, {"width", size.x()}, {"height", size.y()}};
}

QJsonArray WebPictures::legend() {
    QJsonArray entries;
    for (const LegendEntry& entry : m_legend) {
        const int drawing = m_store.add([&](QPainter& painter) {
            paintSwatch(painter, {0, 0, webSwatchSide, webSwatchSide}, entry, m_publication.theme);
        });
        constexpr double side = webSwatchSide * DrawingStore::unitsPerPixel;
        entries << QJsonObject{{"name", entry.name}, {"drawing", drawing}, {"width", side}, {"height", side}};
    }
    return entries;
}

} // namespace amoeboscope
