#include "ui/panels/explanation.h"

#include "ui/canvas/icons.h"
#include "ui/panels/labels.h"
#include "ui/playback/words.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

namespace amoeboscope {
namespace {

constexpr int swatchSide = 22;
constexpr int swatchGap = 5;

} // namespace

LegendView::LegendView(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Legend"));
    QSizePolicy policy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

void LegendView::setEntries(std::vector<LegendEntry> entries) {
    if (entries == m_entries)
        return;
    m_entries = std::move(entries);
    QStringList names;
    for (const LegendEntry& entry : m_entries)
        names << entry.name;
    setAccessibleDescription(names.join(", "));
    updateGeometry();
    update();
}

/// In two columns; an entry too long for one takes both.
std::vector<QRect> LegendView::places(int width) const {
    const int rowHeight = std::max(swatchSide, fontMetrics().height()) + 2;
    std::vector<QRect> places;
    int slot = 0;
    for (const LegendEntry& entry : m_entries) {
        const bool wide = swatchSide + 2 * swatchGap + fontMetrics().horizontalAdvance(entry.name) > width / 2;
        if (wide)
            slot += slot % 2;
        places.emplace_back(slot % 2 * (width / 2), slot / 2 * rowHeight, wide ? width : width / 2, rowHeight);
        slot += wide ? 2 : 1;
    }
    return places;
}

int LegendView::heightForWidth(int width) const {
    return m_entries.empty() ? 0 : places(width).back().bottom() + 1;
}

void LegendView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const Theme& theme = Theme::of(palette());
    const std::vector<QRect> boxes = places(width());
    for (std::size_t index = 0; index < boxes.size(); ++index) {
        const QRect& box = boxes[index];
        painter.save();
        paintSwatch(painter, QRectF(box.left(), box.top() + (box.height() - swatchSide) / 2.0, swatchSide, swatchSide),
                    m_entries[index], theme);
        painter.restore();
        const QRect label = box.adjusted(swatchSide + swatchGap, 0, 0, 0);
        painter.drawText(label, Qt::AlignVCenter,
                         fontMetrics().elidedText(m_entries[index].name, Qt::ElideRight, label.width()));
    }
}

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
