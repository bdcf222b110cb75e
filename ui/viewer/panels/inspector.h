#pragma once

#include "ui/viewer/study/round_search.h"

#include <QScrollArea>

class QCheckBox;
class QLabel;

namespace amoeboscope {

/// One amoebot in the round on show: its pins, its beeps, its copies and its memory.
class Inspector : public QScrollArea {
    Q_OBJECT

public:
    Inspector(const Playback& playback, const Study& study, RoundSearch& search, QAction* mute,
              QWidget* parent = nullptr);

    QSize sizeHint() const override { return {290, 500}; }

protected:
    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    class Diagram;

    QWidget* makeControls(RoundSearch& search, QAction* mute);
    QString tableHtml(const RealRound& round, int amoebot) const;
    void refresh();

    const Playback& m_playback;
    const Study& m_study;
    QLabel* m_heading;
    Diagram* m_diagram;
    QLabel* m_table;
    QCheckBox* m_showIdle;
    QWidget* m_controls;
};

} // namespace amoeboscope
