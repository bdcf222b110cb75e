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

/// The short names in two columns, and below them the long ones, wrapped.
std::vector<QRect> LegendView::places(int width) const {
    const int rowHeight = std::max(swatchSide, fontMetrics().height());
    const int indent = swatchSide + swatchGap;
    std::vector<QRect> places(m_entries.size());
    int slot = 0;
    for (std::size_t index = 0; index < places.size(); ++index) {
        if (indent + fontMetrics().horizontalAdvance(m_entries[index].name) + swatchGap <= width / 2) {
            places[index] = {slot % 2 * (width / 2), slot / 2 * rowHeight, width / 2, rowHeight};
            ++slot;
        }
    }
    int top = (slot + 1) / 2 * rowHeight;
    for (std::size_t index = 0; index < places.size(); ++index) {
        if (places[index].isNull()) {
            const QRect text =
                fontMetrics().boundingRect(0, 0, width - indent, 0, Qt::TextWordWrap, m_entries[index].name);
            places[index] = {0, top, width, std::max(rowHeight, text.height() + 4)};
            top += places[index].height();
        }
    }
    return places;
}

int LegendView::heightForWidth(int width) const {
    int height = 0;
    for (const QRect& place : places(width))
        height = std::max(height, place.bottom() + 1);
    return height;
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
        painter.drawText(box.adjusted(swatchSide + swatchGap, 0, 0, 0), Qt::AlignVCenter | Qt::TextWordWrap,
                         m_entries[index].name);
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
