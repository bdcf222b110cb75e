#pragma once

#include "ui/playback/run_control.h"
#include "ui/playback/study.h"
#include "ui/scene/legend.h"

#include <QScrollArea>

class QLabel;

namespace amoeboscope {

/// Swatches with their names, flowing like words.
class LegendView : public QWidget {
    Q_OBJECT

public:
    explicit LegendView(QWidget* parent = nullptr);

    const std::vector<LegendEntry>& entries() const { return m_entries; }
    void setEntries(std::vector<LegendEntry> entries);
    int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<QRect> places(int width) const;

    std::vector<LegendEntry> m_entries;
};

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
