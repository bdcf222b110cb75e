#include "ui/editor/dialogs/layout_dialog.h"

#include "core/formats/count_of.h"
#include "ui/drawing/document/snapshot.h"
#include "ui/pictures/painting/scene_renderer.h"

#include <QButtonGroup>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QMouseEvent>
#include <QPainter>
#include <QPushButton>
#include <QRadioButton>

namespace amoeboscope {
namespace {

/// Five of them fit side by side on a screen 1024 pixels wide.
constexpr QSize layoutPictureSize(180, 180);

/// Acts as a part of its radio button.
class LayoutPicture : public QWidget {
public:
    LayoutPicture(QImage picture, QRadioButton& choice, QPushButton& confirm)
        : m_picture(std::move(picture)), m_choice(choice), m_confirm(confirm) {
        setFixedSize(layoutPictureSize);
        connect(&choice, &QRadioButton::toggled, this, qOverload<>(&QWidget::update));
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.drawImage(0, 0, m_picture);
        const bool chosen = m_choice.isChecked();
        painter.setPen(QPen(palette().color(chosen ? QPalette::Highlight : QPalette::Mid), chosen ? 6 : 2));
        painter.drawRect(QRectF(rect()));
    }

    void mousePressEvent(QMouseEvent* event) override {
        if (event->button() != Qt::LeftButton)
            return;
        m_choice.click();
        m_choice.setFocus();
        if (event->type() == QEvent::MouseButtonDblClick && m_choice.isChecked())
            m_confirm.click();
    }

private:
    QImage m_picture;
    QRadioButton& m_choice;
    QPushButton& m_confirm;
};

QLabel* wrappingText(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setWordWrap(true);
    label->setAlignment(Qt::AlignTop);
    return label;
}

LayoutPreview previewLayout(const LayoutNeeded& question, GridLayout layout, const Theme& theme, double pixelRatio) {
    const DrawingSnapshot snapshot = takeSnapshot(question.in(layout).structure);
    Scene scene;
    scene.structure = snapshot.structure;
    scene.stray = snapshot.stray;
    scene.overlays = {};
    Viewport viewport{.size = layoutPictureSize};
    viewport.fit(planeBounds(snapshot.structure->cells()), 10, 40);
    return {layout, SceneRenderer().render(scene, viewport, theme, pixelRatio),
            countOf(snapshot.holes, "hole") + ", " + countOf(snapshot.parts, "part")};
}

} // namespace

QList<LayoutPreview> previewLayouts(const LayoutNeeded& question, const Theme& theme, double pixelRatio,
                                    const Job& job) {
    QList<LayoutPreview> previews;
    for (const GridLayoutName& name : gridLayouts) {
        job.checkpoint(static_cast<double>(previews.size()) / gridLayouts.size());
        try {
            previews << previewLayout(question, name.layout, theme, pixelRatio);
        } catch (const FileError&) {
            previews << LayoutPreview{name.layout, {}, "Beyond the limits of coordinates"};
        }
    }
    return previews;
}

LayoutDialog::LayoutDialog(const QString& fileName, const QList<LayoutPreview>& previews, QWidget* parent)
    : QDialog(parent), m_choices(new QButtonGroup(this)) {
    setWindowTitle("Choose a Layout");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    QPushButton* confirm = buttons->button(QDialogButtonBox::Open);
    confirm->setEnabled(false);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_choices, &QButtonGroup::idToggled, confirm, [confirm] { confirm->setEnabled(true); });

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(16, 16, 16, 12);
    grid->setHorizontalSpacing(12);
    grid->setSizeConstraint(QLayout::SetFixedSize);
    const QString name = fontMetrics().elidedText(fileName, Qt::ElideMiddle, 2 * layoutPictureSize.width());
    grid->addWidget(wrappingText(QString("“%1” gives columns and rows, but not how they lie on the triangular grid. "
                                         "Which shape does it mean? Only odd-r and even-r stand upright; the others "
                                         "appear upside down and slanted.")
                                     .arg(name)),
                    0, 0, 1, -1);
    grid->setRowMinimumHeight(1, 4);

    int column = 0;
    for (const LayoutPreview& preview : previews) {
        const GridLayoutName& layout = gridLayouts[static_cast<std::size_t>(preview.layout)];
        const QString id = QString::fromUtf8(layout.id);
        const QString meaning = QString::fromUtf8(layout.meaning);
        auto* choice = new QRadioButton(id);
        choice->setAccessibleDescription(meaning + ". " + preview.counts);
        choice->setEnabled(!preview.picture.isNull());
        m_choices->addButton(choice, static_cast<int>(preview.layout));
        auto* picture = new LayoutPicture(preview.picture, *choice, *confirm);
        picture->setObjectName(id + " picture");
        picture->setAccessibleName(QString("Preview of %1").arg(id));
        QLabel* counts = wrappingText(preview.counts);
        counts->setObjectName(id + " counts");

        int row = 2;
        for (QWidget* widget : std::initializer_list<QWidget*>{picture, choice, wrappingText(meaning), counts}) {
            widget->setFixedWidth(layoutPictureSize.width());
            grid->addWidget(widget, row++, column);
        }
        ++column;
    }
    grid->setRowMinimumHeight(6, 4);
    grid->addWidget(buttons, 7, 0, 1, -1);
    confirm->setDefault(true);
    m_choices->buttons().front()->setFocus();
}

GridLayout LayoutDialog::chosen() const {
    return static_cast<GridLayout>(m_choices->checkedId());
}

} // namespace amoeboscope
