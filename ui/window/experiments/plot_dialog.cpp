#include "ui/window/experiments/plot_dialog.h"

#include "ui/pictures/plots/plot_export.h"
#include "ui/window/experiments/plot_view.h"
#include "ui/window/export/command_copier.h"
#include "ui/window/export/export_prompts.h"
#include "ui/window/export/shell_words.h"
#include "ui/window/export/width_field.h"

#include <QClipboard>
#include <QComboBox>
#include <QFormLayout>
#include <QGuiApplication>
#include <QLabel>
#include <QPushButton>

namespace amoeboscope {

PlotDialog::PlotDialog(QWidget* parent, Experiment experiment, Plot plot, bool complete)
    : QDialog(parent), m_experiment(std::move(experiment)), m_plot(std::move(plot)), m_complete(complete),
      m_preview(new PlotView), m_layout(layOutPreview(*this, m_preview, "&Export…")), m_format(new QComboBox),
      m_width(new WidthField({}, m_kept)), m_theme(new QComboBox), m_copy(addCopyCommandButton(*this)) {
    setWindowTitle("Export Plot");
    m_preview->setPlot(m_plot);
    m_layout.confirm->setObjectName("export");
    m_format->setObjectName("format");
    m_format->setAccessibleName("Format");
    for (const char* title : {"PNG picture", "SVG drawing", "PDF", "TikZ for LaTeX"})
        m_format->addItem(title, QString(figureSuffixes[m_format->count()]));
    m_theme->setObjectName("theme");
    m_theme->setAccessibleName("Colours");
    for (const char* title : {"Light", "Dark", "Print"})
        m_theme->addItem(title, QString(themeIds[m_theme->count()]));
    m_theme->setCurrentIndex(Theme::of(palette()).isDark ? 1 : 0);
    m_layout.form->addRow("&Format", m_format);
    m_layout.form->addRow("C&olours", m_theme);
    m_layout.form->addRow("&Width", m_width);
    m_kept.keep(m_format);
    m_kept.keepOnceChanged(m_theme);

    const auto enableUnits = [this] {
        m_layout.form->setRowVisible(m_width, format() != FigureFormat::Png);
        m_width->allowPaper(format() != FigureFormat::Png);
    };
    connect(m_format, &QComboBox::currentIndexChanged, this, enableUnits);
    connect(m_theme, &QComboBox::currentIndexChanged, this, &PlotDialog::refresh);
    connect(m_width, &WidthField::changed, this, &PlotDialog::refresh);
    connect(m_copy, &QPushButton::clicked, this, &PlotDialog::copyCommand);
    enableUnits();
}

FigureFormat PlotDialog::format() const {
    return static_cast<FigureFormat>(m_format->currentIndex());
}

const Theme& PlotDialog::theme() const {
    return Theme::numbered(m_theme->currentIndex());
}

void PlotDialog::refresh() {
    const std::optional<PaperWidth> width = m_width->paperWidth();
    const std::optional<QString> fault = width ? width->fault() : std::nullopt;
    m_layout.confirm->setEnabled(!fault);
    m_copy->setEnabled(!fault);
    if (fault) {
        m_layout.summary->setText(*fault);
        return;
    }
    const PlotGraphic graphic = plotGraphicOf(m_plot, theme(), width);
    m_layout.summary->setText(
        width ? QString("%1 on paper").arg(width->sizeText(graphic.size().height() / graphic.size().width()))
              : QString());
    m_preview->showGraphic(graphic);
}

void PlotDialog::copyCommand() {
    const char* suffix = figureSuffixes[m_format->currentIndex()];
    QStringList words = experimentWords(m_experiment) << "--plots"
                                                      << "plots"
                                                      << "--format" << suffix << "--theme" << idOf(theme());
    if (const std::optional<PaperWidth> width = m_width->paperWidth())
        words << "--width" << width->text();
    QGuiApplication::clipboard()->setText(shellCommand(words));
    m_layout.summary->setText(
        (m_complete
             ? QString("Copied the command for a POSIX shell. It writes plots/%1.%2 among the other plots.")
             : QString("Copied the command for a POSIX shell, but plots/%1.%2 will have the cancelled runs too."))
            .arg(QString::fromStdString(m_plot.id), suffix));
    m_kept.save();
}

void PlotDialog::accept() {
    m_path = askExportPath(this, QString::fromStdString(m_plot.id), {}, figureSuffixes[m_format->currentIndex()]);
    if (m_path.isEmpty())
        return;
    try {
        writeWhole(m_path, plotBytes(m_plot, theme(), format(), m_width->paperWidth()));
        m_kept.save();
        QDialog::accept();
    } catch (const ExportError& error) {
        explainRefusal(this, QString::fromUtf8(error.what()));
    }
}

} // namespace amoeboscope
