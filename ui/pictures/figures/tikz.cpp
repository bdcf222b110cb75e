#include "ui/pictures/figures/figure_export.h"
#include "ui/pictures/figures/path_recorder.h"
#include "ui/pictures/figures/vector_formats.h"

#include <QPainter>

#include <array>
#include <set>

namespace amoeboscope {

namespace {

/// About a paper's text width. TeX's lengths end at 16,383 pt, so the pixel width cannot serve.
constexpr double tikzWidth = 430;
/// pdflatex holds a whole picture in its main memory.
constexpr int mostTikzPoints = 120'000;

/// Nothing if the text has a character that pdflatex does not know without further packages.
std::optional<QString> texText(const QString& text) {
    static const QHash<QChar, QString> commands{
        {'\\', "\\textbackslash{}"},
        {'^', "\\textasciicircum{}"},
        {'~', "\\textasciitilde{}"},
        {'<', "\\textless{}"},
        {'>', "\\textgreater{}"},
        {'|', "\\textbar{}"},
        {'"', "\\texttt{\\char34}"},
        {'`', "{}`{}"},
        {'-', "-{}"},
        {'\'', "'{}"},
        {u'·', "$\\cdot$"},
        {u'²', "$^2$"},
        {u'₂', "$_2$"},
    };
    QString tex;
    for (const QChar letter : text) {
        if (commands.contains(letter))
            tex += commands[letter];
        else if (QStringView(u"#$%&_{}").contains(letter))
            tex += QString('\\') + letter;
        else if (letter.unicode() < 127 || QStringView(u"äöüÄÖÜßáéíóúÉàèìòùâêîôûçñåøÅØ–—‘’“”").contains(letter))
            tex += letter;
        else
            return {};
    }
    return tex;
}

QByteArray tikzPoint(QPointF point) {
    return '(' + decimal(point.x()) + ',' + decimal(point.y()) + ')';
}

QByteArray tikzPathData(const QPainterPath& path) {
    QByteArray data;
    QPointF start;
    for (int index = 0; index < path.elementCount(); ++index) {
        const QPainterPath::Element element = path.elementAt(index);
        // TeX reads a line at a time into a buffer of limited size.
        data += element.isMoveTo() || index % 8 == 0 ? "\n  " : " ";
        if (element.isMoveTo()) {
            start = element;
            data += tikzPoint(element);
            continue;
        }
        if (element.isLineTo()) {
            data += "-- ";
        } else {
            data += ".. controls " + tikzPoint(element) + " and " + tikzPoint(path.elementAt(index + 1)) + " .. ";
            index += 2;
        }
        const bool last = index + 1 == path.elementCount() || path.elementAt(index + 1).isMoveTo();
        data += last && start == path.elementAt(index) ? "cycle" : tikzPoint(path.elementAt(index));
    }
    return data;
}

class TikzWriter {
public:
    void clipTo(const std::optional<QRectF>& clip) {
        if (clip == m_clip)
            return;
        if (m_clip)
            m_body += "\\end{scope}\n";
        m_clip = clip;
        if (clip)
            m_body += "\\begin{scope}\n\\clip " + rectangle(*clip) + ";\n";
    }

    void path(const PaintedPath& painted) {
        m_points += painted.path.elementCount();
        if (m_points > mostTikzPoints)
            throw ExportError("This picture has too much detail for pdflatex. Export a smaller part, or use PDF.");
        clipTo(painted.clip);
        QByteArrayList options;
        if (painted.fill.isValid())
            options << paint("fill", painted.fill);
        if (painted.stroke.isValid()) {
            options << paint("draw", painted.stroke) << "line width=" + decimal(painted.width, 3) + "pt";
            if (painted.roundCaps)
                options << "line cap=round";
        }
        m_body += "\\path[" + options.join(", ") + ']' + tikzPathData(painted.path) + ";\n";
    }

    void text(const TextLine& line, const QString& tex, double scale) {
        constexpr std::array anchors{"base west", "base", "base east"};
        m_body += "\\node[anchor=" + QByteArray(anchors[static_cast<int>(line.anchor)]) +
                  (line.upwards ? ", rotate=90" : "") + ", inner sep=0, " + paint("text", line.colour) +
                  ", scale=" + decimal(line.size * scale / 10, 3) + ", font=\\fontsize{10}{12}\\sffamily" +
                  (line.bold ? "\\bfseries" : "") + "] at " + tikzPoint(line.origin * scale) + " {" + tex.toUtf8() +
                  "};\n";
    }

    QByteArray document(QSizeF size) const {
        QByteArray tex = "% Compile with pdflatex, or load the package standalone and \\input this file.\n"
                         "\\documentclass[tikz]{standalone}\n\\begin{document}\n"
                         "\\begin{tikzpicture}[x=1pt, y=-1pt, line join=round]\n";
        for (const QByteArray& colour : m_colours)
            tex += "\\definecolor{c" + colour + "}{HTML}{" + colour + "}\n";
        return tex + "\\clip " + rectangle({{}, size}) + ";\n" + m_body + "\\end{tikzpicture}\n\\end{document}\n";
    }

private:
    static QByteArray rectangle(const QRectF& box) {
        return tikzPoint(box.topLeft()) + " rectangle " + tikzPoint(box.bottomRight());
    }

    QByteArray paint(const QByteArray& key, const QColor& colour) {
        const QByteArray name = colour.name().mid(1).toUpper().toLatin1();
        m_colours.insert(name);
        const QByteArray option = key + "=c" + name;
        return colour.alpha() == 255 ? option : option + ", " + key + " opacity=" + decimal(colour.alphaF());
    }

    QByteArray m_body;
    std::set<QByteArray> m_colours;
    std::optional<QRectF> m_clip;
    int m_points = 0;
};

} // namespace

QByteArray tikzOf(const Graphic& graphic, const Job& job) {
    const double scale = graphic.paperWidth()
                             ? 72.27 / PaperWidth::pixelsPerInch
                             : tikzWidth / std::max(graphic.size().width(), graphic.size().height() / 4);
    PathRecorder recorder;
    QPainter painter(&recorder);
    painter.scale(scale, scale);
    graphic.paintArtwork(painter, job);
    for (const TextLine& line : graphic.text()) {
        if (texText(line.text))
            continue;
        QPainterPath letters;
        letters.addText(QPointF(), line.font(), line.text);
        painter.fillPath(line.placement().map(letters), line.colour);
    }
    painter.end();

    TikzWriter tikz;
    for (const PaintedPath& painted : recorder.paths())
        tikz.path(painted);
    tikz.clipTo({});
    for (const TextLine& line : graphic.text()) {
        if (const std::optional<QString> tex = texText(line.text))
            tikz.text(line, *tex, scale);
    }
    return tikz.document(graphic.size() * scale);
}

} // namespace amoeboscope
