#pragma once

#include <QStatusBar>

class QLabel;

namespace amoeboscope {

class Canvas;

/// How the current tool is used, the cell under the pointer, and the live counts.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    /// `keepLargest` is offered beside the counts while it is enabled.
    StatusBar(const Canvas& canvas, QAction& keepLargest);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void showHint();
    void showCell();
    void showCounts();

    const Canvas& m_canvas;
    QLabel* m_hint;
    QLabel* m_cell;
    QLabel* m_counts;
};

} // namespace amoeboscope
