#include "ui/narration/publishing/drawing_store.h"

#include "ui/pictures/figures/path_recorder.h"

#include <QPainter>

namespace amoeboscope {
namespace {

QPoint inStoreUnits(QPointF point) {
    return (point * DrawingStore::unitsPerPixel).toPoint();
}

/// The subpath of these elements as SVG path data that is relative to its start, and so the same wherever it stands.
QByteArray relativeShape(const QPainterPath& path, int first, int end) {
    const QPointF start = path.elementAt(first);
    QByteArray data;
    QPoint pen;
    int pointsLeft = 0;
    for (int index = first + 1; index < end; ++index) {
        const QPainterPath::Element element = path.elementAt(index);
        const QPoint point = inStoreUnits(QPointF(element) - start);
        if (pointsLeft == 0)
            pointsLeft = element.isCurveTo() ? 3 : 1;
        data += element.isLineTo() ? 'l' : element.isCurveTo() ? 'c' : ' ';
        data += QByteArray::number(point.x() - pen.x()) + ' ' + QByteArray::number(point.y() - pen.y());
        if (--pointsLeft == 0)
            pen = point;
    }
    return !data.isEmpty() && start == path.elementAt(end - 1) ? data + 'z' : data;
}

QByteArray cssColour(const QColor& colour) {
    if (!colour.isValid())
        return "none";
    return colour.name().toLatin1() + QByteArray::number(colour.alpha(), 16).rightJustified(2, '0');
}

} // namespace

int DrawingStore::Table::numberOf(const QByteArray& item) {
    if (const auto found = numbers.constFind(item); found != numbers.constEnd())
        return *found;
    if (!items.isEmpty())
        items += ',';
    items += item;
    const auto number = static_cast<int>(numbers.size());
    numbers.insert(item, number);
    return number;
}

int DrawingStore::styleOf(const PaintedPath& painted) {
    QByteArray style = R"({"fill":")" + cssColour(painted.fill) + '"';
    if (painted.stroke.isValid()) {
        style += R"(,"stroke":")" + cssColour(painted.stroke) + R"(","stroke-width":")" +
                 QByteArray::number(qRound(painted.width * unitsPerPixel)) + R"(","stroke-linecap":")" +
                 (painted.roundCaps ? "round" : "butt") + '"';
    }
    return m_styles.numberOf(style + '}');
}

QByteArray DrawingStore::placedShapes(const QPainterPath& path) {
    QByteArray list;
    QPoint before;
    for (int first = 0, end = 1; first < path.elementCount(); first = end++) {
        while (end < path.elementCount() && !path.elementAt(end).isMoveTo())
            ++end;
        const QPoint start = inStoreUnits(path.elementAt(first));
        for (const int number : {m_shapes.numberOf('"' + relativeShape(path, first, end) + '"'), start.x() - before.x(),
                                 start.y() - before.y()})
            list += ',' + QByteArray::number(number);
        before = start;
    }
    return list;
}

int DrawingStore::add(const std::function<void(QPainter&)>& paint) {
    PathRecorder recorder;
    QPainter painter(&recorder);
    paint(painter);
    painter.end();

    QByteArrayList paths;
    for (const PaintedPath& painted : recorder.paths()) {
        const QByteArray path = '[' + QByteArray::number(styleOf(painted)) + placedShapes(painted.path) + ']';
        paths << QByteArray::number(m_paths.numberOf(path));
    }
    return m_drawings.numberOf('[' + paths.join(',') + ']');
}

qsizetype DrawingStore::size() const {
    return m_styles.items.size() + m_shapes.items.size() + m_paths.items.size() + m_drawings.items.size();
}

QByteArray DrawingStore::json() const {
    return R"({"styles":[)" + m_styles.items + R"(],"shapes":[)" + m_shapes.items + R"(],"paths":[)" + m_paths.items +
           R"(],"drawings":[)" + m_drawings.items + "]}";
}

} // namespace amoeboscope
