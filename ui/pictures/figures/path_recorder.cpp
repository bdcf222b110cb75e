#include "ui/pictures/figures/path_recorder.h"

#include <QPaintEngine>

#include <cmath>

namespace amoeboscope {

class PathRecorder::Engine : public QPaintEngine {
public:
    Engine() : QPaintEngine(AllFeatures) {}

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPixmap(const QRectF& /*target*/, const QPixmap& /*pixmap*/, const QRectF& /*source*/) override {}

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode /*mode*/) override {
        QPainterPath path;
        path.addPolygon(QList<QPointF>(points, points + count));
        path.closeSubpath();
        drawPath(path);
    }

    void drawPath(const QPainterPath& path) override {
        const QPainter& from = *painter();
        const QTransform transform = from.transform();
        paths.push_back({
            .path = transform.map(path),
            .fill = from.brush().style() == Qt::NoBrush ? QColor() : from.brush().color(),
            .stroke = from.pen().style() == Qt::NoPen ? QColor() : from.pen().color(),
            .width = from.pen().widthF() * std::sqrt(std::abs(transform.determinant())),
            .roundCaps = from.pen().capStyle() == Qt::RoundCap,
            .clip = from.hasClipping() ? std::optional(transform.mapRect(from.clipBoundingRect())) : std::nullopt,
        });
    }

    std::vector<PaintedPath> paths;
};

PathRecorder::PathRecorder() : m_engine(std::make_unique<Engine>()) {}

PathRecorder::~PathRecorder() = default;

const std::vector<PaintedPath>& PathRecorder::paths() const {
    return m_engine->paths;
}

QPaintEngine* PathRecorder::paintEngine() const {
    return m_engine.get();
}

int PathRecorder::metric(PaintDeviceMetric metric) const {
    switch (metric) {
    case PdmDevicePixelRatio:
        return 1;
    case PdmDevicePixelRatioScaled:
        return static_cast<int>(devicePixelRatioFScale());
    case PdmDepth:
        return 32;
    case PdmDpiX:
    case PdmDpiY:
    case PdmPhysicalDpiX:
    case PdmPhysicalDpiY:
        return 96;
    default:
        return 1 << 20;
    }
}

QByteArray decimal(double value, int decimals) {
    QByteArray text = QByteArray::number(value, 'f', decimals);
    while (text.endsWith('0'))
        text.chop(1);
    if (text.endsWith('.'))
        text.chop(1);
    return text == "-0" ? "0" : text;
}

} // namespace amoeboscope
