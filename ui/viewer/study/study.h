#pragma once

#include "ui/pictures/composing/hit_test.h"
#include "ui/viewer/running/playback.h"
#include "ui/viewer/study/finding.h"

namespace amoeboscope {

class Document;

/// What the user is examining: one amoebot, one circuit and one question. Answers are computed in the background and
/// updated for the round on show.
class Study : public QObject {
    Q_OBJECT

    using Question = std::function<Finding(const Evidence&, const Job&)>;
    enum class DependsOn { Regions, Recording };

public:
    /// The amoebot and the question. It holds only for the drawing that it was taken from.
    struct Subject {
        std::optional<CopyRef> inspected;
        DependsOn dependency;
        Question question;
    };

    Study(const Document& document, const BackgroundRun& run, const Playback& playback, QObject* parent = nullptr);

    void inspect(std::optional<CopyRef> copy);
    void light(std::optional<WireHit> wire);

    void probe(int from, int to);
    /// About the region of one copy, or about them all.
    void askWhyNotConvex(std::optional<CopyRef> copy);
    void focusHole(Cell empty);
    void focusTunnel(CopyRef copy);
    void dropQuestion();
    void clear();
    Subject subject() const { return {m_inspected, m_dependency, m_question}; }
    void setSubject(const Subject& subject);

    std::optional<CopyRef> inspected() const { return m_inspected; }
    /// Only while there is an inspected().
    Cell inspectedCell() const { return m_inspectedCell; }
    const std::shared_ptr<const Circuit>& litCircuit() const { return m_litCircuit; }
    /// Has no title while there is no question.
    const Finding& finding() const { return m_finding; }

signals:
    void inspectedChanged();
    void litCircuitChanged();
    void findingChanged();

private:
    void ask(DependsOn dependency, Question question);
    void answer();
    void reconsider();
    void setFinding(Finding finding);
    Evidence evidence() const;

    const Document& m_document;
    const BackgroundRun& m_run;
    const Playback& m_playback;
    std::optional<CopyRef> m_inspected;
    Cell m_inspectedCell;

    Worker m_tracing;
    std::optional<WireHit> m_wire;
    std::shared_ptr<const Circuit> m_litCircuit;

    Worker m_answering;
    QTimer m_patience;
    Question m_question;
    DependsOn m_dependency = DependsOn::Regions;
    Evidence m_answeredFrom;
    Finding m_finding;
};

} // namespace amoeboscope
