#pragma once

#include "ui/editor/dialogs/preview_dialog.h"

#include <QImage>
#include <QStringList>

class QCheckBox;
class QSlider;
class QSpinBox;

namespace amoeboscope {

/// Turns a picture into a structure.
class SilhouetteDialog : public PreviewDialog {
    Q_OBJECT

public:
    /// `notices` warn of what may be missing from the picture.
    explicit SilhouetteDialog(QImage picture, QWidget* parent = nullptr, const QStringList& notices = {});

private:
    void retrace();

    QImage m_picture;
    QString m_notice;
    QSpinBox* m_size;
    QSlider* m_threshold;
    QCheckBox* m_invert;
    QCheckBox* m_largest;
};

} // namespace amoeboscope
