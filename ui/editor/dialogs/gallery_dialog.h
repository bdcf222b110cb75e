#pragma once

#include "ui/editor/dialogs/examples.h"

#include <QDialog>

class QListWidget;

namespace amoeboscope {

/// Lets the user choose an example by its decomposed picture.
class GalleryDialog : public QDialog {
    Q_OBJECT

public:
    explicit GalleryDialog(QWidget* parent = nullptr);

    Example chosen() const;

private:
    QListWidget* m_list;
};

} // namespace amoeboscope
