#include "ui/editor/dialogs/generator_dialog.h"

#include "core/generators/generators.h"
#include "ui/widgets/parts/number_boxes.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSettings>

namespace amoeboscope {

GeneratorDialog::GeneratorDialog(QWidget* parent)
    : PreviewDialog(parent, "Generate a Structure", "&Generate"), m_kind(new QComboBox), m_about(new QLabel),
      m_count(new WholeNumberBox), m_density(new DecimalBox), m_seed(new WholeNumberBox) {
    const QSettings settings;
    for (const Generator& generator : generators())
        m_kind->addItem(QString::fromUtf8(generator.title), QString::fromUtf8(generator.id));
    m_kind->setCurrentIndex(std::max(0, m_kind->findData(settings.value("generator/kind", "porous"))));
    m_about->setWordWrap(true);
    m_about->setObjectName("quiet");
    m_about->setAlignment(Qt::AlignTop);
    m_about->setMinimumHeight(3 * fontMetrics().lineSpacing());
    m_count->setObjectName("count");
    m_count->setRange(1, amoebotLimit);
    m_count->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
    m_count->setValue(settings.value("generator/count", 600).toInt());
    m_density->setObjectName("density");
    m_density->setDecimals(3);
    m_density->setRange(0, holeDensityLimit);
    m_density->setSingleStep(0.01);
    m_density->setValue(settings.value("generator/holeDensity", 0.01).toDouble());
    m_density->setToolTip("Holes per amoebot");
    m_seed->setObjectName("seed");
    m_seed->setRange(0, std::numeric_limits<int>::max());
    m_seed->setValue(settings.value("generator/seed", 1).toInt());
    auto* another = new QPushButton("A&nother Seed");
    another->setAutoDefault(false);

    form().addRow("&Kind", m_kind);
    form().addRow(m_about);
    form().addRow("&Amoebots", m_count);
    form().addRow("&Hole density", m_density);
    form().addRow("&Seed", m_seed);
    form().addRow(QString(), another);

    connect(m_kind, &QComboBox::currentIndexChanged, this, &GeneratorDialog::regenerate);
    connect(m_count, &QSpinBox::valueChanged, this, &GeneratorDialog::regenerate);
    connect(m_density, &QDoubleSpinBox::valueChanged, this, &GeneratorDialog::regenerate);
    connect(m_seed, &QSpinBox::valueChanged, this, &GeneratorDialog::regenerate);
    m_seed->setWrapping(true);
    connect(another, &QPushButton::clicked, this, [this] { m_seed->stepUp(); });
    connect(this, &QDialog::accepted, this, &GeneratorDialog::remember);
    m_kind->setFocus();
    regenerate();
}

QString GeneratorDialog::name() const {
    return QString("%1-%2-%3").arg(m_kind->currentData().toString()).arg(m_count->value()).arg(m_seed->value());
}

void GeneratorDialog::regenerate() {
    const Generator& generator = generators()[m_kind->currentIndex()];
    m_about->setText(QString::fromUtf8(generator.summary));
    m_density->setEnabled(generator.takesHoleDensity);
    form().labelForField(m_density)->setEnabled(generator.takesHoleDensity);
    const Recipe recipe{m_count->value(), static_cast<std::uint64_t>(m_seed->value()), m_density->value()};
    request([&generator, recipe](const Job& job) {
        Outcome outcome{takeSnapshot(generate(generator, recipe, job))};
        if (outcome.snapshot.structure->size() != recipe.count)
            outcome.remark = QString("That is as near to %L1 as this shape comes.").arg(recipe.count);
        return outcome;
    });
}

void GeneratorDialog::remember() const {
    QSettings settings;
    settings.setValue("generator/kind", m_kind->currentData());
    settings.setValue("generator/count", m_count->value());
    settings.setValue("generator/holeDensity", m_density->value());
    settings.setValue("generator/seed", m_seed->value());
}

} // namespace amoeboscope
