#include "ui/window/experiments/experiment_dialog.h"

#include "core/experiments/csv.h"
#include "ui/widgets/parts/screen_fit.h"
#include "ui/window/experiments/experiment_form.h"
#include "ui/window/experiments/plot_dialog.h"
#include "ui/window/experiments/plot_view.h"
#include "ui/window/export/export_prompts.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

#include <mutex>

namespace amoeboscope {
namespace {

constexpr int progressSteps = 1000;
constexpr int pollMilliseconds = 300;

QPushButton* namedButton(const QString& text, const char* name) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    return button;
}

} // namespace

struct ExperimentDialog::Inbox {
    std::mutex mutex;
    std::vector<Trial> trials;
};

ExperimentDialog::ExperimentDialog(QWidget* parent)
    : QDialog(parent), m_form(new ExperimentForm), m_plotChoice(new QComboBox), m_view(new PlotView),
      m_placeholder(new QLabel), m_progress(new QProgressBar), m_status(new QLabel),
      m_run(namedButton("&Run", "primary")), m_cancel(namedButton("Ca&ncel", "cancel")),
      m_saveCsv(namedButton("&Save CSV…", "saveCsv")), m_exportPlot(namedButton("&Export Plot…", "exportPlot")) {
    setWindowTitle("Experiments");
    m_plotChoice->setObjectName("plots");
    m_plotChoice->setAccessibleName("Which plot");
    m_plotChoice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_progress->setAccessibleName("Progress");
    m_progress->setRange(0, progressSteps);
    m_progress->setFixedWidth(180);
    m_status->setObjectName("status");
    m_status->setTextFormat(Qt::PlainText);
    m_status->setWordWrap(true);
    m_status->setMinimumHeight(2 * fontMetrics().lineSpacing());
    m_run->setDefault(true);
    m_placeholder->setObjectName("quiet");
    layOut();

    connect(m_form, &ExperimentForm::changed, this, &ExperimentDialog::describeSettings);
    connect(m_run, &QPushButton::clicked, this, &ExperimentDialog::start);
    connect(m_cancel, &QPushButton::clicked, this, &ExperimentDialog::cancel);
    connect(m_exportPlot, &QPushButton::clicked, this, &ExperimentDialog::exportPlot);
    connect(m_saveCsv, &QPushButton::clicked, this, &ExperimentDialog::saveCsv);
    connect(m_plotChoice, &QComboBox::activated, this, [this] {
        m_wantedPlot = m_plotChoice->currentData().toString();
        showPlot();
    });
    connect(&m_poll, &QTimer::timeout, this, &ExperimentDialog::collect);
    connect(&m_worker, &Worker::failed, this, [this](const QString& reason) { finish(reason + ' '); });
    describeSettings();
    showPlot();
}

void ExperimentDialog::showFor(QWidget& window) {
    auto* dialog = window.findChild<ExperimentDialog*>();
    if (dialog == nullptr)
        dialog = new ExperimentDialog(&window);
    dialog->show();
    dialog->raise();
    dialog->activateWindow();
}

void ExperimentDialog::done(int result) {
    if (m_worker.busy())
        cancel();
    QDialog::done(result);
}

void ExperimentDialog::layOut() {
    auto* running = new QHBoxLayout;
    running->addWidget(m_run);
    running->addWidget(m_cancel);
    auto* settings = new QVBoxLayout;
    settings->addWidget(new SettingsColumn(m_form, 310), 1);
    settings->addLayout(running);

    (new QVBoxLayout(m_view))->addWidget(m_placeholder, 0, Qt::AlignCenter);
    auto* label = new QLabel("&Plot");
    label->setBuddy(m_plotChoice);
    auto* above = new QHBoxLayout;
    above->addWidget(label);
    above->addWidget(m_plotChoice, 1);
    QPushButton* close = namedButton("&Close", "close");
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    auto* state = new QHBoxLayout;
    state->addWidget(m_progress);
    state->addWidget(m_status, 1);
    auto* below = new QHBoxLayout;
    below->addWidget(m_exportPlot);
    below->addWidget(m_saveCsv);
    below->addStretch();
    below->addWidget(close);
    auto* results = new QVBoxLayout;
    results->addLayout(above);
    results->addWidget(m_view, 1);
    results->addLayout(state);
    results->addLayout(below);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(16, 16, 16, 12);
    layout->addLayout(settings);
    layout->addLayout(results, 1);
    const std::array<QWidget*, 6> tabOrder{m_run, m_cancel, m_plotChoice, m_exportPlot, m_saveCsv, close};
    for (std::size_t next = 1; next < tabOrder.size(); ++next)
        setTabOrder(tabOrder[next - 1], tabOrder[next]);
    openWithinScreen(*this, {1180, 620});
}

