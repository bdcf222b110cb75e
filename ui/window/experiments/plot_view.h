#pragma once

#include "ui/pictures/plots/plot_graphic.h"

#include <QWidget>

namespace amoeboscope {

/// Shows a plot at the widget's size, in the theme of its palette.
class PlotView : public QWidget {
    Q_OBJECT

public:
    explicit PlotView(QWidget* parent = nullptr);

    const Plot& plot() const { return m_plot; }
    void setPlot(Plot plot);
    /// Shows this layout of the plot instead, scaled to fit.
    void showGraphic(const PlotGraphic& graphic);

    QSize sizeHint() const override { return {600, 420}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Plot m_plot;
    std::optional<PlotGraphic> m_graphic;
};

} // namespace amoeboscope
