#pragma once

#include "core/support/job.h"
#include "ui/pictures/figures/paper_width.h"

#include <QColor>
#include <QFont>
#include <QTransform>

#include <vector>

class QPainter;

namespace amoeboscope {

struct TextLine {
    /// Which point of the baseline `origin` is. It matters because a viewer may substitute a font of another width.
    enum class Anchor : std::uint8_t { Start, Middle, End };

    QPointF origin;
    QString text;
    int size;
    QColor colour;
    bool bold = false;
    Anchor anchor = Anchor::Start;
    /// Reads from the bottom to the top.
    bool upwards = false;

    QFont font() const;
    double width() const;
    /// Takes text that starts at (0, 0) to its place.
    QTransform placement() const;
    void paint(QPainter& painter) const;
};

/// Without the control characters, which have no place in XML or TeX.
QString printable(QString text);
QStringList wrapped(const QString& text, const QFont& font, double width);

/// Something laid out for every format, in device-independent pixels: paths, and lines of text that stay text.
class Graphic {
public:
    virtual ~Graphic() = default;

    virtual QString title() const = 0;
    virtual QSizeF size() const = 0;
    /// The nominal size of a file. A side may be far beyond what an image can have.
    virtual QSizeF pixelSize() const = 0;
    /// If there is one, a file has that width instead.
    virtual std::optional<PaperWidth> paperWidth() const { return {}; }
    virtual const std::vector<TextLine>& text() const = 0;

    /// Paints everything but the text, using only operations that PathRecorder supports.
    virtual void paintArtwork(QPainter& painter, const Job& job) const = 0;
    void paintText(QPainter& painter) const;
};

} // namespace amoeboscope
