#pragma once

#include <QString>

class QDialog;
class QFormLayout;
class QLabel;
class QPushButton;
class QWidget;

namespace amoeboscope {

/// The parts of a dialog that has settings on the left and a picture of what they give on the right. The dialog owns
/// them.
struct PreviewLayout {
    QFormLayout* form;
    /// Two lines of plain text under the picture.
    QLabel* summary;
    /// Accepts the dialog.
    QPushButton* confirm;
};

/// `verb` is the text of the button that confirms.
PreviewLayout layOutPreview(QDialog& dialog, QWidget* picture, const QString& verb);

} // namespace amoeboscope
