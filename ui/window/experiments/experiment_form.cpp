#include "ui/window/experiments/experiment_form.h"

#include "core/programs/catalogue.h"
#include "ui/widgets/parts/number_boxes.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QLineEdit>
#include <QScopedValueRollback>

namespace amoeboscope {
namespace {

struct Question {
    const char* title;
    /// Ids, with spaces between.
    const char* algorithms;
    const char* families;
    const char* counts;
    const char* plot;
    bool merges = false;
    const char* rates = "";
    int seeds = 3;
};

constexpr std::array<Question, 6> questions{{
    {"Do the rounds grow as log n?", "decomposition", "porous ring", "30, 100, 300, 1000, 3000, 10000",
     "phases-decomposition-porous"},
    {"How many regions per hole?", "decomposition", "blob porous maze sieve", "30, 100, 300, 1000, 3000", "regions"},
    {"Which maxima algorithm is quicker?", "global-maxima global-maxima-log2", "ring",
     "100, 300, 1000, 3000, 10000, 30000", "algorithms-ring"},
    {"Which cuts were needed?", "decomposition", "blob porous", "100, 300, 1000", "merging-porous", true},
    {"What do shortest path trees add?", "region-trees", "porous ring", "30, 100, 300, 1000, 3000, 10000",
     "phases-region-trees-porous"},
    {"How many beeps may be lost?", "decomposition", "porous", "30, 100, 300", "losses-decomposition-porous", false,
     "0.0001, 0.001, 0.003, 0.01, 0.03, 0.1", 30},
}};

void tickOnly(const QList<QCheckBox*>& ticks, const QString& ids) {
    for (QCheckBox* tick : ticks)
        tick->setChecked(ids.split(' ').contains(tick->objectName()));
}

std::vector<int> tickedPlaces(const QList<QCheckBox*>& ticks) {
    std::vector<int> places;
    for (int place = 0; place < ticks.size(); ++place)
        if (ticks[place]->isChecked())
            places.push_back(place);
    return places;
}

} // namespace

void ExperimentForm::fillWithTicks(QWidget& box, const auto& entries, int columns, QList<QCheckBox*>& ticks) {
    qDeleteAll(std::exchange(ticks, {}));
    delete box.layout();
    auto* grid = new QGridLayout(&box);
    grid->setVerticalSpacing(2);
    for (const auto& entry : entries) {
        auto* tick = new QCheckBox(QString::fromUtf8(entry->title).replace(u'&', "&&"));
        tick->setObjectName(QString::fromUtf8(entry->id));
        tick->setToolTip(QString::fromUtf8(entry->summary));
        connect(tick, &QCheckBox::toggled, this, &ExperimentForm::noteEdit);
        const int place = static_cast<int>(ticks.size());
        grid->addWidget(tick, place / columns, place % columns);
        ticks << tick;
    }
}

/// Algorithms that remain in the list keep their ticks.
void ExperimentForm::listAlgorithms(QWidget& box) {
    QStringList ticked;
    for (const int place : tickedPlaces(m_algorithms))
        ticked << m_algorithms[place]->objectName();
    m_listed = algorithms();
    fillWithTicks(box, m_listed, 1, m_algorithms);
    const QScopedValueRollback filling(m_fillingIn, true);
    tickOnly(m_algorithms, ticked.join(u' '));
    noteEdit();
}

ExperimentForm::ExperimentForm()
    : m_question(new QComboBox), m_counts(new QLineEdit), m_seeds(new WholeNumberBox), m_rates(new QLineEdit),
      m_density(new DecimalBox), m_heading(new QComboBox), m_merge(new QCheckBox("&Merge the regions too")) {
    for (const Question& question : questions)
        m_question->addItem(question.title, question.plot);
    m_question->addItem("My own settings");
    std::vector<const Generator*> families;
    for (const Generator& family : generators())
        families.push_back(&family);
    m_counts->setToolTip("Numbers of amoebots, with commas between");
    m_seeds->setRange(1, trialLimit);
    m_seeds->setValue(3);
    m_seeds->setToolTip("Runs of each size. A seed makes both the structure and the coins.");
    m_rates->setPlaceholderText("none");
    m_rates->setToolTip("Chances that a beep is lost, from 0 to 1, with spaces between");
    m_density->setDecimals(3);
    m_density->setRange(0, holeDensityLimit);
    m_density->setSingleStep(0.01);
    m_density->setValue(defaultHoleDensity);
    m_density->setToolTip("Holes per amoebot in a porous structure");
    for (const std::string_view name : headingNames)
        m_heading->addItem(QString::fromUtf8(name));
    m_heading->setCurrentIndex(static_cast<int>(Experiment().heading));
    m_heading->setToolTip("Where the maxima lie, or which way PASC counts");
    m_merge->setToolTip("Also counts the decomposition's regions after a central computation has joined them");

    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    const auto named = [](QWidget* field, const char* name, const QString& label) {
        field->setObjectName(name);
        field->setAccessibleName(QString(label).remove('&'));
        return field;
    };
    const auto add = [&](const QString& label, const char* name, QWidget* field) {
        form->addRow(label, named(field, name, label));
    };
    form->addRow(named(m_question, "question", "Question"));
    auto* algorithmBox = new QGroupBox("&Algorithms");
    auto* familyBox = new QGroupBox("&Kinds of structure");
    listAlgorithms(*algorithmBox);
    m_watch = watchAlgorithms([this, algorithmBox] { listAlgorithms(*algorithmBox); });
    fillWithTicks(*familyBox, families, 2, m_families);
    form->addRow(algorithmBox);
    form->addRow(familyBox);
    add("Si&zes", "counts", m_counts);
    add("See&ds", "seeds", m_seeds);
    add("&Loss rates", "rates", m_rates);
    add("&Hole density", "density", m_density);
    add("Direc&tion", "heading", m_heading);
    form->addRow(named(m_merge, "merge", m_merge->text()));

    connect(m_question, &QComboBox::currentIndexChanged, this, &ExperimentForm::askQuestion);
    connect(m_merge, &QCheckBox::toggled, this, &ExperimentForm::noteEdit);
    connect(m_counts, &QLineEdit::textChanged, this, &ExperimentForm::changed);
    connect(m_rates, &QLineEdit::textChanged, this, &ExperimentForm::changed);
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
    experiment.merge = m_merge->isChecked() && m_merge->isEnabled();
    experiment.lossRates = parseRates(withDecimalPoints(m_rates->text()).toStdString());
    for (const int place : tickedPlaces(m_algorithms))
        experiment.algorithms.push_back(m_listed[place]);
    for (const int place : tickedPlaces(m_families))
        experiment.families.push_back(&generators()[place]);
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
    tickOnly(m_algorithms, question.algorithms);
    tickOnly(m_families, question.families);
    m_merge->setChecked(question.merges);
    m_counts->setText(question.counts);
    m_counts->setCursorPosition(0);
    m_rates->setText(question.rates);
    m_rates->setCursorPosition(0);
    m_seeds->setValue(question.seeds);
}

void ExperimentForm::noteEdit() {
    if (!m_fillingIn)
        m_question->setCurrentIndex(m_question->count() - 1);
    m_density->setEnabled(
        std::ranges::any_of(tickedPlaces(m_families), [](int place) { return generators()[place].takesHoleDensity; }));
    m_heading->setEnabled(
        std::ranges::any_of(tickedPlaces(m_algorithms), [this](int place) { return m_listed[place]->takesHeading; }));
    m_merge->setEnabled(std::ranges::any_of(tickedPlaces(m_algorithms), [this](int place) {
        return m_listed[place]->result == Algorithm::Result::Regions;
    }));
    emit changed();
}

} // namespace amoeboscope
