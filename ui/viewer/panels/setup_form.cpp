#include "ui/viewer/panels/setup_form.h"

#include "core/formats/count_of.h"
#include "core/programs/loss_outcome.h"
#include "ui/drawing/document/document.h"
#include "ui/viewer/running/words.h"
#include "ui/widgets/parts/number_keys.h"
#include "ui/widgets/style/icons.h"

#include <QAction>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>
#include <QValidator>

#include <algorithm>

namespace amoeboscope {
namespace {

class SeedValidator : public QValidator {
public:
    using QValidator::QValidator;

    State validate(QString& text, int& /*position*/) const override {
        bool fits = false;
        text.toULongLong(&fits);
        const bool digits = std::ranges::all_of(text, [](QChar letter) { return letter >= '0' && letter <= '9'; });
        return text.isEmpty() || (fits && digits) ? Acceptable : Invalid;
    }
};

QWidget* sideBySide(const QList<QWidget*>& widgets) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    for (QWidget* widget : widgets)
        layout->addWidget(widget, widget == widgets.first() ? 1 : 0);
    return row;
}

} // namespace

SetupForm::SetupForm(Document& document, SetupModel& setup, QAction* anotherSeed, QAction* takeBackLosses,
                     QWidget* parent)
    : QWidget(parent), m_document(document), m_setup(setup), m_form(new QFormLayout(this)), m_algorithm(new QComboBox),
      m_heading(new QComboBox), m_seed(new QLineEdit) {
    m_form->setContentsMargins({});
    m_form->setVerticalSpacing(4);

    // No focus on click, or later key presses would change the choice, which ends the run.
    m_algorithm->setFocusPolicy(Qt::TabFocus);
    m_heading->setFocusPolicy(Qt::TabFocus);

    m_algorithm->setObjectName("algorithm");
    m_algorithm->setAccessibleName("Algorithm");
    m_algorithm->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(m_algorithm, &QComboBox::activated, this,
            [&setup](int index) { setup.setAlgorithm(*setup.choices().at(index)); });
    m_form->addRow(m_algorithm);

    m_heading->setObjectName("heading");
    m_heading->setAccessibleName("Direction");
    m_heading->setMaxVisibleItems(headingNames.size());
    for (const std::string_view name : headingNames)
        m_heading->addItem(QString::fromUtf8(name));
    connect(m_heading, &QComboBox::activated, this,
            [&setup](int index) { setup.setHeading(static_cast<Heading>(index)); });
    m_form->addRow("Direction", m_heading);

    addUntilRow();
    m_selection = addPickRow(Pick::Selection, [&document] { document.select({}); });
    m_reference = addPickRow(Pick::Reference, [&setup] { setup.setReference({}); });
    addSeedRow(anotherSeed);
    addLossRow(takeBackLosses);
    connect(&setup, &SetupModel::changed, this, &SetupForm::refresh);
    connect(&setup, &SetupModel::catalogueChanged, this, &SetupForm::refresh);
    refresh();
}

void SetupForm::addUntilRow() {
    m_until = new QComboBox;
    m_until->setObjectName("until");
    m_until->setAccessibleName("Regions");
    m_until->setToolTip("Stop the decomposition early to see why the regions must be convex.");
    m_until->setFocusPolicy(Qt::TabFocus);
    m_until->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_until->addItems({"Simple: stop after phase 1", "Tunnels: stop after phase 2", "Convex: all phases"});
    connect(m_until, &QComboBox::activated, this, [this](int index) { m_setup.setUntil(static_cast<Phase>(index)); });
    m_form->addRow("Regions", m_until);
}

void SetupForm::addSeedRow(QAction* anotherSeed) {
    m_seed->setObjectName("seed");
    m_seed->setAccessibleName("Seed");
    m_seed->setToolTip("The same seed tosses the same coins.");
    m_seed->setValidator(new SeedValidator(m_seed));
    connect(m_seed, &QLineEdit::textEdited, this, [this](const QString& text) {
        if (!text.isEmpty())
            m_setup.setSeed(text.toULongLong());
    });
    connect(m_seed, &QLineEdit::editingFinished, this, [this] { m_seed->setText(QString::number(m_setup.seed())); });
    takeOnlyNumberKeys(*m_seed);
    auto* another = new QToolButton;
    another->setDefaultAction(anotherSeed);
    another->setAccessibleName(anotherSeed->iconText());
    another->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_form->addRow("Seed", sideBySide({m_seed, another}));
}

