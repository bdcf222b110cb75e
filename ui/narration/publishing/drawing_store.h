#pragma once

#include <QByteArray>
#include <QHash>

#include <functional>

class QPainter;
class QPainterPath;

namespace amoeboscope {

struct PaintedPath;

/// Keeps what a painter draws, for a web page to play back. The pictures of a run are made of the same few outlines,
/// and most of their paths last for many rounds, so each of those is kept once. resources/web/drawings.js reads it.
class DrawingStore {
public:
    /// Lengths are stored as whole numbers of these units.
    static constexpr int unitsPerPixel = 100;

    /// Returns the drawing's number. Clipping is dropped.
    int add(const std::function<void(QPainter&)>& paint);

    /// The size of json(), to within a few bytes.
    qsizetype size() const;
    QByteArray json() const;

private:
    /// A JSON array without repeats.
    struct Table {
        int numberOf(const QByteArray& item);

        QHash<QByteArray, int> numbers;
        QByteArray items;
    };

    int styleOf(const PaintedPath& painted);
    /// For each of its subpaths the number of its shape, and how far it starts from the one before.
    QByteArray placedShapes(const QPainterPath& path);

    Table m_styles;
    Table m_shapes;
    Table m_paths;
    Table m_drawings;
};

} // namespace amoeboscope
