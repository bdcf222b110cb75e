#include "ui/editor/dialogs/preview_dialog.h"

#include "ui/pictures/painting/scene_renderer.h"

#include <QFormLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace amoeboscope {
namespace {

class SnapshotPicture : public QWidget {
public:
    explicit SnapshotPicture(const DrawingSnapshot& snapshot) : m_snapshot(snapshot) { setMinimumSize(320, 240); }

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

PreviewDialog::PreviewDialog(QWidget* parent, const QString& title, const QString& verb)
    : QDialog(parent), m_picture(new SnapshotPicture(m_outcome.snapshot)),
      m_layout(layOutPreview(*this, m_picture, verb)) {
    setWindowTitle(title);
    connect(&m_worker, &Worker::failed, this, [this](const QString& reason) { present({.remark = reason}); });
}

void PreviewDialog::accept() {
    m_accepting = m_worker.busy();
    if (!m_accepting && !snapshot().structure->empty())
        QDialog::accept();
}

void PreviewDialog::request(Maker maker) {
    m_accepting = false;
    m_layout.confirm->setEnabled(true);
    m_layout.summary->setText("Working…");
    m_worker.run(std::move(maker), [this](Outcome outcome) { present(std::move(outcome)); });
}

void PreviewDialog::present(Outcome outcome) {
    m_outcome = std::move(outcome);
    const bool empty = snapshot().structure->empty();
    m_layout.summary->setText(empty ? m_outcome.remark : describe(snapshot()) + u'\n' + m_outcome.remark);
    m_layout.confirm->setEnabled(!empty);
    m_picture->update();
    if (m_accepting && isVisible())
        accept();
}

} // namespace amoeboscope
