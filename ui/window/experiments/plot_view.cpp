#include "ui/window/experiments/plot_view.h"

#include "ui/pictures/plots/plot_page.h"

#include <QPainter>

namespace amoeboscope {

PlotView::PlotView(QWidget* parent) : QWidget(parent) {
    setObjectName("plot");
    setAccessibleName(tr("Plot"));
    setMinimumSize(360, 280);
}

void PlotView::setPlot(Plot plot) {
    m_plot = std::move(plot);
    setAccessibleDescription(QString::fromStdString(m_plot.title));
    update();
}

void PlotView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    PlotPage(m_plot, Theme::of(palette()), size()).paint(painter);
}

} // namespace amoeboscope
