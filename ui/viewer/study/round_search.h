#pragma once

#include "ui/viewer/running/run_control.h"
#include "ui/viewer/study/study.h"

class QAction;

namespace amoeboscope {

/// Goes to the next or previous round in which the inspected amoebot beeps, or in which a field of its memory changes.
class RoundSearch : public QObject {
    Q_OBJECT

public:
    RoundSearch(RunControl& control, const Study& study);

    /// Previous and next.
    const QList<QAction*>& actions() const { return m_actions; }
    /// Such as "Election: candidate", in the order of the algorithm's layout.
    QStringList fieldNames() const;
    /// An index into fieldNames(); nothing to search for beeps.
    std::optional<int> field() const { return m_field; }
    void setField(std::optional<int> field);

signals:
    /// field() or fieldNames() changed.
    void changed();
    /// Explains why the search did not move to another round.
    void remarked(const QString& text);

private:
    void search(bool forwards);
    void refreshActions();

    RunControl& m_control;
    const Study& m_study;
    AlgorithmRef m_algorithm;
    std::optional<int> m_field;
    QList<QAction*> m_actions;
    Worker m_searching;
};

} // namespace amoeboscope
