#include "ui/pictures/figures/figure_graphic.h"

#include "ui/pictures/painting/scene_painter.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace amoeboscope {

namespace {

constexpr double lineStep = 1.4;
constexpr int smallestText = 5;
/// 8.4 pt, about the size of a paper's captions.
constexpr int textSizeOnPaper = 14;

} // namespace

FigureGraphic::FigureGraphic(const Figure& figure) : m_figure(figure), m_columns(figure.panels.size()) {
    if (figure.paperWidth)
        fitToPaper();
    else if (figure.view)
        m_viewport = *figure.view;
    else
        frameStructure();
    const double panelWidth = m_viewport.size.width();
    const auto panelCount = static_cast<double>(m_columns);
    m_size = {panelWidth * panelCount, 0};
    m_textSize = figure.paperWidth ? textSizeOnPaper : std::max(10, qRound(panelWidth / (panelCount > 1 ? 24 : 58)));
    m_margin = figure.paperWidth ? 6 : std::min<double>(m_textSize, panelWidth / 8);

    if (!figure.title.isEmpty())
        addParagraph(figure.title, figure.paperWidth ? m_textSize + 1 : m_textSize * 4 / 3, true, 0);
    addPanels();
    const double picturesBottom = m_size.height();
    if (figure.legend)
        addLegend(figure.steadySize ? 2 : 0);
    if (!figure.caption.isEmpty())
        addParagraph(figure.caption, m_textSize, false, figure.steadySize ? 3 : 0);
    if (const QString& note = figure.panels.back().scene.lossNote; !note.isEmpty())
        addParagraph(note, m_textSize, true, 0);
    if (m_size.height() > picturesBottom)
        m_size.rheight() += m_margin * 0.6;
}

void FigureGraphic::frameStructure() {
    const std::shared_ptr<const Structure>& structure = m_figure.panels.front().scene.structure;
    const QRectF bounds = structure && !structure->empty() ? planeBounds(structure->cells()) : QRectF(0, 0, 1, 1);
    // A small structure is drawn the same at any width; a large one gains detail with it.
    const int panelCount = static_cast<int>(m_figure.panels.size());
    const double least = panelCount > 1 ? 560 : 900;
    const double width =
        std::round(std::clamp(bounds.width() * 40, least, std::max<double>(least, 1.0 * m_figure.width / panelCount)));
    const double margin = width / 36;
    const double height = std::min(2 * width, (width - 2 * margin) * bounds.height() / bounds.width() + 2 * margin);
    m_viewport.size = {width, std::ceil(height)};
    m_viewport.fit(bounds, margin, std::numeric_limits<double>::infinity());
}

void FigureGraphic::fitToPaper() {
    constexpr double leastPanelWidth = 180;
    while (m_columns > 1 && m_figure.paperWidth->pixels() / static_cast<double>(m_columns) < leastPanelWidth)
        m_columns = (m_columns + 1) / 2;
    const double width = m_figure.paperWidth->pixels() / static_cast<double>(m_columns);
    if (const std::optional<Viewport>& view = m_figure.view) {
        const double scale = width / view->size.width();
        m_viewport = {view->size * scale, view->centre, view->spacing * scale};
        return;
    }
    // The paper has margins of its own. This one is for emblems on the rim.
    constexpr double margin = 6;
    const QRectF bounds = planeBounds(m_figure.panels.front().scene.structure->cells());
    const double height = std::min(1.4 * width, (width - 2 * margin) * bounds.height() / bounds.width() + 2 * margin);
    m_viewport.size = {width, std::ceil(height)};
    m_viewport.fit(bounds, margin, std::numeric_limits<double>::infinity());
}

void FigureGraphic::addPanels() {
    const std::vector<FigurePanel>& panels = m_figure.panels;
    std::vector<QStringList> headings;
    qsizetype lines = 0;
    for (const FigurePanel& panel : panels) {
        const QString heading = printable(panel.heading);
        const QFont font = TextLine{{}, {}, m_textSize, {}}.font();
        headings.push_back(m_figure.paperWidth ? wrapped(heading, font, m_viewport.size.width() - 2 * m_margin)
                                               : QStringList{heading});
        lines = std::max(lines, heading.isEmpty() ? 0 : headings.back().size());
    }
    const double step = m_textSize * lineStep;
    double top = 0;
    for (std::size_t panel = 0; panel < panels.size(); ++panel) {
        if (panel % m_columns == 0) {
            top = m_size.height() + (lines > 0 ? m_textSize * 2 + step * static_cast<double>(lines - 1) : 0);
            m_size.setHeight(top + m_viewport.size.height());
        }
        m_panelOrigins.emplace_back(m_viewport.size.width() * static_cast<double>(panel % m_columns), top);
        const QStringList& heading = headings[panel];
        for (qsizetype line = 0; line < std::min(lines, heading.size()); ++line) {
            const double rise = m_textSize * 0.4 + step * static_cast<double>(heading.size() - 1 - line);
            m_text.push_back(
                {m_panelOrigins.back() + QPointF(m_margin, -rise), heading[line], m_textSize, m_figure.theme.ink});
        }
    }
}

