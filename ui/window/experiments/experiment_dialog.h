#pragma once

#include "core/experiments/plots.h"
#include "ui/widgets/work/worker.h"

#include <QDialog>
#include <QTimer>

class QComboBox;
class QLabel;
class QProgressBar;
class QPushButton;

namespace amoeboscope {

class ExperimentForm;
class PlotView;

/// Runs an experiment in the background and plots it as it goes. Closing the dialog cancels the experiment and keeps
/// what it measured.
class ExperimentDialog : public QDialog {
    Q_OBJECT

public:
    explicit ExperimentDialog(QWidget* parent);

    /// Raises the window's one dialog, making it first if need be.
    static void showFor(QWidget& window);

    void done(int result) override;

private:
    /// Trials on their way from the worker.
    struct Inbox;

    void layOut();
    void describeSettings();
    void start();
    void cancel();
    void finish(const QString& lead);
    void collect();
    void showPlot();
    void enableControls();
    void saveCsv();
    void exportPlot();

    ExperimentForm* m_form;
    QComboBox* m_plotChoice;
    PlotView* m_view;
    QLabel* m_placeholder;
    QProgressBar* m_progress;
    QLabel* m_status;
    QPushButton* m_run;
    QPushButton* m_cancel;
    QPushButton* m_saveCsv;
    QPushButton* m_exportPlot;

    Worker m_worker;
    QTimer m_poll;
    std::shared_ptr<Inbox> m_inbox;
    bool m_runnable = false;
    Experiment m_experiment;
    std::vector<Trial> m_trials;
    std::vector<Plot> m_plots;
    /// The id of the plot to show, once there is one.
    QString m_wantedPlot;
};

} // namespace amoeboscope