void ExperimentDialog::describeSettings() {
    try {
        const std::int64_t runs = m_form->experiment().trialCount();
        m_status->setText(runs == 1 ? QString("These settings make one run.")
                                    : QString("These settings make %L1 runs.").arg(runs));
        m_runnable = true;
    } catch (const std::invalid_argument& error) {
        m_status->setText(QString::fromUtf8(error.what()));
        m_runnable = false;
    }
    enableControls();
}

void ExperimentDialog::start() {
    m_experiment = m_form->experiment();
    if (!m_form->answeringPlot().isEmpty())
        m_wantedPlot = m_form->answeringPlot();
    m_trials.clear();
    m_plots.clear();
    m_plotChoice->clear();
    m_inbox = std::make_shared<Inbox>();
    m_worker.run(
        [experiment = m_experiment, inbox = m_inbox](const Job& job) {
            runExperiment(experiment, job, [&](Trial trial) {
                const std::scoped_lock lock(inbox->mutex);
                inbox->trials.push_back(std::move(trial));
            });
            return true;
        },
        [this](bool) { finish({}); });
    m_poll.start(pollMilliseconds);
    showPlot();
    collect();
    m_cancel->setFocus();
}

void ExperimentDialog::cancel() {
    m_worker.cancel();
    finish("Cancelled after ");
}

void ExperimentDialog::finish(const QString& lead) {
    const bool cancelHadFocus = m_cancel->hasFocus();
    m_poll.stop();
    collect();
    m_status->setText(lead + QString::fromStdString(summaryOf(m_trials)));
    if (m_plots.empty())
        showPlot();
    if (cancelHadFocus)
        m_run->setFocus();
}

void ExperimentDialog::collect() {
    const std::size_t known = m_trials.size();
    {
        const std::scoped_lock lock(m_inbox->mutex);
        std::ranges::move(std::exchange(m_inbox->trials, {}), std::back_inserter(m_trials));
    }
    m_progress->setValue(qRound(m_worker.progress() * progressSteps));
    m_status->setText(QString("%L1 of %L2 runs are done.").arg(m_trials.size()).arg(m_experiment.trialCount()));
    if (m_trials.size() > known) {
        m_plots = plotsOf(m_experiment, m_trials);
        // Plots are only ever added. Rebuild the list only then, since it may be open.
        if (std::ssize(m_plots) != m_plotChoice->count()) {
            m_plotChoice->clear();
            for (const Plot& plot : m_plots)
                m_plotChoice->addItem(QString::fromStdString(plot.title), QString::fromStdString(plot.id));
            m_plotChoice->setCurrentIndex(std::max(0, m_plotChoice->findData(m_wantedPlot)));
        }
        showPlot();
    }
    enableControls();
}

void ExperimentDialog::showPlot() {
    const int chosen = m_plotChoice->currentIndex();
    m_placeholder->setText(m_worker.busy()    ? QString("Running…")
                           : m_trials.empty() ? QString("Choose a question and press Run.")
                                              : QString("No run gave a result to plot."));
    m_placeholder->setVisible(chosen < 0);
    m_view->setPlot(chosen < 0 ? Plot() : m_plots[chosen]);
}

void ExperimentDialog::enableControls() {
    const bool running = m_worker.busy();
    m_form->setEnabled(!running);
    m_run->setEnabled(!running && m_runnable);
    m_cancel->setEnabled(running);
    m_progress->setVisible(running);
    m_plotChoice->setEnabled(!m_plots.empty());
    m_exportPlot->setEnabled(!m_plots.empty() && !running);
    m_saveCsv->setEnabled(!m_trials.empty() && !running);
}

void ExperimentDialog::saveCsv() {
    const QString path = askExportPath(this, "experiment", {}, "csv");
    if (path.isEmpty())
        return;
    try {
        writeWhole(path, QByteArray::fromStdString(csvOf(m_experiment, m_trials)));
        m_status->setText(QString("Saved %1.").arg(QFileInfo(path).fileName()));
    } catch (const ExportError& error) {
        explainRefusal(this, QString::fromUtf8(error.what()));
    }
}

void ExperimentDialog::exportPlot() {
    PlotDialog dialog(this, m_experiment, m_plots[m_plotChoice->currentIndex()],
                      std::ssize(m_trials) == m_experiment.trialCount());
    if (dialog.exec() == QDialog::Accepted)
        m_status->setText(QString("Saved %1.").arg(QFileInfo(dialog.path()).fileName()));
}

} // namespace amoeboscope
