#include "ui/editor/dialogs/silhouette_dialog.h"

#include "core/grid/topology.h"
#include "ui/pictures/silhouettes/silhouette.h"
#include "ui/widgets/parts/number_boxes.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QSlider>

namespace amoeboscope {

SilhouetteDialog::SilhouetteDialog(QImage picture, QWidget* parent, const QStringList& notices)
    : PreviewDialog(parent, "Import a Picture", "I&mport"), m_picture(std::move(picture)), m_notice(notices.join(u' ')),
      m_size(new WholeNumberBox), m_threshold(new QSlider(Qt::Horizontal)),
      m_invert(new QCheckBox("&Invert: take the light parts")),
      m_largest(new QCheckBox("&Keep only the largest part")) {
    QImage thumbnail =
        m_picture.scaled(QSize(260, 170) * devicePixelRatioF(), Qt::KeepAspectRatio, Qt::SmoothTransformation);
    thumbnail.setDevicePixelRatio(devicePixelRatioF());
    auto* original = new QLabel;
    original->setAccessibleName("The picture");
    original->setAlignment(Qt::AlignCenter);
    original->setPixmap(QPixmap::fromImage(thumbnail));

    const SilhouetteOptions defaults;
    m_size->setRange(1, SilhouetteOptions::largestSize);
    m_size->setValue(defaults.size);
    m_size->setSuffix(" amoebots across");
    m_threshold->setRange(0, 255);
    m_threshold->setValue(defaults.threshold);
    m_threshold->setToolTip("What is darker than this becomes amoebots.");
    m_invert->setObjectName("invert");

    form().addRow(original);
    form().addRow("&Size", m_size);
    form().addRow("&Threshold", m_threshold);
    form().addRow(m_invert);
    form().addRow(m_largest);

    connect(m_size, &QSpinBox::valueChanged, this, &SilhouetteDialog::retrace);
    connect(m_threshold, &QSlider::valueChanged, this, &SilhouetteDialog::retrace);
    connect(m_invert, &QCheckBox::toggled, this, &SilhouetteDialog::retrace);
    connect(m_largest, &QCheckBox::toggled, this, &SilhouetteDialog::retrace);
    m_size->setFocus();
    retrace();
}

void SilhouetteDialog::retrace() {
    const SilhouetteOptions options{m_size->value(), m_threshold->value(), m_invert->isChecked()};
    request([picture = m_picture, notice = m_notice, options, largest = m_largest->isChecked()](const Job& job) {
        Structure structure(silhouette(picture, options));
        job.checkpoint(0.5);
        if (structure.empty())
            return Outcome{.remark = QString("No amoebots are left. Move the threshold, or invert.") + u'\n' + notice};
        return Outcome{takeSnapshot(largest ? largestPart(structure) : std::move(structure)), notice};
    });
}

} // namespace amoeboscope
