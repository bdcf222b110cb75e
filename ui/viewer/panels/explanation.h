#pragma once

#include "ui/viewer/panels/legend_view.h"
#include "ui/viewer/running/run_control.h"
#include "ui/viewer/study/study.h"

#include <QScrollArea>

class QLabel;

namespace amoeboscope {

/// The answer to the viewer's question, what the current step does and why, and the legend.
class Explanation : public QScrollArea {
    Q_OBJECT

public:
    Explanation(RunControl& control, Study& study, QWidget* parent = nullptr);

    LegendView& legend() { return *m_legend; }
    QSize sizeHint() const override { return {330, 290}; }

protected:
    void changeEvent(QEvent* event) override;

private:
    QString stepHtml() const;
    void refresh();

    RunControl& m_control;
    const Study& m_study;
    QFrame* m_card;
    QLabel* m_finding;
    QLabel* m_text;
    LegendView* m_legend;
};

} // namespace amoeboscope
