#include "ui/viewer/panels/explanation.h"

#include "ui/viewer/running/words.h"
#include "ui/widgets/parts/labels.h"
#include "ui/widgets/style/icons.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QToolButton>

namespace amoeboscope {

Explanation::Explanation(RunControl& control, Study& study, QWidget* parent)
    : QScrollArea(parent), m_control(control), m_study(study), m_card(new QFrame), m_finding(richLabel("finding")),
      m_text(richLabel("explanation")), m_legend(new LegendView) {
    auto* dismiss = new QToolButton;
    dismiss->setAccessibleName(tr("Dismiss"));
    dismiss->setToolTip(tr("Dismiss"));
    dismiss->setIcon(themedIcon("dismiss"));
    dismiss->setAutoRaise(true);
    connect(dismiss, &QToolButton::clicked, &study, &Study::dropQuestion);
    m_card->setFrameShape(QFrame::StyledPanel);
    m_card->setBackgroundRole(QPalette::Base);
    m_card->setAutoFillBackground(true);
    auto* card = new QHBoxLayout(m_card);
    card->setContentsMargins(8, 6, 2, 6);
    card->setSpacing(0);
    card->addWidget(m_finding, 1);
    card->addWidget(dismiss, 0, Qt::AlignTop);

    auto* layout = new QVBoxLayout(scrollingContent(*this, tr("Explanation")));
    layout->setContentsMargins(8, 4, 8, 4);
    layout->addWidget(m_card);
    layout->addWidget(m_text);
    layout->addWidget(m_legend);
    layout->addStretch();

    connect(&control.playback(), &Playback::momentChanged, this, &Explanation::refresh);
    connect(&control.setup(), &RunSetup::changed, this, &Explanation::refresh);
    connect(&study, &Study::findingChanged, this, &Explanation::refresh);
    connect(&study, &Study::findingChanged, this, [this] { ensureVisible(0, 0); });
    refresh();
}

void Explanation::changeEvent(QEvent* event) {
    QScrollArea::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        refresh();
}

QString Explanation::stepHtml() const {
    const Moment* moment = m_control.playback().moment();
    if (!moment || !moment->info.step) {
        const Algorithm& algorithm = m_control.setup().algorithm();
        return QString("<b>%1</b><br>%2").arg(asHtml(fromCore(algorithm.title)), asHtml(fromCore(algorithm.summary)));
    }
    const Step& step = *moment->info.step;
    const QString aside = step.section.empty() ? QString() : tr("Section %1 of the paper.").arg(fromCore(step.section));
    return QString("<b>%1</b><br>%2 %3")
        .arg(asHtml(fromCore(step.title)), asHtml(fromCore(step.explanation)),
             inColour(asHtml(aside), quietColour(*this)));
}

void Explanation::refresh() {
    m_text->setText(stepHtml());
    const Finding& finding = m_study.finding();
    m_card->setVisible(!finding.title.isEmpty());
    m_finding->setText(QString("<b>%1</b><br>%2").arg(asHtml(finding.title), asHtml(finding.text)));
}

} // namespace amoeboscope
