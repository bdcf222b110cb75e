#pragma once

#include "ui/narration/words/glossary.h"
#include "ui/viewer/run_actions.h"

#include <QWidget>

class QLabel;

namespace amoeboscope {

class Caption;

/// Lights up in rounds in which the global circuit carries a beep, and counts down an election's clock.
class GlobalLamp : public QWidget {
    Q_OBJECT

public:
    explicit GlobalLamp(QWidget* parent = nullptr);

    bool isLit() const { return m_lit; }
    /// `clock` is how many amoebots are alive in an election's clock.
    void setLit(bool lit, int clock);
    QSize sizeHint() const override;
    /// The lamp without its words.
    QSize minimumSizeHint() const override { return {24, 24}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    bool m_lit = false;
    int m_clock = 0;
};

/// The caption and the run's status, above the buttons, the timeline and the speed.
class Transport : public QWidget {
    Q_OBJECT

public:
    Transport(RunControl& control, const RunActions& actions, QWidget* parent = nullptr);

    /// While presenting, shows only the caption, in large type.
    void setPresenting(bool presenting);

signals:
    void pointedAt(const amoeboscope::Term* term);

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* makeControls(const RunActions& actions);
    void showCaption();
    void showCounter();

    RunControl& m_control;
    QWidget* m_words;
    Caption* m_caption;
    QLabel* m_counter;
    GlobalLamp* m_lamp;
    QWidget* m_controls;
    bool m_presenting = false;
};

} // namespace amoeboscope
