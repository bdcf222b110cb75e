#include "ui/window/status_bar.h"

#include "ui/drawing/canvas/canvas.h"
#include "ui/drawing/document/document.h"

#include <QEvent>
#include <QLabel>
#include <QPushButton>

namespace amoeboscope {

StatusBar::StatusBar(const Canvas& canvas, QAction& keepLargest)
    : m_canvas(canvas), m_hint(new QLabel), m_cell(new QLabel), m_counts(new QLabel) {
    setSizeGripEnabled(false);
    setMinimumHeight(fontMetrics().height() + 12);
    m_hint->setObjectName("quiet");
    m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_hint->installEventFilter(this);
    m_cell->setObjectName("cell");
    m_cell->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    // A label of fixed size does not make the window lay itself out again whenever the pointer moves.
    m_cell->setText("x -888   y -888");
    m_cell->setFixedSize(m_cell->sizeHint());
    m_cell->clear();
    m_counts->setObjectName("counts");
    auto* offer = new QPushButton(keepLargest.iconText());
    offer->setFocusPolicy(Qt::TabFocus);

    addWidget(m_hint, 1);
    addPermanentWidget(m_cell);
    addPermanentWidget(m_counts);
    addPermanentWidget(offer);
    offer->setVisible(keepLargest.isEnabled());

    connect(offer, &QPushButton::clicked, &keepLargest, &QAction::trigger);
    connect(&keepLargest, &QAction::enabledChanged, offer, &QWidget::setVisible);
    connect(&canvas, &Canvas::toolChanged, this, &StatusBar::showHint);
    connect(&canvas, &Canvas::hoverChanged, this, &StatusBar::showCell);
    connect(&canvas.document(), &Document::snapshotChanged, this, &StatusBar::showCounts);
    connect(&canvas.document(), &Document::selectionChanged, this, &StatusBar::showCounts);
    showHint();
    showCounts();
}

bool StatusBar::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize)
        showHint();
    return false;
}

void StatusBar::showHint() {
    const QString hint = m_canvas.tool() ? m_canvas.tool()->action()->statusTip() : QString();
    m_hint->setText(hint);
    const int excess = m_hint->sizeHint().width() - m_hint->width();
    m_hint->setToolTip(excess > 0 ? hint : QString());
    if (const QFontMetrics metrics = m_hint->fontMetrics(); excess > 0)
        m_hint->setText(metrics.elidedText(hint, Qt::ElideRight, metrics.horizontalAdvance(hint) - excess - 1));
}

void StatusBar::showCell() {
    const std::optional<Pointer>& pointer = m_canvas.hovered();
    m_cell->setText(pointer ? QString("x %1   y %2").arg(pointer->cell.x).arg(pointer->cell.y) : QString());
    m_cell->setFixedSize(m_cell->size().expandedTo(m_cell->sizeHint()));
}

void StatusBar::showCounts() {
    const Document& document = m_canvas.document();
    const qsizetype selected = std::ssize(*document.selection());
    m_counts->setText((selected > 0 ? QString("%L1 selected of ").arg(selected) : QString()) +
                      describe(document.snapshot()));
}

} // namespace amoeboscope
