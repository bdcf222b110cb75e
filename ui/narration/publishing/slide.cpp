#include "ui/narration/publishing/slide.h"

#include "ui/narration/words/glossary.h"
#include "ui/pictures/glyphs/compass.h"
#include "ui/pictures/painting/callouts.h"
#include "ui/pictures/painting/scene_painter.h"
#include "ui/pictures/scene/round_scenes.h"

#include <QBuffer>
#include <QFontMetricsF>
#include <QPainter>
#include <QPdfWriter>

namespace amoeboscope {
namespace {

constexpr double slideMargin = 48;
constexpr QPointF slideCompass(Slide::size.width() - slideMargin - compassMargin.x() + 6, compassMargin.y() + 4);
constexpr double slideTextWidth = slideCompass.x() - compassMargin.x() - slideMargin;
/// Includes the legend.
constexpr QRectF slidePicture(slideMargin, 124, 760, 544);
constexpr QRectF slideWords(840, 132, 392, 530);
constexpr double slideFooter = 696;
constexpr int leastSlideText = 12;

} // namespace

Slide::Slide(const Publication& publication, int index, RoundScenes& scenes)
    : m_theme(publication.theme), m_scene(publication.sceneOf(publication.run->pages.at(index), scenes)),
      m_progress((index + 1.0) / static_cast<double>(publication.run->pages.size())) {
    const NarratedRun& run = *publication.run;
    const GuidePage& page = run.pages[index];
    Passage passage = page.passage;
    for (Paragraph& paragraph : passage.paragraphs)
        paragraph.text.remove(pointingHint).replace("log n", "log\u00a0n");
    if (index == 0) {
        const QString title = publication.shownTitle();
        passage.trail = title == passage.title ? run.facts : passage.title + " · " + run.facts;
        passage.title = title;
    }
    // With losses the last page is the verdict.
    const bool lossy = run.recording->input().losses.any();
    if (&page == &run.pages.back() && !lossy)
        passage.paragraphs.push_back({"Verdict", run.verdict.sentence});

    addLine({{slideMargin, 54}, passage.trail, 18, m_theme.quietInk}, slideTextWidth);
    addLine({{slideMargin, 98}, passage.title, 34, m_theme.ink, true}, slideTextWidth);
    addParagraphs(passage.paragraphs, slideWords);
    addPicture(page);

    addLine({{slideMargin, slideFooter},
             (lossy ? "Run with lost beeps · " : "") + publication.shownTitle(),
             14,
             m_theme.quietInk},
            slidePicture.width());
    addLine({{slideWords.left(), slideFooter}, momentOf(page, run.outline.lastRound()), 14, m_theme.quietInk},
            slideWords.width());
    m_text.push_back({{slideWords.right(), slideFooter},
                      QString("%1 / %2").arg(index + 1).arg(run.pages.size()),
                      14,
                      m_theme.quietInk,
                      false,
                      TextLine::Anchor::End});
}

void Slide::addLine(TextLine line, double room) {
    for (const int least = std::max(leastSlideText, line.size / 2); line.size > least && line.width() > room;)
        --line.size;
    line.text = QFontMetricsF(line.font()).elidedText(line.text, Qt::ElideRight, room + 1);
    m_text.push_back(line);
}

void Slide::addParagraphs(const std::vector<Paragraph>& paragraphs, const QRectF& box) {
    std::vector<TextLine> lines;
    for (int textSize = 22; textSize >= leastSlideText; --textSize) {
        lines.clear();
        double baseline = box.top() + textSize;
        const auto add = [&](const QString& text, const QColor& colour, bool bold) {
            TextLine line{{}, {}, textSize, colour, bold};
            for (const QString& words : wrapped(text, line.font(), box.width())) {
                line.origin = {box.left(), baseline};
                line.text = words;
                lines.push_back(line);
                baseline += 1.36 * textSize;
            }
        };
        for (const Paragraph& paragraph : paragraphs) {
            add(paragraph.heading, m_theme.highlight, true);
            add(paragraph.text, m_theme.ink, false);
            baseline += 0.7 * textSize;
        }
        if (lines.empty() || lines.back().origin.y() <= box.bottom())
            break;
    }
    m_text.insert(m_text.end(), lines.begin(), lines.end());
}

void Slide::addPicture(const GuidePage& page) {
    constexpr double side = 24;
    constexpr double rowStep = 28;
    // Room for the legend moves the camera out, which may change the legend, so the rows only ever grow.
    std::vector<TextLine> names;
    for (int rows = 0, needed = 0;; rows = needed) {
        m_viewport = page.viewIn(slidePicture.size() - QSizeF(0, rows * rowStep + 6), *m_scene.structure);
        names.clear();
        m_swatches.clear();
        QPointF at(slidePicture.right(), slidePicture.bottom() - (rows + 1) * rowStep);
        needed = 0;
        for (const LegendEntry& entry : legendOf(m_scene, m_viewport)) {
            TextLine line{{}, entry.name, 15, m_theme.ink};
            const double width = side + 6 + line.width();
            if (at.x() + width > slidePicture.right()) {
                at = {slidePicture.left(), at.y() + rowStep};
                ++needed;
            }
            m_swatches.push_back({{at, QSizeF(side, side)}, entry});
            line.origin = at + QPointF(side + 6, 17);
            names.push_back(line);
            at.rx() += width + 20;
        }
        if (needed <= rows)
            break;
    }
    m_text.insert(m_text.end(), names.begin(), names.end());
}

void Slide::paint(QPainter& painter) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(QRectF({}, size), m_theme.background);
    painter.fillRect(QRectF(0, size.height() - 5, size.width() * m_progress, 5), m_theme.highlight);
    for (const Swatch& swatch : m_swatches)
        paintSwatch(painter, swatch.box, swatch.entry, m_theme);
    for (const TextLine& line : m_text)
        line.paint(painter);
    painter.translate(slideCompass);
    for (const InkedPath& shape : compassShapes(m_theme))
        paintShape(painter, shape);
    painter.translate(slidePicture.topLeft() - slideCompass);
    paintScene(painter, m_scene, m_viewport, m_theme);
    painter.setFont(TextLine{{}, {}, 16, m_theme.ink}.font());
    paintCallouts(painter, m_scene, m_viewport, m_theme);
    painter.restore();
}

QByteArray slidesBytes(const Publication& publication, const Job& job) {
    const NarratedRun& run = *publication.run;
    if (const auto reason = whyNotPublishable(run.structure().size(), PublicationFormat::Slides))
        throw ExportError(*reason);
    // Qt keeps pages to whole points, which Beamer's 160 × 90 mm are not.
    constexpr QSizeF points(720, 405);
    QByteArray bytes;
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("Amoeboscope");
    writer.setTitle(publication.shownTitle());
    writer.setResolution(72);
    writer.setPageSize(QPageSize(points, QPageSize::Point, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    QPainter painter(&writer);
    const double scale = points.width() / Slide::size.width();
    painter.scale(scale, scale);
    RoundScenes scenes(run.recording);
    for (int index = 0; index < std::ssize(run.pages); ++index) {
        job.checkpoint(index / static_cast<double>(run.pages.size()));
        if (index > 0)
            writer.newPage();
        Slide(publication, index, scenes).paint(painter);
    }
    painter.end();
    return bytes;
}

} // namespace amoeboscope
