#include "ui/pictures/figures/path_recorder.h"
#include "ui/pictures/figures/vector_formats.h"

#include <QFontInfo>
#include <QPainter>
#include <QXmlStreamWriter>

namespace amoeboscope {

namespace {

QByteArray svgPathData(const QPainterPath& path) {
    QByteArray data;
    QPointF start;
    for (int index = 0; index < path.elementCount(); ++index) {
        const QPainterPath::Element element = path.elementAt(index);
        const bool last = index + 1 == path.elementCount() || path.elementAt(index + 1).isMoveTo();
        data += element.isMoveTo() ? 'M' : element.isLineTo() ? 'L' : element.isCurveTo() ? 'C' : ' ';
        data += decimal(element.x) + ' ' + decimal(element.y);
        if (element.isMoveTo())
            start = element;
        else if (last && start == element)
            data += 'Z';
    }
    return data;
}

class SvgWriter : public QXmlStreamWriter {
public:
    using QXmlStreamWriter::QXmlStreamWriter;

    void number(const char* name, double value) { writeAttribute(name, decimal(value)); }

    void paint(const QString& name, const QColor& colour) {
        writeAttribute(name, colour.name());
        if (colour.alpha() < 255)
            writeAttribute(name + "-opacity", decimal(colour.alphaF()));
    }

    void clipTo(const std::optional<QRectF>& clip) {
        if (clip == m_clip)
            return;
        if (m_clip)
            writeEndElement();
        m_clip = clip;
        if (!clip)
            return;
        const QString id = "panel" + QString::number(++m_clipCount);
        writeStartElement("defs");
        writeStartElement("clipPath");
        writeAttribute("id", id);
        writeEmptyElement("rect");
        number("x", clip->x());
        number("y", clip->y());
        number("width", clip->width());
        number("height", clip->height());
        writeEndElement();
        writeEndElement();
        writeStartElement("g");
        writeAttribute("clip-path", "url(#" + id + ')');
    }

    void path(const PaintedPath& painted) {
        clipTo(painted.clip);
        writeEmptyElement("path");
        if (painted.fill.isValid())
            paint("fill", painted.fill);
        if (painted.stroke.isValid()) {
            paint("stroke", painted.stroke);
            number("stroke-width", painted.width);
            if (painted.roundCaps)
                writeAttribute("stroke-linecap", "round");
        }
        writeAttribute("d", svgPathData(painted.path));
    }

    void text(const TextLine& line) {
        writeStartElement("text");
        number("x", line.origin.x());
        number("y", line.origin.y());
        writeAttribute("font-family", QFontInfo(line.font()).family() + ", sans-serif");
        number("font-size", line.size);
        if (line.bold)
            writeAttribute("font-weight", "bold");
        if (line.anchor != TextLine::Anchor::Start)
            writeAttribute("text-anchor", line.anchor == TextLine::Anchor::Middle ? "middle" : "end");
        if (line.upwards)
            writeAttribute("transform",
                           "rotate(-90 " + decimal(line.origin.x()) + ' ' + decimal(line.origin.y()) + ')');
        paint("fill", line.colour);
        writeCharacters(line.text);
        writeEndElement();
    }

private:
    std::optional<QRectF> m_clip;
    int m_clipCount = 0;
};

} // namespace

QByteArray svgOf(const Graphic& graphic, const Job& job) {
    PathRecorder recorder;
    QPainter painter(&recorder);
    graphic.paintArtwork(painter, job.part(0, 0.5));
    painter.end();

    QByteArray bytes;
    SvgWriter svg(&bytes);
    svg.setAutoFormatting(true);
    svg.setAutoFormattingIndent(0);
    svg.writeStartDocument();
    svg.writeStartElement("svg");
    svg.writeDefaultNamespace("http://www.w3.org/2000/svg");
    const auto length = [&](double pixels) -> QByteArray {
        if (graphic.paperWidth())
            return decimal(pixels * 25.4 / PaperWidth::pixelsPerInch) + "mm";
        return decimal(pixels);
    };
    svg.writeAttribute("width", length(graphic.pixelSize().width()));
    svg.writeAttribute("height", length(graphic.pixelSize().height()));
    svg.writeAttribute("viewBox", "0 0 " + decimal(graphic.size().width()) + ' ' + decimal(graphic.size().height()));
    if (!graphic.title().isEmpty())
        svg.writeTextElement("title", printable(graphic.title()));
    svg.writeStartElement("g");
    svg.writeAttribute("fill", "none");
    svg.writeAttribute("stroke-linecap", "butt");
    svg.writeAttribute("stroke-linejoin", "round");
    double done = 0;
    for (const PaintedPath& painted : recorder.paths()) {
        job.checkpoint(0.5 + 0.5 * done++ / static_cast<double>(recorder.paths().size()));
        svg.path(painted);
    }
    svg.clipTo({});
    for (const TextLine& line : graphic.text())
        svg.text(line);
    svg.writeEndDocument();
    return bytes;
}

} // namespace amoeboscope