/// Only there while there are losses, so that nobody forgets them.
void SetupForm::addLossRow(QAction* takeBack) {
    auto* value = new QLabel;
    value->setObjectName("losses");
    value->setToolTip("<p>" + QString::fromUtf8(lossModel) + "</p>");
    value->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* clearer = new QToolButton;
    clearer->setObjectName("takeBackLosses");
    clearer->setDefaultAction(takeBack);
    clearer->setAccessibleName(takeBack->iconText());
    QWidget* field = sideBySide({value, clearer});
    m_form->addRow("Losses", field);
    const auto follow = [this, value, field] {
        const SavedLosses& losses = m_setup.losses();
        QStringList parts;
        if (losses.rate > 0)
            parts << QString("rate %1").arg(QString::fromUtf8(rateInWords(losses.rate)));
        if (losses.mutes.size() == 1)
            parts
                << QString("%1 in round %2").arg(cellName(losses.mutes.begin()->cell)).arg(losses.mutes.begin()->round);
        else if (!losses.mutes.empty())
            parts << countOf(std::ssize(losses.mutes), "mute");
        value->setText(parts.join("; "));
        m_form->setRowVisible(field, losses.any());
    };
    connect(&m_setup, &SetupModel::lossesChanged, this, follow);
    follow();
}

SetupForm::PickRow SetupForm::addPickRow(Pick pick, const std::function<void()>& clear) {
    const bool selection = pick == Pick::Selection;
    auto* picker = new QToolButton;
    picker->setObjectName(selection ? "pickSelection" : "pickReference");
    picker->setAccessibleName(selection ? QString("Pick amoebots") : QString("Pick the reference"));
    picker->setText("Pick");
    connect(picker, &QToolButton::clicked, this, [this, pick] { emit pickWanted(pick); });
    auto* clearer = new QToolButton;
    clearer->setAccessibleName(selection ? QString("Unpick the amoebots") : QString("Unpick the reference"));
    clearer->setToolTip(clearer->accessibleName());
    clearer->setIcon(themedIcon("dismiss"));
    connect(clearer, &QToolButton::clicked, this, clear);

    PickRow row{new QLabel, new QLabel, nullptr};
    row.field = sideBySide({row.value, picker, clearer});
    m_form->addRow(row.name, row.field);
    return row;
}

void SetupForm::refresh() {
    const Algorithm& algorithm = m_setup.algorithm();
    m_algorithm->clear();
    for (const Algorithm* choice : m_setup.choices()) {
        m_algorithm->addItem(QString::fromUtf8(choice->title));
        if (choice == &algorithm)
            m_algorithm->setCurrentIndex(m_algorithm->count() - 1);
    }
    m_heading->setCurrentIndex(static_cast<int>(m_setup.heading()));
    m_form->setRowVisible(m_heading, algorithm.takesHeading);
    m_until->setCurrentIndex(static_cast<int>(m_setup.until()));
    m_form->setRowVisible(m_until, m_setup.takesUntil());
    if (m_seed->text().isEmpty() || m_seed->text().toULongLong() != m_setup.seed())
        m_seed->setText(QString::number(m_setup.seed()));

    const auto fill = [this](const PickRow& row, std::string_view name, const QString& value) {
        row.name->setText(QString::fromUtf8(name));
        row.value->setText(value);
        m_form->setRowVisible(row.field, !name.empty());
    };
    const auto selected = std::ssize(*m_document.selection());
    fill(m_selection, algorithm.selectionName, selected == 0 ? QString("none picked") : QString::number(selected));
    fill(m_reference, algorithm.referenceName,
         m_setup.reference() ? cellName(*m_setup.reference()) : QString("to be elected"));
}

} // namespace amoeboscope
