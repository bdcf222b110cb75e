#pragma once

#include "core/experiments/plots.h"

#include <QWidget>

namespace amoeboscope {

/// Shows a plot at the widget's size, in the theme of its palette.
class PlotView : public QWidget {
    Q_OBJECT

public:
    explicit PlotView(QWidget* parent = nullptr);

    const Plot& plot() const { return m_plot; }
    void setPlot(Plot plot);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Plot m_plot;
};

} // namespace amoeboscope
