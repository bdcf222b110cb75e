#include "ui/widgets/parts/preview_layout.h"

#include "ui/widgets/parts/screen_fit.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace amoeboscope {

PreviewLayout layOutPreview(QDialog& dialog, QWidget* picture, const QString& verb) {
    auto* settings = new QWidget;
    auto* form = new QFormLayout(settings);
    form->setContentsMargins({});
    form->setVerticalSpacing(9);

    picture->setObjectName("preview");
    picture->setAccessibleName("Preview");
    auto* summary = new QLabel;
    summary->setObjectName("summary");
    summary->setTextFormat(Qt::PlainText);
    summary->setWordWrap(true);
    summary->setAlignment(Qt::AlignTop);
    summary->setMinimumHeight(2 * summary->fontMetrics().lineSpacing());

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* confirm = buttons->addButton(verb, QDialogButtonBox::AcceptRole);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);

    auto* layout = new QGridLayout(&dialog);
    layout->setContentsMargins(16, 16, 16, 12);
    layout->setHorizontalSpacing(6);
    layout->addWidget(new SettingsColumn(settings, 260), 0, 0, 3, 1);
    layout->addWidget(picture, 0, 1);
    layout->addWidget(summary, 1, 1);
    layout->addWidget(buttons, 2, 1);
    layout->setRowStretch(0, 1);
    confirm->setDefault(true);
    openWithinScreen(dialog);
    return {form, summary, confirm};
}

} // namespace amoeboscope
