#include "ui/viewer/panels/outline.h"

#include "ui/narration/words/passage.h"
#include "ui/widgets/parts/labels.h"

#include <QHeaderView>
#include <QPainter>
#include <QScopedValueRollback>

#include <algorithm>

namespace amoeboscope {

Outline::Outline(const BackgroundRun& run, Playback& playback, QWidget* parent)
    : QTreeWidget(parent), m_run(run), m_playback(playback) {
    setObjectName("outline");
    setAccessibleName("Phases and steps");
    setHeaderLabels({"Phases and steps", "Rounds"});
    header()->setStretchLastSection(false);
    header()->setSectionsMovable(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    setUniformRowHeights(true);
    setRootIsDecorated(false);
    setItemsExpandable(false);
    setIndentation(10);
    // Qt 6.4 scrolls an opaque view by a short cut that can paint its hidden rows onto the panel below.
    viewport()->setAutoFillBackground(false);

    connect(&run, &BackgroundRun::sourceChanged, this, [this] {
        const QScopedValueRollback following(m_following, true);
        m_steps.clear();
        // Stills have no rounds to count.
        setColumnHidden(1, m_run.source() && !m_run.recording());
        clear();
    });
    connect(&run, &BackgroundRun::grew, this, &Outline::grow);
    connect(&playback, &Playback::momentChanged, this, &Outline::follow);
    connect(this, &QTreeWidget::itemClicked, this, &Outline::goTo);
    // Not the current item: that also moves when the list merely takes the focus.
    connect(this, &QTreeWidget::itemSelectionChanged, this, [this] { goTo(selectedItems().value(0)); });
}

/// The header and one row, so that a low panel shortens the list before it hides part of it.
QSize Outline::minimumSizeHint() const {
    return {QTreeWidget::minimumSizeHint().width(), header()->sizeHint().height() + fontMetrics().height() + 6};
}

void Outline::paintEvent(QPaintEvent* event) {
    QPainter(viewport()).fillRect(viewport()->rect(), palette().base());
    QTreeWidget::paintEvent(event);
    if (!m_steps.empty())
        return;
    QPainter painter(viewport());
    painter.setPen(quietColour(*this));
    painter.drawText(viewport()->rect().adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap,
                     "The steps appear here once the amoebots run.");
}

void Outline::describe(QTreeWidgetItem& item, const QString& title, int first, int last) {
    item.setText(0, title);
    item.setToolTip(0, title);
    item.setData(0, Qt::UserRole, first);
    item.setText(1, QString::number(last - first + 1));
    item.setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
}

void Outline::grow() {
    const RunOutline& outline = m_run.outline();
    QFont bold = font();
    bold.setBold(true);
    QFont italic = font();
    italic.setItalic(true);
    std::size_t step = 0;
    for (int index = 0; index < std::ssize(outline.phases()); ++index) {
        const PhaseSpan& phase = outline.phases()[index];
        QTreeWidgetItem* parent = index < topLevelItemCount() ? topLevelItem(index) : new QTreeWidgetItem(this);
        describe(*parent, phaseName(outline, *phase.phase), phase.first, phase.last);
        parent->setFont(0, bold);
        parent->setFont(1, bold);
        parent->setExpanded(true);
        for (; step < outline.steps().size() && outline.steps()[step].first <= phase.last; ++step) {
            const StepSpan& span = outline.steps()[step];
            const bool joins =
                span.first != phase.first && outline.steps()[step - 1].step->purpose == span.step->purpose;
            if (step == m_steps.size()) {
                m_steps.push_back(new QTreeWidgetItem(joins                        ? m_steps.back()->parent()
                                                      : span.step->purpose.empty() ? parent
                                                                                   : new QTreeWidgetItem(parent)));
            }
            describe(*m_steps[step], titleOf(span), span.first, span.last);
            if (QTreeWidgetItem* group = m_steps[step]->parent(); group != parent) {
                describe(*group, QString::fromUtf8(span.step->purpose), group->child(0)->data(0, Qt::UserRole).toInt(),
                         span.last);
                group->setFont(0, italic);
                group->setFont(1, italic);
                group->setExpanded(true);
            }
        }
    }
    // Qt repaints only the last cell that changed in a new row.
    viewport()->update();
}

void Outline::follow() {
    const QScopedValueRollback following(m_following, true);
    const Moment* moment = m_playback.moment();
    if (!moment || moment->round == 0) {
        setCurrentItem(nullptr);
        return;
    }
    // A phase chosen by keyboard stays selected, or the Up key could never move past it.
    if (currentItem() && currentItem()->isSelected() && currentItem()->data(0, Qt::UserRole) == m_playback.position())
        return;
    const std::vector<StepSpan>& steps = m_run.outline().steps();
    QTreeWidgetItem* item =
        m_steps[std::ranges::lower_bound(steps, moment->round, {}, &StepSpan::last) - steps.begin()];
    if (!item->isSelected()) {
        setCurrentItem(item);
        scrollToItem(item);
    }
}

void Outline::goTo(const QTreeWidgetItem* item) {
    if (m_following || !item)
        return;
    const bool resume = m_playback.playing();
    m_playback.seek(item->data(0, Qt::UserRole).toInt());
    if (resume && m_playback.position() < m_run.outline().lastRound())
        m_playback.play();
}

} // namespace amoeboscope
