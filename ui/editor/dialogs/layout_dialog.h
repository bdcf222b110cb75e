#pragma once

#include "core/formats/structure_file.h"

#include <QDialog>
#include <QImage>

class QButtonGroup;

namespace amoeboscope {

struct Theme;

/// What a file's columns and rows give in one layout.
struct LayoutPreview {
    GridLayout layout = GridLayout::Axial;
    /// Null if the layout cannot be used.
    QImage picture = {};
    QString counts = {};
};

/// One for each layout. Slow for a large file, and safe on any thread.
QList<LayoutPreview> previewLayouts(const LayoutNeeded& question, const Theme& theme, double pixelRatio,
                                    const Job& job);

/// Asks how a file's columns and rows lie. Nothing is chosen at first: a default would be a guess.
class LayoutDialog : public QDialog {
    Q_OBJECT

public:
    LayoutDialog(const QString& fileName, const QList<LayoutPreview>& previews, QWidget* parent = nullptr);

    /// Once the dialog is accepted.
    GridLayout chosen() const;

private:
    QButtonGroup* m_choices;
};

} // namespace amoeboscope
