#pragma once

#include "ui/narration/words/glossary.h"
#include "ui/viewer/panels/legend_view.h"
#include "ui/viewer/running/run_control.h"
#include "ui/viewer/study/study.h"

#include <QScrollArea>

namespace amoeboscope {

class GlossaryLabel;
class Guide;
struct Passage;

/// Shows the Study's finding, the guided tour's page or the current step's description, and the legend.
class Explanation : public QScrollArea {
    Q_OBJECT

public:
    Explanation(RunControl& control, Study& study, const Guide& guide, QWidget* parent = nullptr);

    LegendView& legend() { return *m_legend; }
    QSize sizeHint() const override { return {330, 290}; }

signals:
    void pointedAt(const amoeboscope::Term* term);

protected:
    void changeEvent(QEvent* event) override;

private:
    Passage passage() const;
    void refresh();

    RunControl& m_control;
    const Study& m_study;
    const Guide& m_guide;
    bool m_showsDetail = false;
    QFrame* m_card;
    GlossaryLabel* m_finding;
    GlossaryLabel* m_text;
    LegendView* m_legend;
};

} // namespace amoeboscope
