#include "ui/viewer/panels/inspector.h"

#include "ui/pictures/painting/pin_diagram.h"
#include "ui/viewer/running/words.h"
#include "ui/viewer/study/amoebot_report.h"
#include "ui/widgets/parts/labels.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QEvent>
#include <QLabel>
#include <QPainter>

namespace amoeboscope {

class Inspector::Diagram : public QWidget {
public:
    Diagram(const Playback& playback, const Study& study) : m_playback(playback), m_study(study) {
        setAccessibleName(Inspector::tr("Pins and partition sets"));
        setFixedHeight(220);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Moment* moment = m_playback.moment();
        if (!moment || !moment->scene.frame || !m_study.inspected())
            return;
        const int amoebot = m_study.inspected()->amoebot;
        QPainter painter(this);
        paintPinDiagram(painter, rect(), moment->scene, amoebot, Theme::of(palette()), rewiredPins(*moment, amoebot));
    }

private:
    const Playback& m_playback;
    const Study& m_study;
};

Inspector::Inspector(const Playback& playback, const Study& study, QWidget* parent)
    : QScrollArea(parent), m_playback(playback), m_study(study), m_heading(richLabel("inspected")),
      m_diagram(new Diagram(playback, study)), m_table(richLabel("inspection")),
      m_showIdle(new QCheckBox(tr("Show unused memory too"))) {
    m_showIdle->setObjectName("showUnusedMemory");
    m_showIdle->setAccessibleName(m_showIdle->text());
    auto* layout = new QVBoxLayout(scrollingContent(*this, tr("Inspector")));
    layout->setContentsMargins(8, 4, 8, 4);
    for (QWidget* widget : QList<QWidget*>{m_heading, m_diagram, m_table, m_showIdle})
        layout->addWidget(widget);
    layout->addStretch();

    connect(m_showIdle, &QCheckBox::toggled, this, &Inspector::refresh);
    connect(&playback, &Playback::momentChanged, this, &Inspector::refresh);
    connect(&study, &Study::inspectedChanged, this, &Inspector::refresh);
}

void Inspector::changeEvent(QEvent* event) {
    QScrollArea::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        refresh();
}

void Inspector::showEvent(QShowEvent* event) {
    QScrollArea::showEvent(event);
    refresh();
}

QString Inspector::tableHtml(const Moment& moment, int amoebot) const {
    const QColor quiet = quietColour(*this);
    const QString dot = inColour("●&nbsp;", Theme::of(palette()).accent);
    QString html = "<table width='100%' cellspacing='0' cellpadding='1'>";
    QString group;
    for (const ReportRow& row : reportOnAmoebot(moment, amoebot)) {
        if (row.idle && !row.was && !m_showIdle->isChecked())
            continue;
        if (std::exchange(group, row.group) != row.group)
            html += QString("<tr><td colspan='2' style='padding-top:6px'><b>%1</b></td></tr>").arg(asHtml(group));
        QString value = asHtml(row.value);
        if (row.was) {
            value = dot + "<b>" + value + "</b>";
            // A long list of pins a second time would only crowd the table.
            if (row.was->size() <= 16)
                value += ' ' + inColour(tr("was&nbsp;%1").arg(asHtml(*row.was)), quiet);
        }
        html += QString("<tr><td width='38%'>%1</td><td>%2</td></tr>").arg(inColour(asHtml(row.name), quiet), value);
    }
    return html + "</table><p>" + dot + inColour(tr("marks what changed in this round"), quiet) + "</p>";
}

void Inspector::refresh() {
    if (!isVisible())
        return;
    const Moment* moment = m_playback.moment();
    const std::optional<CopyRef> copy = m_study.inspected();
    const bool hasFrame = copy && moment && moment->scene.frame;
    for (QWidget* widget : QList<QWidget*>{m_diagram, m_table, m_showIdle})
        widget->setVisible(hasFrame);
    if (!copy) {
        m_heading->setText(tr("Click an amoebot with the Inspect tool to see its pins, beeps and memory."));
        return;
    }
    const QString name = tr("<b>Amoebot %1</b>").arg(cellName(m_study.inspectedCell()));
    if (!hasFrame) {
        m_heading->setText(name + "<br>" +
                           (m_playback.showsMerged() ? tr("It knows nothing of merging. Unmerge to see its memory.")
                                                     : tr("Its pins and memory show during a recorded run.")));
        return;
    }
    m_heading->setText(name);
    m_table->setText(tableHtml(*moment, copy->amoebot));
    m_diagram->update();
}

} // namespace amoeboscope
