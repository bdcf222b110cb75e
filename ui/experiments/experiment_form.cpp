#include "ui/experiments/experiment_form.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QScopedValueRollback>
#include <QSpinBox>

namespace amoeboscope {
namespace {

struct Question {
    const char* title;
    /// Ids, with spaces between.
    const char* algorithms;
    const char* families;
    const char* counts;
    const char* plot;
};

constexpr std::array<Question, 3> questions{{
    {"Do the rounds grow as log n?", "decomposition", "porous ring", "30, 100, 300, 1000, 3000, 10000",
     "phases-decomposition-porous"},
    {"How many regions per hole?", "decomposition", "blob porous maze sieve", "30, 100, 300, 1000, 3000", "regions"},
    {"Which maxima algorithm is quicker?", "global-maxima global-maxima-log2", "ring",
     "30, 100, 300, 1000, 3000, 10000, 30000", "algorithms-ring"},
}};

void addCheckable(QListWidget& list, const auto& entry) {
    auto* item = new QListWidgetItem(QString::fromUtf8(entry.title), &list);
    item->setData(Qt::UserRole, QString::fromUtf8(entry.id));
    item->setToolTip(QString::fromUtf8(entry.summary));
    item->setFlags(Qt::ItemIsEnabled | Qt::ItemIsUserCheckable);
    item->setCheckState(Qt::Unchecked);
}

void checkOnly(QListWidget& list, const QString& ids) {
    for (int row = 0; row < list.count(); ++row) {
        const bool named = ids.split(' ').contains(list.item(row)->data(Qt::UserRole).toString());
        list.item(row)->setCheckState(named ? Qt::Checked : Qt::Unchecked);
    }
}

std::vector<int> checkedRows(const QListWidget& list) {
    std::vector<int> rows;
    for (int row = 0; row < list.count(); ++row)
        if (list.item(row)->checkState() == Qt::Checked)
            rows.push_back(row);
    return rows;
}

} // namespace

ExperimentForm::ExperimentForm()
    : m_question(new QComboBox), m_algorithms(new QListWidget), m_families(new QListWidget), m_counts(new QLineEdit),
      m_seeds(new QSpinBox), m_density(new QDoubleSpinBox), m_heading(new QComboBox) {
    for (const Question& question : questions)
        m_question->addItem(question.title, question.plot);
    m_question->addItem(tr("My own settings"));
    for (const Algorithm* algorithm : algorithms())
        addCheckable(*m_algorithms, *algorithm);
    for (const Generator& family : generators())
        addCheckable(*m_families, family);
    // The kinds have short names and take two columns.
    m_families->setWrapping(true);
    m_families->setGridSize({18 * fontMetrics().averageCharWidth(), m_families->sizeHintForRow(0)});
    for (const auto& [list, rows] :
         {std::pair{m_algorithms, m_algorithms->count()}, {m_families, (m_families->count() + 1) / 2}})
        list->setFixedHeight(rows * list->sizeHintForRow(0) + 2 * list->frameWidth() + 4);
    m_counts->setToolTip(tr("Numbers of amoebots, with commas between"));
    m_seeds->setRange(1, trialLimit);
    m_seeds->setValue(3);
    m_seeds->setToolTip(tr("Runs of each size. A seed makes both the structure and the coins."));
    m_density->setDecimals(3);
    m_density->setRange(0, holeDensityLimit);
    m_density->setSingleStep(0.01);
    m_density->setValue(defaultHoleDensity);
    m_density->setToolTip(tr("Holes per amoebot in a porous structure"));
    for (const std::string_view name : headingNames)
        m_heading->addItem(QString::fromUtf8(name));
    m_heading->setCurrentIndex(static_cast<int>(Experiment().heading));
    m_heading->setToolTip(tr("Where the maxima lie, or which way PASC counts"));

    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    const auto add = [&](const QString& text, const char* name, QWidget* field, bool below) {
        auto* label = new QLabel(text);
        label->setBuddy(field);
        field->setObjectName(name);
        field->setAccessibleName(QString(text).remove('&'));
        if (below) {
            form->addRow(label);
            form->addRow(field);
        } else {
            form->addRow(label, field);
        }
    };
    add(tr("&Question"), "question", m_question, true);
    add(tr("&Algorithms"), "algorithms", m_algorithms, true);
    add(tr("&Kinds of structure"), "families", m_families, true);
    add(tr("Si&zes"), "counts", m_counts, true);
    add(tr("See&ds"), "seeds", m_seeds, false);
    add(tr("&Hole density"), "density", m_density, false);
    add(tr("Direc&tion"), "heading", m_heading, false);

    connect(m_question, &QComboBox::currentIndexChanged, this, &ExperimentForm::askQuestion);
    connect(m_algorithms, &QListWidget::itemChanged, this, &ExperimentForm::noteEdit);
    connect(m_families, &QListWidget::itemChanged, this, &ExperimentForm::noteEdit);
    connect(m_counts, &QLineEdit::textChanged, this, &ExperimentForm::changed);
    connect(m_seeds, &QSpinBox::valueChanged, this, &ExperimentForm::changed);
    askQuestion();
}

Experiment ExperimentForm::experiment() const {
    Experiment experiment{.algorithms = {},
                          .families = {},
                          .counts = parseCounts(m_counts->text().toStdString()),
                          .seeds = m_seeds->value(),
                          .holeDensity = m_density->value(),
                          .heading = static_cast<Heading>(m_heading->currentIndex())};
    for (const int row : checkedRows(*m_algorithms))
        experiment.algorithms.push_back(algorithms()[row]);
    for (const int row : checkedRows(*m_families))
        experiment.families.push_back(&generators()[row]);
    if (const std::optional<std::string> reason = whyNotRunnable(experiment))
        throw std::invalid_argument(*reason);
    return experiment;
}

QString ExperimentForm::answeringPlot() const {
    return m_question->currentData().toString();
}

void ExperimentForm::askQuestion() {
    if (m_question->currentIndex() >= std::ssize(questions))
        return;
    const QScopedValueRollback filling(m_fillingIn, true);
    const Question& question = questions[m_question->currentIndex()];
    checkOnly(*m_algorithms, question.algorithms);
    checkOnly(*m_families, question.families);
    m_counts->setText(question.counts);
    m_counts->setCursorPosition(0);
}

void ExperimentForm::noteEdit() {
    if (!m_fillingIn)
        m_question->setCurrentIndex(m_question->count() - 1);
    m_density->setEnabled(
        std::ranges::any_of(checkedRows(*m_families), [](int row) { return generators()[row].takesHoleDensity; }));
    m_heading->setEnabled(
        std::ranges::any_of(checkedRows(*m_algorithms), [](int row) { return algorithms()[row]->takesHeading; }));
    emit changed();
}

} // namespace amoeboscope
