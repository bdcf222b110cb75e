#pragma once

#include "ui/viewer/running/run_control.h"

#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;

namespace amoeboscope {

/// How the run stands: its progress, why it did not start or end, or its result and verdict. One button offers what
/// can be done about it.
class RunStatus : public QWidget {
    Q_OBJECT

public:
    explicit RunStatus(RunControl& control, QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;

private:
    struct Message {
        QString html = {};
        QString offer = {};
        std::function<void()> accept = {};
        /// Whether the message omits the run's problem, and so needs no wrapping.
        bool brief = false;
    };

    Message message() const;
    Message resultMessage() const;
    Message lossOutcomeMessage(const LossOutcome& lossOutcome) const;
    QString warning(const QString& text) const;
    void refresh();

    RunControl& m_control;
    QLabel* m_text;
    QProgressBar* m_progress;
    QPushButton* m_button;
    QString m_playbackProblem;
};

} // namespace amoeboscope
