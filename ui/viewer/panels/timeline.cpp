#include "ui/viewer/panels/timeline.h"

#include "core/formats/count_of.h"
#include "ui/pictures/scene/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

#include <cmath>

namespace amoeboscope {

Timeline::Timeline(const BackgroundRun& run, Playback& playback, QWidget* parent)
    : QAbstractSlider(parent), m_outline(run.outline()), m_playback(playback) {
    setObjectName("timeline");
    setAccessibleName("Timeline");
    setOrientation(Qt::Horizontal);
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setRange(0, 0);
    connect(this, &QAbstractSlider::actionTriggered, this, [this] { m_playback.seek(sliderPosition()); });
    connect(&playback, &Playback::changed, this, [this] {
        setRange(0, m_outline.lastRound());
        setValue(m_playback.position());
        update();
    });
}

QSize Timeline::sizeHint() const {
    return {400, fontMetrics().height() + 22};
}

QSize Timeline::minimumSizeHint() const {
    return {120, sizeHint().height()};
}

QRectF Timeline::track() const {
    return QRectF(rect()).adjusted(7, 7, -7, -3);
}

double Timeline::xOf(int round) const {
    return track().left() + track().width() * round / std::max(1, m_outline.lastRound());
}

int Timeline::roundAt(double x) const {
    const double share = std::clamp((x - track().left()) / track().width(), 0.0, 1.0);
    return static_cast<int>(std::lround(share * m_outline.lastRound()));
}

bool Timeline::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QAbstractSlider::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const int round = roundAt(help->pos().x());
    const RoundInfo& info = m_outline.rounds()[round];
    QString text = info.step ? QString("Round %1: %2").arg(round).arg(QString::fromUtf8(info.step->title)) : QString();
    if (info.lost > 0)
        text += QString("\n%1 lost").arg(countOf(info.lost, "beep"));
    QToolTip::showText(help->globalPos(), text, this);
    return true;
}

void Timeline::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    if (m_outline.lastRound() == 0) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(withAlpha(palette().color(QPalette::WindowText), 0.08));
        painter.drawRoundedRect(track(), 4, 4);
        return;
    }
    paintPhases(painter);
    paintPlayhead(painter);
    paintLosses(painter);
}

void Timeline::paintPhases(QPainter& painter) const {
    const Theme& theme = Theme::of(palette());
    const QColor ink = palette().color(QPalette::WindowText);
    const QRectF band = track();
    const auto stretch = [&](int first, int last) {
        return QRectF(QPointF(xOf(first - 1), band.top()), QPointF(xOf(last), band.bottom()));
    };
    for (const PhaseSpan& phase : m_outline.phases()) {
        const QRectF box = stretch(phase.first, phase.last).adjusted(1, 0, -1, -6);
        painter.setPen(Qt::NoPen);
        painter.setBrush(withAlpha(ink, 0.1));
        painter.drawRoundedRect(box, 4, 4);
        painter.setClipRect(stretch(1, value()));
        painter.setBrush(withAlpha(palette().color(QPalette::Highlight), 0.35));
        painter.drawRoundedRect(box, 4, 4);
        painter.setClipping(false);

        const QRectF label = box.adjusted(6, 0, -2, 0);
        painter.setPen(ink);
        painter.drawText(
            label, Qt::AlignVCenter,
            fontMetrics().elidedText(
                QString("%1 %2").arg(&phase - m_outline.phases().data() + 1).arg(QString::fromUtf8(phase.phase->title)),
                Qt::ElideRight, static_cast<int>(label.width())));
    }
    for (const StepSpan& step : m_outline.steps()) {
        const bool current = step.first <= value() && value() <= step.last;
        QRectF box = stretch(step.first, step.last).adjusted(1, band.height() - 4, -1, 0);
        box.setWidth(std::max(box.width(), 1.0));
        painter.fillRect(box, current ? palette().color(QPalette::Highlight) : withAlpha(ink, 0.3));
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.accent);
    for (int round = 1; round <= m_outline.lastRound(); ++round) {
        if (m_outline.rounds()[round].cuts)
            painter.drawPolygon(QPolygonF({{-3.5, 0}, {3.5, 0}, {0, 6}}).translated(xOf(round), 0));
    }
}

/// Skips any cross that would overlap the one before.
void Timeline::paintLosses(QPainter& painter) const {
    constexpr double arm = 3;
    double covered = 0;
    for (int round = 1; round <= m_outline.lastRound(); ++round) {
        if (m_outline.rounds()[round].lost == 0 || xOf(round) < covered)
            continue;
        const QPointF centre(xOf(round), height() - arm - 2);
        const QList<QLineF> cross{QLineF(-arm, -arm, arm, arm).translated(centre),
                                  QLineF(-arm, arm, arm, -arm).translated(centre)};
        for (const QPen& pen : {QPen(palette().color(QPalette::Window), 4), QPen(Theme::of(palette()).fault, 1.8)}) {
            painter.setPen(pen);
            painter.drawLines(cross);
        }
        covered = centre.x() + 3 * arm;
    }
}

void Timeline::paintPlayhead(QPainter& painter) const {
    const double x = xOf(value());
    painter.setPen(QPen(palette().color(QPalette::Window), 1));
    painter.setBrush(palette().color(hasFocus() ? QPalette::Highlight : QPalette::WindowText));
    painter.drawRoundedRect(QRectF(x - 2.5, track().top() - 3, 5, track().height() + 6), 2.5, 2.5);
}

void Timeline::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || m_outline.lastRound() == 0)
        return;
    m_resume = m_playback.playing();
    setSliderDown(true);
    mouseMoveEvent(event);
}

void Timeline::mouseMoveEvent(QMouseEvent* event) {
    if (isSliderDown())
        m_playback.seek(roundAt(event->position().x()));
}

void Timeline::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !isSliderDown())
        return;
    setSliderDown(false);
    if (m_resume && m_playback.position() < m_outline.lastRound())
        m_playback.play();
}

} // namespace amoeboscope
