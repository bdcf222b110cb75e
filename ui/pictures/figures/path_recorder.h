#pragma once

#include <QColor>
#include <QPaintDevice>
#include <QPainterPath>

#include <memory>
#include <optional>
#include <vector>

namespace amoeboscope {

/// One drawPath(), in the device's coordinates. An invalid colour means no fill, or no stroke.
struct PaintedPath {
    QPainterPath path;
    QColor fill;
    QColor stroke;
    double width = 0;
    bool roundCaps = true;
    std::optional<QRectF> clip;
};

/// A paint device that lists the paths drawn on it, for the formats that Qt cannot write: TikZ, and SVG with
/// clipping, which QSvgGenerator in Qt 6.4 drops. It knows solid colours, round joins and one clip rectangle.
class PathRecorder : public QPaintDevice {
public:
    PathRecorder();
    ~PathRecorder() override;

    const std::vector<PaintedPath>& paths() const;
    QPaintEngine* paintEngine() const override;

protected:
    int metric(PaintDeviceMetric metric) const override;

private:
    class Engine;
    std::unique_ptr<Engine> m_engine;
};

/// With at most so many decimals, whatever the locale.
QByteArray decimal(double value, int decimals = 2);

} // namespace amoeboscope
