#pragma once

#include "ui/viewer/running/playback.h"

#include <QAbstractSlider>

namespace amoeboscope {

/// The rounds from left to right, in phases and steps, with a mark wherever the amoebots cut or a beep is lost.
/// Dragging seeks.
class Timeline : public QAbstractSlider {
    Q_OBJECT

public:
    Timeline(const BackgroundRun& run, Playback& playback, QWidget* parent = nullptr);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;
    /// The x of the playhead in a round: the right end of that round's interval.
    double xOf(int round) const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    QRectF track() const;
    int roundAt(double x) const;
    void paintPhases(QPainter& painter) const;
    void paintLosses(QPainter& painter) const;
    void paintPlayhead(QPainter& painter) const;

    const RunOutline& m_outline;
    Playback& m_playback;
    bool m_resume = false;
};

} // namespace amoeboscope
