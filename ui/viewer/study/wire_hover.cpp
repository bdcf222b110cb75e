#include "ui/viewer/study/wire_hover.h"

#include "core/formats/count_of.h"
#include "ui/drawing/canvas/canvas.h"
#include "ui/viewer/running/words.h"

#include <QLabel>
#include <QMouseEvent>

namespace amoeboscope {
namespace {

QString circuitInWords(const Circuit& circuit, const Frame& frame) {
    const Structure& structure = frame.structure();
    // Use the role under the pointer, where the trace began. It may differ elsewhere, as PASC crosses its wires.
    const WireRole role = frame.roleOf(circuit.parts.front().amoebot, circuit.parts.front().pins);
    constexpr int sendersNamed = 3;
    const QString size =
        (role == WireRole::Message ? QString() : QString::fromUtf8(wireRoleNames[static_cast<int>(role)]) + '\n') +
        QString("A circuit of %1").arg(countOf(circuit.amoebots, "amoebot"));
    if (circuit.senders.empty())
        return size + '\n' + QString("Nobody beeps on it");
    QStringList names;
    for (const int sender : circuit.senders) {
        if (names.size() == sendersNamed) {
            names << "…";
            break;
        }
        names << cellName(structure.cell(sender));
    }
    return QString("%1\n%2: %3").arg(size, countOf(std::ssize(circuit.senders), "sender"), names.join(", "));
}

} // namespace

WireHover::WireHover(Canvas& canvas, const Playback& playback, Study& study)
    : m_canvas(canvas), m_study(study), m_note(new QLabel(&canvas)) {
    m_note->setObjectName("circuitNote");
    m_note->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_note->setFrameShape(QFrame::StyledPanel);
    m_note->setBackgroundRole(QPalette::Base);
    m_note->setAutoFillBackground(true);
    m_note->setMargin(5);
    m_note->hide();
    canvas.installEventFilter(this);
    // Queued, so that the canvas has the new round by then.
    connect(&playback, &Playback::momentChanged, this, &WireHover::look, Qt::QueuedConnection);
    connect(&canvas, &Canvas::viewportChanged, this, &WireHover::look);
    connect(&study, &Study::litCircuitChanged, this, &WireHover::showNote);
}

bool WireHover::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::MouseMove) {
        const auto* mouse = static_cast<QMouseEvent*>(event);
        m_position = mouse->buttons() == Qt::NoButton ? std::optional(mouse->globalPosition()) : std::nullopt;
        look();
    } else if (event->type() == QEvent::Leave) {
        m_position.reset();
        look();
    }
    return false;
}

void WireHover::look() {
    const bool pointing = m_position && m_canvas.scene().frame;
    m_study.light(pointing ? wireAt(m_canvas.scene(), m_canvas.viewport(), m_canvas.mapFromGlobal(*m_position))
                           : std::nullopt);
    showNote();
}

void WireHover::showNote() {
    m_note->setVisible(m_study.litCircuit() && m_position && m_canvas.scene().frame);
    if (m_note->isHidden())
        return;
    m_note->setText(circuitInWords(*m_study.litCircuit(), *m_canvas.scene().frame));
    m_note->adjustSize();
    QPoint corner = m_canvas.mapFromGlobal(*m_position).toPoint() + QPoint(16, 20);
    corner.setX(std::min(corner.x(), m_canvas.width() - m_note->width()));
    if (corner.y() + m_note->height() > m_canvas.height())
        corner.ry() -= m_note->height() + 32;
    m_note->move(corner);
}

} // namespace amoeboscope
