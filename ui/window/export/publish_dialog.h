#pragma once

#include "ui/narration/publishing/web_page.h"
#include "ui/window/export/export_dialog.h"

namespace amoeboscope {

class PublishDialog : public ExportDialog {
    Q_OBJECT

public:
    /// `sizes` are those of the web page; without them it makes slides.
    PublishDialog(QWidget* parent, ExportSource source, std::shared_ptr<const NarratedRun> run,
                  std::optional<WebPageSizes> sizes);

private:
    Plan plan() override;
    QString summaryOf(WebRounds rounds) const;

    std::shared_ptr<const NarratedRun> m_run;
    std::optional<WebPageSizes> m_sizes;
    /// Null for slides.
    QComboBox* m_rounds = nullptr;
};

} // namespace amoeboscope
