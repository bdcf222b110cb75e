#include "ui/viewer/panels/inspector.h"

#include "ui/pictures/painting/pin_diagram.h"
#include "ui/viewer/running/words.h"
#include "ui/viewer/study/amoebot_report.h"
#include "ui/widgets/parts/labels.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QEvent>
#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

namespace amoeboscope {

class Inspector::Diagram : public QWidget {
public:
    Diagram(const Playback& playback, const Study& study) : m_playback(playback), m_study(study) {
        setAccessibleName("Pins and partition sets");
        setFixedHeight(220);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        if (!m_study.inspected())
            return;
        const int amoebot = m_study.inspected()->amoebot;
        m_playback.ifRound([&](const RealRound& round) {
            QPainter painter(this);
            paintPinDiagram(painter, rect(), round.scene, amoebot, Theme::of(palette()), rewiredPins(round, amoebot));
        });
    }

private:
    const Playback& m_playback;
    const Study& m_study;
};

Inspector::Inspector(const Playback& playback, const Study& study, RoundSearch& search, QAction* mute, QWidget* parent)
    : QScrollArea(parent), m_playback(playback), m_study(study), m_heading(richLabel("inspected")),
      m_diagram(new Diagram(playback, study)), m_table(richLabel("inspection")),
      m_showIdle(new QCheckBox("Show unused memory too")), m_controls(makeControls(search, mute)) {
    m_showIdle->setObjectName("showUnusedMemory");
    m_showIdle->setAccessibleName(m_showIdle->text());
    auto* layout = new QVBoxLayout(scrollingContent(*this, "Inspector"));
    layout->setContentsMargins(8, 4, 8, 4);
    for (QWidget* widget : QList<QWidget*>{m_heading, m_controls, m_diagram, m_table, m_showIdle})
        layout->addWidget(widget);
    layout->addStretch();

    connect(m_table, &QLabel::linkActivated, &search,
            [&search](const QString& link) { search.setField(link.toInt()); });
    connect(m_showIdle, &QCheckBox::toggled, this, &Inspector::refresh);
    connect(&playback, &Playback::momentChanged, this, &Inspector::refresh);
    connect(&study, &Study::inspectedChanged, this, &Inspector::refresh);
}

QWidget* Inspector::makeControls(RoundSearch& search, QAction* mute) {
    const auto buttonFor = [](QAction* action, const char* name, const QString& description) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setObjectName(name);
        button->setAccessibleName(description);
        return button;
    };
    QToolButton* muteButton = buttonFor(mute, "muteButton", "Mute or unmute in this round");
    muteButton->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    muteButton->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    auto* watched = new QComboBox;
    watched->setObjectName("watched");
    watched->setAccessibleName("What to go to");
    watched->setToolTip("<p>What the arrows go to. A click on the name of a field below chooses it too.</p>");
    // No focus on click, or the box would take the keys of the search's previous and next actions.
    watched->setFocusPolicy(Qt::TabFocus);
    watched->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(watched, &QComboBox::activated, &search,
            [&search](int index) { search.setField(index == 0 ? std::nullopt : std::optional(index - 1)); });
    const auto follow = [watched, &search] {
        const QStringList names = QStringList{"Its beeps"} + search.fieldNames();
        if (watched->property("names").toStringList() != names) {
            watched->setProperty("names", names);
            watched->clear();
            watched->addItems(names);
        }
        watched->setCurrentIndex(search.field().value_or(-1) + 1);
    };
    connect(&search, &RoundSearch::changed, watched, follow);
    follow();

    auto* controls = new QWidget;
    auto* grid = new QGridLayout(controls);
    grid->setContentsMargins({});
    grid->setSpacing(4);
    grid->addWidget(buttonFor(search.actions().front(), "previousEvent", "Go to the previous one"), 0, 0);
    grid->addWidget(watched, 0, 1);
    grid->addWidget(buttonFor(search.actions().back(), "nextEvent", "Go to the next one"), 0, 2);
    grid->addWidget(muteButton, 1, 0, 1, 3);
    grid->setColumnStretch(1, 1);
    return controls;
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

QString Inspector::tableHtml(const RealRound& round, int amoebot) const {
    const QColor quiet = quietColour(*this);
    const QString dot = inColour("●&nbsp;", Theme::of(palette()).accent);
    QString html = "<table width='100%' cellspacing='0' cellpadding='1'>";
    QString group;
    for (const ReportRow& row : reportOnAmoebot(round, amoebot)) {
        if (row.idle && !row.was && !row.undisturbed && !m_showIdle->isChecked())
            continue;
        if (std::exchange(group, row.group) != row.group)
            html += QString("<tr><td colspan='2' style='padding-top:6px'><b>%1</b></td></tr>").arg(asHtml(group));
        QString value = asHtml(row.value);
        if (row.was) {
            value = dot + "<b>" + value + "</b>";
            // A long list of pins a second time would only crowd the table.
            if (row.was->size() <= 16)
                value += ' ' + inColour(QString("was&nbsp;%1").arg(asHtml(*row.was)), quiet);
        }
        if (row.undisturbed) {
            value +=
                "<br>" + inColour(QString("undisturbed: %1").arg(asHtml(*row.undisturbed)), Theme::of(palette()).fault);
        }
        QString name = inColour(asHtml(row.name), quiet);
        if (row.field)
            name = QString("<a href='%1' style='text-decoration:none'>%2</a>").arg(*row.field).arg(name);
        html += QString("<tr><td width='38%'>%1</td><td>%2</td></tr>").arg(name, value);
    }
    return html + "</table><p>" + dot + inColour("marks what changed in this round", quiet) + "</p>";
}

void Inspector::refresh() {
    if (!isVisible())
        return;
    const std::optional<CopyRef> copy = m_study.inspected();
    bool hasFrame = false;
    if (copy) {
        m_playback.ifRound([&](const RealRound& round) {
            m_table->setText(tableHtml(round, copy->amoebot));
            hasFrame = true;
        });
    }
    for (QWidget* widget : QList<QWidget*>{m_controls, m_diagram, m_table, m_showIdle})
        widget->setVisible(hasFrame);
    if (!copy) {
        m_heading->setText("Click an amoebot with the Inspect tool to see its pins, beeps and memory.");
        return;
    }
    const QString name = QString("<b>Amoebot %1</b>").arg(cellName(m_study.inspectedCell()));
    if (!hasFrame) {
        m_heading->setText(name + "<br>" +
                           (m_playback.showsMerged()
                                ? QString("It knows nothing of merging. Unmerge to see its memory.")
                                : QString("Its pins and memory show during a recorded run.")));
        return;
    }
    m_heading->setText(name);
    m_diagram->update();
}

} // namespace amoeboscope
