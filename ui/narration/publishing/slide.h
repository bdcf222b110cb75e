#pragma once

#include "ui/narration/publishing/publication.h"
#include "ui/pictures/composing/legend.h"
#include "ui/pictures/figures/graphic.h"

namespace amoeboscope {

/// One page of the guided tour, laid out at 16:9. The publication must outlive it.
class Slide {
public:
    static constexpr QSize size{1280, 720};

    Slide(const Publication& publication, int index, RoundScenes& scenes);

    /// Everything but the callouts.
    const std::vector<TextLine>& text() const { return m_text; }
    void paint(QPainter& painter) const;

private:
    struct Swatch {
        QRectF box;
        LegendEntry entry;
    };

    /// Shrinks the text if it is wider than `room`, and truncates it if that is not enough.
    void addLine(TextLine line, double room);
    void addParagraphs(const std::vector<Paragraph>& paragraphs, const QRectF& box);
    /// Sets the view, and below it the legend.
    void addPicture(const GuidePage& page);

    const Theme& m_theme;
    Scene m_scene;
    Viewport m_viewport;
    double m_progress;
    std::vector<TextLine> m_text;
    std::vector<Swatch> m_swatches;
};

/// The guided tour as a PDF. Throws ExportError or Cancelled.
QByteArray slidesBytes(const Publication& publication, const Job& job = {});

} // namespace amoeboscope
