#pragma once

#include "ui/widgets/parts/kept_choices.h"
#include "ui/widgets/parts/preview_layout.h"
#include "ui/widgets/work/worker.h"
#include "ui/window/export/command_copier.h"

#include <QDialog>
#include <QImage>

class QCheckBox;
class QComboBox;
class QLineEdit;
class QSpinBox;

namespace amoeboscope {

class WidthField;

/// The settings that figures and films share, beside a preview with the pixel size or the reason for a refusal.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// Asks for a file and writes it. The dialog stays open if that fails or is cancelled; else its settings are kept.
    void accept() override;
    /// What was written, once the dialog is accepted.
    QString path() const { return m_path; }

protected:
    /// The current settings as values, for use on another thread.
    struct Plan {
        Figure preview;
        /// The size and the like.
        std::function<QString()> summary;
        std::function<std::optional<QString>()> refusal;
        std::function<void(const QString& path, const Job&)> write;
        /// Added to the document's name.
        QString name;
        /// Empty for a directory.
        QString suffix;
        ExportRecipe recipe;
        /// Whether `write` takes the format from this path's ending rather than from `suffix`.
        bool (*suffixDecides)(const QString& path) = nullptr;
        /// Stands in for `preview` if set, and takes the room in pixels.
        std::function<QImage(QSize room)> picture = {};
    };
    struct Choice {
        /// The value stored in the settings.
        const char* name;
        QString text;
    };

    /// `kind` names its group of the settings.
    ExportDialog(QWidget* parent, const QString& title, const QString& kind, ExportSource source, int width);

    virtual Plan plan() = 0;
    /// Adds a row above the shared ones. A change to its control refreshes the preview.
    QComboBox* addChoice(const QString& label, const char* name, const QList<Choice>& items);
    QSpinBox* addNumber(const QString& label, const char* name, int least, int most, int value);
    void addSharedRows();
    /// Replaces addSharedRows() in dialogs that export no figure. Those must not call look() or scene().
    void addThemeAndTitle(const QString& usualTitle);
    const Theme& chosenTheme() const;
    QString chosenTitle() const;
    KeptChoices& kept() { return m_kept; }
    void refresh();
    void showEvent(QShowEvent* event) override;

    const ExportSource& source() const { return m_source; }
    /// The source's scene without the effects of hovering.
    Scene scene() const;
    /// A figure with no panels yet.
    Figure look(bool wholeStructure) const;
    bool wantsCaption() const;
    void allowCaption(bool allowed);
    void allowTransparency(bool allowed);
    void allowPaperWidth(bool allowed);

private:
    struct Preview {
        QImage picture;
        QString text;
        bool refused = false;
    };

    QCheckBox* addSwitch(const QString& label, const char* name, bool checked);
    void showPreview(const Preview& preview);
    void copyCommand();

    ExportSource m_source;
    int m_firstWidth;
    KeptChoices m_kept;
    QLabel* m_picture;
    PreviewLayout m_layout;
    WidthField* m_width = nullptr;
    QComboBox* m_theme = nullptr;
    QLineEdit* m_title = nullptr;
    QCheckBox* m_legend = nullptr;
    QCheckBox* m_caption = nullptr;
    QCheckBox* m_grid = nullptr;
    QCheckBox* m_transparent = nullptr;
    QPushButton* m_copy;
    CommandCopier m_copier;
    Worker m_worker;
    QString m_path;
};

} // namespace amoeboscope
