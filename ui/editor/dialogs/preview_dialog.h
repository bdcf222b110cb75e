#pragma once

#include "ui/drawing/document/snapshot.h"
#include "ui/widgets/parts/preview_layout.h"
#include "ui/widgets/work/worker.h"

#include <QDialog>

namespace amoeboscope {

/// Settings on the left and the structure that they give on the right, made on another thread.
class PreviewDialog : public QDialog {
    Q_OBJECT

public:
    /// The structure on show, which is the chosen one once the dialog is accepted.
    const DrawingSnapshot& snapshot() const { return m_outcome.snapshot; }
    /// Waits for the preview to catch up with the settings.
    void accept() override;

protected:
    struct Outcome {
        DrawingSnapshot snapshot = {};
        /// Shown after the counts, or in their place if there are no amoebots.
        QString remark = {};
    };
    using Maker = std::function<Outcome(const Job&)>;

    PreviewDialog(QWidget* parent, const QString& title, const QString& verb);

    QFormLayout& form() const { return *m_layout.form; }
    /// Cancels any earlier request. The maker must not refer to the dialog.
    void request(Maker maker);

private:
    void present(Outcome outcome);

    Outcome m_outcome;
    QWidget* m_picture;
    PreviewLayout m_layout;
    Worker m_worker;
    bool m_accepting = false;
};

} // namespace amoeboscope
