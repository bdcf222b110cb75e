#include "ui/dialogs/preview_dialog.h"

#include "ui/scene/scene_renderer.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace amoeboscope {
namespace {

class SnapshotPicture : public QWidget {
public:
    explicit SnapshotPicture(const DrawingSnapshot& snapshot) : m_snapshot(snapshot) {
        setAccessibleName(PreviewDialog::tr("Preview"));
        setMinimumSize(320, 240);
    }

    QSize sizeHint() const override { return {520, 420}; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        Scene scene;
        scene.structure = m_snapshot.structure;
        scene.stray = m_snapshot.stray;
        scene.overlays = {};
        Viewport viewport{.size = size()};
        viewport.fit(planeBounds(scene.structure->cells()), 16, 40);
        QPainter painter(this);
        m_renderer.paint(painter, scene, viewport, Theme::of(palette()));
        painter.setPen(palette().color(QPalette::Mid));
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }

private:
    const DrawingSnapshot& m_snapshot;
    SceneRenderer m_renderer;
};

} // namespace

QLabel* newSummaryLabel() {
    auto* label = new QLabel;
    label->setObjectName("summary");
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setAlignment(Qt::AlignTop);
    label->setMinimumHeight(2 * label->fontMetrics().lineSpacing());
    return label;
}

PreviewDialog::PreviewDialog(QWidget* parent, const QString& title, const QString& verb)
    : QDialog(parent), m_form(new QFormLayout), m_summary(newSummaryLabel()) {
    setWindowTitle(title);
    m_picture = new SnapshotPicture(m_outcome.snapshot);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_confirm = buttons->addButton(verb, QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&m_worker, &Worker::failed, this, [this](const QString& reason) { present({.remark = reason}); });

    auto* settings = new QWidget;
    settings->setFixedWidth(270);
    settings->setLayout(m_form);
    m_form->setContentsMargins({});
    m_form->setVerticalSpacing(10);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(16, 16, 16, 12);
    layout->setHorizontalSpacing(16);
    layout->addWidget(settings, 0, 0, 2, 1);
    layout->addWidget(m_picture, 0, 1);
    layout->addWidget(m_summary, 1, 1);
    layout->addWidget(buttons, 2, 0, 1, 2);
    layout->setRowStretch(0, 1);
    m_confirm->setDefault(true);
}

void PreviewDialog::accept() {
    m_accepting = m_worker.busy();
    if (!m_accepting && !snapshot().structure->empty())
        QDialog::accept();
}

void PreviewDialog::request(Maker maker) {
    m_accepting = false;
    m_confirm->setEnabled(true);
    m_summary->setText(tr("Working…"));
    m_worker.run(std::move(maker), [this](Outcome outcome) { present(std::move(outcome)); });
}

void PreviewDialog::present(Outcome outcome) {
    m_outcome = std::move(outcome);
    const bool empty = snapshot().structure->empty();
    m_summary->setText(empty ? m_outcome.remark : describe(snapshot()) + u'\n' + m_outcome.remark);
    m_confirm->setEnabled(!empty);
    m_picture->update();
    if (m_accepting && isVisible())
        accept();
}

} // namespace amoeboscope
