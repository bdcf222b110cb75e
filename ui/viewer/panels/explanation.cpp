#include "ui/viewer/panels/explanation.h"

#include "core/programs/loss_outcome.h"
#include "ui/viewer/guide/guide.h"
#include "ui/widgets/parts/glossary_label.h"
#include "ui/widgets/parts/labels.h"
#include "ui/widgets/style/icons.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QToolButton>

namespace amoeboscope {

Explanation::Explanation(RunControl& control, Study& study, const Guide& guide, QWidget* parent)
    : QScrollArea(parent), m_control(control), m_study(study), m_guide(guide), m_card(new QFrame),
      m_finding(new GlossaryLabel("finding")), m_text(new GlossaryLabel("explanation")), m_legend(new LegendView) {
    // Descriptions, not accessible names: a screen reader would read a name instead of the text.
    m_finding->setAccessibleDescription("Answer");
    m_text->setAccessibleDescription("About this step");
    auto* dismiss = new QToolButton;
    dismiss->setAccessibleName("Dismiss");
    dismiss->setToolTip("Dismiss");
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

    auto* layout = new QVBoxLayout(scrollingContent(*this, "Explanation"));
    layout->setContentsMargins(8, 4, 8, 4);
    layout->addWidget(m_card);
    layout->addWidget(m_text);
    layout->addSpacing(6);
    layout->addWidget(m_legend);
    layout->addStretch();

    connect(&control.playback(), &Playback::momentChanged, this, &Explanation::refresh);
    connect(&control.playback(), &Playback::changed, this, &Explanation::refresh);
    connect(&control.run(), &BackgroundRun::changed, this, &Explanation::refresh);
    connect(&guide, &Guide::changed, this, &Explanation::refresh);
    connect(&guide, &Guide::changed, this, [this] {
        ensureVisible(0, 0);
        if (m_guide.page())
            m_text->announce();
    });
    connect(m_text, &GlossaryLabel::pointedAt, this, &Explanation::pointedAt);
    connect(m_finding, &GlossaryLabel::pointedAt, this, &Explanation::pointedAt);
    connect(m_text, &QLabel::linkActivated, this, [this](const QString& link) {
        m_showsDetail ^= link == detailLink;
        refresh();
    });
    connect(&control.setup(), &SetupModel::changed, this, &Explanation::refresh);
    connect(&study, &Study::findingChanged, this, &Explanation::refresh);
    connect(&study, &Study::findingChanged, this, [this] {
        ensureVisible(0, 0);
        m_finding->announce();
    });
    refresh();
}

void Explanation::changeEvent(QEvent* event) {
    QScrollArea::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        refresh();
}

Passage Explanation::passage() const {
    if (m_guide.isOn())
        return m_guide.page() ? m_guide.page()->passage : Passage{"Guided tour", "The amoebots are at work…"};
    const Moment* moment = m_control.playback().moment();
    if (m_control.playback().showsMerged())
        return passageOnMerging(*moment->regions());
    if (!moment || !moment->info.step) {
        const Algorithm& algorithm = m_control.setup().algorithm();
        return {{},
                QString::fromUtf8(algorithm.title),
                {{{}, QString::fromUtf8(algorithm.summary)},
                 {"New to this?", "The introduction shows in five minutes what amoebots are. The guided tour "
                                  "then explains every step on this drawing, at your pace."}}};
    }
    Passage passage = passageOn(m_control.run().outline(), *moment->info.step);
    if (moment->info.lost > 0)
        passage.paragraphs.insert(passage.paragraphs.begin(), {"Lost beep", QString::fromUtf8(lossModel)});
    if (m_control.playback().playsHighlights()) {
        passage.paragraphs = {{{}, "Pause to read about this step."}};
        passage.detail.clear();
    }
    if (const QString& remark = m_control.run().ending().remark; !remark.isEmpty() && m_control.playback().atEnd())
        passage.paragraphs.insert(passage.paragraphs.begin(), {"The lesson", remark});
    return passage;
}

void Explanation::refresh() {
    m_text->setFont(scaledFont(font(), m_guide.isOn() ? 1.15 : 1));
    m_text->setHtml(htmlOf(passage(), *this, m_showsDetail));
    const Finding& finding = m_study.finding();
    m_card->setVisible(!finding.title.isEmpty());
    m_finding->setHtml(QString("<h4 style='margin: 0'>%1</h4>%2").arg(asHtml(finding.title), asHtml(finding.text)));
}

} // namespace amoeboscope
