#include "ui/viewer/study/study.h"

#include "ui/drawing/document/document.h"

namespace amoeboscope {

Study::Study(const Document& document, const BackgroundRun& run, const Playback& playback, QObject* parent)
    : QObject(parent), m_document(document), m_run(run), m_playback(playback) {
    m_patience.setSingleShot(true);
    m_patience.setInterval(250);
    connect(&m_patience, &QTimer::timeout, this, [this] { setFinding({"Working it out…"}); });
    connect(&m_answering, &Worker::failed, this, [this](const QString& reason) { setFinding({"No answer", reason}); });
    // Amoebots are known by index, and an edit renumbers them.
    connect(&document, &Document::edited, this, &Study::clear);
    connect(&document, &Document::snapshotChanged, this, &Study::reconsider);
    connect(&run, &BackgroundRun::changed, this, &Study::reconsider);
    connect(&playback, &Playback::momentChanged, this, [this] {
        light({});
        reconsider();
    });
}

void Study::inspect(std::optional<CopyRef> copy) {
    if (copy)
        m_inspectedCell = m_document.structure()->cell(copy->amoebot);
    if (std::exchange(m_inspected, copy) != copy)
        emit inspectedChanged();
}

void Study::light(std::optional<WireHit> wire) {
    if (std::exchange(m_wire, wire) == wire)
        return;
    m_tracing.cancel();
    if (wire) {
        m_playback.ifRound([&](const RealRound& round) {
            m_tracing.run(
                [frame = round.frame, hit = *wire](const Job&) {
                    return std::make_shared<const Circuit>(traceCircuit(frame, hit.amoebot, hit.pin));
                },
                [this](std::shared_ptr<const Circuit> circuit) {
                    m_litCircuit = std::move(circuit);
                    emit litCircuitChanged();
                });
        });
    }
    if (!m_tracing.busy() && std::exchange(m_litCircuit, nullptr))
        emit litCircuitChanged();
}

void Study::probe(int from, int to) {
    ask(DependsOn::Regions, [=](const Evidence& evidence, const Job&) { return probeInDepth(evidence, from, to); });
}

void Study::askWhyNotConvex(std::optional<CopyRef> copy) {
    ask(DependsOn::Regions,
        [=](const Evidence& evidence, const Job& job) { return whyNotConvex(evidence, copy, job); });
}

void Study::focusHole(Cell empty) {
    ask(DependsOn::Recording, [=](const Evidence& evidence, const Job&) { return focusOnHole(evidence, empty); });
}

void Study::focusTunnel(CopyRef copy) {
    ask(DependsOn::Recording,
        [=](const Evidence& evidence, const Job& job) { return focusOnTunnel(evidence, copy, job); });
}

void Study::dropQuestion() {
    if (!std::exchange(m_question, {}))
        return;
    m_answering.cancel();
    m_answeredFrom = {};
    setFinding({});
}

void Study::clear() {
    inspect({});
    light({});
    dropQuestion();
}

void Study::setSubject(const Subject& subject) {
    inspect(subject.inspected);
    if (subject.question)
        ask(subject.dependency, subject.question);
}

void Study::ask(DependsOn dependency, Question question) {
    if (!m_document.isSettled())
        return;
    m_dependency = dependency;
    m_question = std::move(question);
    answer();
}

void Study::answer() {
    m_answeredFrom = evidence();
    m_patience.start();
    m_answering.run([question = m_question, from = m_answeredFrom](const Job& job) { return question(from, job); },
                    [this](Finding finding) { setFinding(std::move(finding)); });
}

void Study::reconsider() {
    // Another drawing may have arrived a moment before the signal that clears the question.
    if (!m_question || m_document.structure() != m_answeredFrom.structure)
        return;
    const Evidence now = evidence();
    if (now.regions != m_answeredFrom.regions || now.source != m_answeredFrom.source)
        answer();
}

void Study::setFinding(Finding finding) {
    m_patience.stop();
    m_finding = std::move(finding);
    emit findingChanged();
}

Evidence Study::evidence() const {
    Evidence evidence{m_document.structure()};
    if (m_dependency == DependsOn::Regions) {
        const Moment* moment = m_playback.moment();
        evidence.regions = moment ? moment->regions() : m_document.snapshot().preview;
    } else if (m_run.state() == BackgroundRun::State::Finished && m_run.recording() &&
               m_run.recording()->algorithm().decomposes &&
               m_run.recording()->input().parameters.until == Phase::Convex) {
        evidence.source = std::static_pointer_cast<RecordedRounds>(m_run.source());
        evidence.outline = m_run.outline();
    }
    return evidence;
}

} // namespace amoeboscope
