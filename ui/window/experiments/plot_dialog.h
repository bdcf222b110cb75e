#pragma once

#include "core/experiments/plots.h"
#include "ui/pictures/figures/figure_export.h"
#include "ui/widgets/parts/kept_choices.h"
#include "ui/widgets/parts/preview_layout.h"

#include <QDialog>

class QComboBox;

namespace amoeboscope {

class PlotView;
class WidthField;

class PlotDialog : public QDialog {
    Q_OBJECT

public:
    /// `complete` is false if the plot lacks runs, since the experiment was cancelled.
    PlotDialog(QWidget* parent, Experiment experiment, Plot plot, bool complete);

    /// Asks for a file and writes it. The dialog stays open if that fails; else its settings are kept.
    void accept() override;
    /// What was written, once the dialog is accepted.
    QString path() const { return m_path; }

private:
    FigureFormat format() const;
    const Theme& theme() const;
    void refresh();
    void copyCommand();

    Experiment m_experiment;
    Plot m_plot;
    bool m_complete;
    KeptChoices m_kept{"export/plot"};
    PlotView* m_preview;
    PreviewLayout m_layout;
    QComboBox* m_format;
    WidthField* m_width;
    QComboBox* m_theme;
    QPushButton* m_copy;
    QString m_path;
};

} // namespace amoeboscope
