#include "ui/editor/dialogs/gallery_dialog.h"

#include "ui/drawing/document/live_preview.h"
#include "ui/pictures/painting/scene_renderer.h"
#include "ui/widgets/parts/screen_fit.h"

#include <QDialogButtonBox>
#include <QGuiApplication>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QVBoxLayout>

#include <algorithm>

namespace amoeboscope {
namespace {

constexpr QSize thumbnailSize(204, 124);
constexpr int cardPadding = 14;

/// Wide enough for every title, and high enough for every sentence.
QSize cardSizeIn(const QWidget& list) {
    QFont bold = list.font();
    bold.setBold(true);
    int width = thumbnailSize.width();
    for (const Example& example : examples())
        width = std::max(width, QFontMetrics(bold).size(0, example.title).width());
    const QFontMetrics metrics = list.fontMetrics();
    int sentences = 0;
    for (const Example& example : examples())
        sentences =
            std::max(sentences, metrics.boundingRect(0, 0, width, 0, Qt::TextWordWrap, example.sentence).height());
    return {width + 2 * cardPadding, thumbnailSize.height() + metrics.lineSpacing() + sentences + 2 * cardPadding + 8};
}

class CardDelegate : public QStyledItemDelegate {
public:
    CardDelegate(QSize size, QObject* parent) : QStyledItemDelegate(parent), m_size(size) {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override {
        return m_size;
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const QPalette palette = QGuiApplication::palette();
        const Theme& theme = Theme::of(palette);
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        const bool hovered = option.state.testFlag(QStyle::State_MouseOver);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(selected ? QPen(theme.highlight, 2) : QPen(hovered ? theme.quietInk : theme.grid));
        painter->setBrush(theme.background);
        painter->drawRoundedRect(QRectF(option.rect).adjusted(4.5, 4.5, -4.5, -4.5), 8, 8);

        QRect space = option.rect.adjusted(cardPadding, cardPadding, -cardPadding, -6);
        painter->drawImage(space.topLeft() + QPoint((space.width() - thumbnailSize.width()) / 2, 0),
                           index.data(Qt::UserRole).value<QImage>());
        space.setTop(space.top() + thumbnailSize.height() + 6);
        QFont font = option.font;
        font.setBold(true);
        painter->setFont(font);
        painter->setPen(theme.ink);
        painter->drawText(space, Qt::TextSingleLine, index.data().toString());
        space.setTop(space.top() + option.fontMetrics.lineSpacing() + 3);
        painter->setFont(option.font);
        painter->setPen(theme.quietInk);
        painter->drawText(space, Qt::TextWordWrap, index.data(Qt::AccessibleDescriptionRole).toString());
        painter->restore();
    }

private:
    QSize m_size;
};

QImage thumbnailOf(const Example& example, const QWidget& widget) {
    const DrawingSnapshot snapshot = takeSnapshot(loadExample(example.name));
    Scene scene;
    scene.structure = snapshot.structure;
    scene.regions = previewRegions(snapshot);
    scene.overlays = {};
    Viewport viewport{.size = thumbnailSize};
    viewport.fit(planeBounds(snapshot.structure->cells()), 2, 34);
    return SceneRenderer().render(scene, viewport, Theme::of(widget.palette()), widget.devicePixelRatioF());
}

} // namespace

GalleryDialog::GalleryDialog(QWidget* parent) : QDialog(parent), m_list(new QListWidget) {
    setWindowTitle("Examples");
    m_list->setAccessibleName("Examples");
    m_list->setObjectName("flat");
    m_list->setViewMode(QListView::IconMode);
    m_list->setMovement(QListView::Static);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setMouseTracking(true);
    const QSize card = cardSizeIn(*m_list);
    m_list->setItemDelegate(new CardDelegate(card, m_list));
    m_list->verticalScrollBar()->setSingleStep(30);
    for (const Example& example : examples()) {
        auto* item = new QListWidgetItem(example.title, m_list);
        item->setData(Qt::AccessibleDescriptionRole, example.sentence);
        item->setData(Qt::UserRole, thumbnailOf(example, *this));
    }
    m_list->setCurrentRow(0);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_list, &QListWidget::itemDoubleClicked, this, &QDialog::accept);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_list);
    layout->addWidget(buttons);
    const int margins = 2 * layout->contentsMargins().left() + 2 * m_list->verticalScrollBar()->sizeHint().width();
    const QSize room = roomOnScreen(*this);
    const int columns = std::clamp((room.width() - margins) / card.width(), 1, 4);
    resize(QSize(columns * card.width() + margins, 3 * card.height()).boundedTo(room));
}

Example GalleryDialog::chosen() const {
    return examples().at(m_list->currentRow());
}

} // namespace amoeboscope
