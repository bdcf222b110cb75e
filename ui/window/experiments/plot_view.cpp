#include "ui/window/experiments/plot_view.h"

#include <QPainter>

namespace amoeboscope {

PlotView::PlotView(QWidget* parent) : QWidget(parent) {
    setObjectName("plot");
    setAccessibleName("Plot");
    setMinimumSize(360, 280);
}

void PlotView::setPlot(Plot plot) {
    m_plot = std::move(plot);
    setAccessibleDescription(QString::fromStdString(m_plot.title));
    update();
}

void PlotView::showGraphic(const PlotGraphic& graphic) {
    m_graphic = graphic;
    update();
}

void PlotView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (!m_graphic) {
        PlotGraphic(m_plot, Theme::of(palette()), size()).paint(painter);
        return;
    }
    painter.fillRect(rect(), palette().mid());
    const QSizeF fitted = m_graphic->size().scaled(size() - QSize(12, 12), Qt::KeepAspectRatio);
    painter.translate((width() - fitted.width()) / 2, (height() - fitted.height()) / 2);
    painter.scale(fitted.width() / m_graphic->size().width(), fitted.width() / m_graphic->size().width());
    m_graphic->paint(painter);
}

} // namespace amoeboscope
