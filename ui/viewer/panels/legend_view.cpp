#include "ui/viewer/panels/legend_view.h"

#include <QPainter>

namespace amoeboscope {
namespace {

constexpr int swatchSide = 24;
constexpr int swatchGap = 7;

} // namespace

LegendView::LegendView(QWidget* parent) : QWidget(parent) {
    setAccessibleName("Legend");
    QSizePolicy policy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

void LegendView::setEntries(std::vector<LegendEntry> entries) {
    if (entries == m_entries)
        return;
    m_entries = std::move(entries);
    QStringList names;
    for (const LegendEntry& entry : m_entries)
        names << entry.name;
    setAccessibleDescription(names.join(", "));
    updateGeometry();
    update();
}

/// The short names in two columns, and below them the long ones, wrapped.
std::vector<QRect> LegendView::places(int width) const {
    const int rowHeight = std::max(swatchSide, fontMetrics().height());
    const int indent = swatchSide + swatchGap;
    std::vector<QRect> places(m_entries.size());
    int slot = 0;
    for (std::size_t index = 0; index < places.size(); ++index) {
        if (indent + fontMetrics().horizontalAdvance(m_entries[index].name) + swatchGap <= width / 2) {
            places[index] = {slot % 2 * (width / 2), slot / 2 * rowHeight, width / 2, rowHeight};
            ++slot;
        }
    }
    int top = (slot + 1) / 2 * rowHeight;
    for (std::size_t index = 0; index < places.size(); ++index) {
        if (places[index].isNull()) {
            const QRect text =
                fontMetrics().boundingRect(0, 0, width - indent, 0, Qt::TextWordWrap, m_entries[index].name);
            places[index] = {0, top, width, std::max(rowHeight, text.height() + 4)};
            top += places[index].height();
        }
    }
    return places;
}

int LegendView::heightForWidth(int width) const {
    int height = 0;
    for (const QRect& place : places(width))
        height = std::max(height, place.bottom() + 1);
    return height;
}

void LegendView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const Theme& theme = Theme::of(palette());
    const std::vector<QRect> boxes = places(width());
    for (std::size_t index = 0; index < boxes.size(); ++index) {
        const QRect& box = boxes[index];
        paintSwatch(painter, QRectF(box.left(), box.top() + (box.height() - swatchSide) / 2.0, swatchSide, swatchSide),
                    m_entries[index], theme);
        painter.drawText(box.adjusted(swatchSide + swatchGap, 0, 0, 0), Qt::AlignVCenter | Qt::TextWordWrap,
                         m_entries[index].name);
    }
}

} // namespace amoeboscope
