#pragma once

#include "core/experiments/experiment.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QLineEdit;
class QSpinBox;

namespace amoeboscope {

/// The settings of an experiment, and some ready questions that fill them in.
class ExperimentForm : public QWidget {
    Q_OBJECT

public:
    ExperimentForm();

    /// Throws std::invalid_argument, with a sentence for the user, if it could not run.
    Experiment experiment() const;
    /// The id of the plot that answers the chosen question; empty for the user's own settings.
    QString answeringPlot() const;

signals:
    void changed();

private:
    /// Adds a check box for each entry, named by its id.
    void fillWithTicks(QWidget& box, const auto& entries, int columns, QList<QCheckBox*>& ticks);
    void listAlgorithms(QWidget& box);
    void askQuestion();
    void noteEdit();

    QComboBox* m_question;
    std::vector<AlgorithmRef> m_listed;
    std::shared_ptr<void> m_watch;
    QList<QCheckBox*> m_algorithms;
    QList<QCheckBox*> m_families;
    QLineEdit* m_counts;
    QSpinBox* m_seeds;
    QLineEdit* m_rates;
    QDoubleSpinBox* m_density;
    QComboBox* m_heading;
    QCheckBox* m_merge;
    bool m_fillingIn = false;
};

} // namespace amoeboscope
