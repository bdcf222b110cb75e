#pragma once

#include "ui/editor/dialogs/preview_dialog.h"

#include <QImage>

class QCheckBox;
class QSlider;
class QSpinBox;

namespace amoeboscope {

/// Turns a picture into a structure.
class SilhouetteDialog : public PreviewDialog {
    Q_OBJECT

public:
    explicit SilhouetteDialog(QImage picture, QWidget* parent = nullptr);

private:
    void retrace();

    QImage m_picture;
    QSpinBox* m_size;
    QSlider* m_threshold;
    QCheckBox* m_invert;
    QCheckBox* m_largest;
};

} // namespace amoeboscope
