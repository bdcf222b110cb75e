#pragma once

#include "core/programs/catalogue.h"
#include "tests/support/fixtures.h"
#include "tests/support/runs.h"
#include "ui/pictures/painting/scene_painter.h"
#include "ui/pictures/painting/scene_renderer.h"
#include "ui/pictures/scene/round_scenes.h"

#include <QPainter>

namespace amoeboscope::testing {

inline std::shared_ptr<const Recording> recordedCase(const std::string& name,
                                                     std::string_view algorithm = "decomposition") {
    auto recording = std::make_shared<Recording>(*findAlgorithm(algorithm), inputFor(loadCase(name)));
    recording->record();
    return recording;
}

/// Just large enough for the whole structure.
inline Viewport viewportAround(const Structure& structure, double spacing) {
    const QRectF bounds = planeBounds(structure.cells());
    return {(bounds.size() * spacing).toSize() + QSize(20, 20), bounds.center(), spacing};
}

inline QImage vectorPicture(const Scene& scene, const Viewport& viewport, const Theme& theme = Theme::light()) {
    QImage image(viewport.size.toSize(), QImage::Format_RGB32);
    image.fill(theme.background);
    QPainter painter(&image);
    paintScene(painter, scene, viewport, theme);
    painter.end();
    return image;
}

inline int colourGap(QRgb a, QRgb b) {
    return std::max({std::abs(qRed(a) - qRed(b)), std::abs(qGreen(a) - qGreen(b)), std::abs(qBlue(a) - qBlue(b))});
}

inline QRgb colourAt(const QImage& image, QPointF place) {
    return image.pixel(static_cast<int>(place.x()), static_cast<int>(place.y()));
}

/// The share of small blocks in which two pictures clearly differ. Antialiasing and rounding do not count.
inline double pictureGap(const QImage& a, const QImage& b) {
    const auto coarse = [&](const QImage& image) {
        return image.convertToFormat(QImage::Format_RGB32)
            .scaled(a.size() / 5, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    };
    const QImage one = coarse(a);
    const QImage other = coarse(b);
    double differing = 0;
    for (int y = 0; y < one.height(); ++y) {
        for (int x = 0; x < one.width(); ++x)
            differing += colourGap(one.pixel(x, y), other.pixel(x, y)) > 32 ? 1 : 0;
    }
    return differing / (one.width() * one.height());
}

/// The first round in which some amoebot carries a mark that is shown.
inline Scene sceneShowing(RoundScenes& scenes, const Recording& recording, Mark mark) {
    for (const StepSpan& step : recording.steps()) {
        for (int round = step.first; step.step->marks.has(static_cast<int>(mark)) && round <= step.last; ++round) {
            if (Scene scene = scenes.at(round); scene.frame->count(mark) > 0 && !scene.frame->info().cuts)
                return scene;
        }
    }
    throw std::logic_error("No round shows the mark.");
}

} // namespace amoeboscope::testing