void FigureGraphic::addParagraph(const QString& text, int size, bool bold, int rows) {
    TextLine line{{m_margin, m_size.height() + m_margin * 0.5}, {}, size, m_figure.theme.ink, bold};
    const double room = rows * size * lineStep;
    const auto wrap = [&] { return wrapped(printable(text), line.font(), m_size.width() - 2 * m_margin); };
    const auto height = [&] { return static_cast<double>(wrap().size()) * line.size * lineStep; };
    while (rows > 0 && line.size > smallestText && height() > room + 0.01)
        --line.size;
    m_size.rheight() += m_margin * 0.5 + (rows > 0 ? room : height());
    line.origin.ry() += line.size;
    for (const QString& words : wrap()) {
        line.text = words;
        m_text.push_back(line);
        line.origin.ry() += line.size * lineStep;
    }
}

void FigureGraphic::addLegend(int rows) {
    std::vector<LegendEntry> entries;
    for (const FigurePanel& panel : m_figure.panels) {
        for (const LegendEntry& entry : legendOf(panel.scene, m_viewport)) {
            if (std::ranges::find(entries, entry) == entries.end())
                entries.push_back(entry);
        }
    }
    if (entries.empty() && rows == 0)
        return;

    constexpr double rowStep = 2;
    const double indent = m_figure.paperWidth ? 2.4 : 2.1;
    const int fullSize = m_textSize * 9 / 10;
    const double top = m_size.height() + m_margin * 0.4;
    const std::size_t linesBefore = m_text.size();
    double height = 0;
    for (int size = fullSize; size >= smallestText; --size) {
        m_text.erase(m_text.begin() + static_cast<std::ptrdiff_t>(linesBefore), m_text.end());
        m_swatches.clear();
        QPointF at(m_margin, top);
        for (const LegendEntry& entry : entries) {
            TextLine line{{}, entry.name, size, m_figure.theme.ink};
            const double width = size * indent + line.width();
            if (at.x() > m_margin && at.x() + width > m_size.width() - m_margin)
                at = {m_margin, at.y() + size * rowStep};
            m_swatches.push_back({{at, QSizeF(1.8, 1.8) * size}, entry});
            // A column is narrower than the longest names.
            const QStringList parts =
                m_figure.paperWidth ? wrapped(entry.name, line.font(), m_size.width() - 2 * m_margin - size * indent)
                                    : QStringList{entry.name};
            for (qsizetype part = 0; part < parts.size(); ++part) {
                at.ry() += part > 0 ? size * 1.25 : 0;
                line.text = parts[part];
                line.origin = at + QPointF(indent, 1.25) * size;
                m_text.push_back(line);
            }
            at.rx() += width + size * 1.3;
        }
        height = at.y() + size * rowStep - top;
        if (rows == 0 || height <= rows * fullSize * rowStep + 0.01)
            break;
    }
    m_size.setHeight(top + (rows > 0 ? rows * fullSize * rowStep : height));
}

QSizeF FigureGraphic::pixelSize() const {
    if (m_figure.paperWidth)
        return m_size;
    return {1.0 * m_figure.width, std::max(1.0, std::round(m_size.height() * m_figure.width / m_size.width()))};
}

void FigureGraphic::paintArtwork(QPainter& painter, const Job& job) const {
    if (!m_figure.transparent)
        painter.fillRect(QRectF({}, m_size).adjusted(0, 0, 2, 2), m_figure.theme.background);
    for (std::size_t panel = 0; panel < m_figure.panels.size(); ++panel) {
        job.checkpoint(static_cast<double>(panel) / static_cast<double>(m_figure.panels.size()));
        painter.save();
        painter.translate(panelOrigin(panel));
        paintScene(painter, m_figure.panels[panel].scene, m_viewport, m_figure.theme);
        painter.restore();
    }
    paintSwatches(painter);
}

void FigureGraphic::paintSwatches(QPainter& painter) const {
    for (const Swatch& swatch : m_swatches)
        paintSwatch(painter, swatch.box, swatch.entry, m_figure.theme);
}

QImage FigureGraphic::image(int width, SceneRenderer& renderer) const {
    QImage image(width, std::max(1, qRound(m_size.height() * width / m_size.width())),
                 m_figure.transparent ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
    paintOn(image, width, renderer);
    return image;
}

void FigureGraphic::paintOn(QImage& image, int width, SceneRenderer& renderer) const {
    if (image.isNull())
        throw std::bad_alloc();
    const double scale = width / m_size.width();
    image.fill(m_figure.transparent ? QColor(Qt::transparent) : m_figure.theme.background);
    QPainter painter(&image);
    for (std::size_t panel = 0; panel < m_figure.panels.size(); ++panel) {
        const QImage& picture =
            renderer.render(m_figure.panels[panel].scene, m_viewport, m_figure.theme, scale, m_figure.transparent);
        if (picture.isNull())
            throw std::bad_alloc();
        painter.drawImage(QRect((panelOrigin(panel) * scale).toPoint(), picture.size()), picture);
    }
    painter.scale(scale, scale);
    paintSwatches(painter);
    paintText(painter);
}

} // namespace amoeboscope
