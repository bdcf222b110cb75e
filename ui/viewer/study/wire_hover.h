#pragma once

#include "ui/viewer/study/study.h"

class QLabel;

namespace amoeboscope {

class Canvas;

/// Lights the circuit of the wire under the pointer, whatever the tool, and says what that circuit is.
class WireHover : public QObject {
    Q_OBJECT

public:
    WireHover(Canvas& canvas, const Playback& playback, Study& study);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void look();
    void showNote();

    Canvas& m_canvas;
    Study& m_study;
    /// On the screen, since the canvas can move under a resting pointer.
    std::optional<QPointF> m_position;
    QLabel* m_note;
};

} // namespace amoeboscope
