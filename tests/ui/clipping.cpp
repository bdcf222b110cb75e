#include "tests/ui/clipping.h"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QComboBox>
#include <QLabel>
#include <QListView>
#include <QScreen>
#include <QScrollArea>
#include <QStyleOptionComboBox>

namespace amoeboscope::testing {
namespace {

QString sizeInWords(QSize size) {
    return QString("%1 × %2").arg(size.width()).arg(size.height());
}

/// A card of the gallery has a picture, a bold title and a wrapped sentence.
bool cardFits(const QListView& list, const QModelIndex& index) {
    const QString sentence = index.data(Qt::AccessibleDescriptionRole).toString();
    if (sentence.isEmpty())
        return true;
    const QRect inside = list.visualRect(index).adjusted(14, 14, -14, -6);
    QFont bold = list.font();
    bold.setBold(true);
    const QSize title = QFontMetrics(bold).size(0, index.data().toString());
    const int picture = index.data(Qt::UserRole).value<QImage>().deviceIndependentSize().toSize().height();
    return title.width() <= inside.width() &&
           picture + title.height() + list.fontMetrics().boundingRect(inside, Qt::TextWordWrap, sentence).height() <=
               inside.height();
}

/// The size that a widget's text needs, if it has any.
QSize roomForTextOf(const QWidget& widget) {
    if (const auto* label = qobject_cast<const QLabel*>(&widget)) {
        if (label->text().trimmed().isEmpty())
            return {};
        return label->wordWrap() ? QSize(0, label->heightForWidth(label->width())) : label->sizeHint();
    }
    if (const auto* button = qobject_cast<const QAbstractButton*>(&widget))
        return button->text().isEmpty() ? QSize() : button->sizeHint();
    if (const auto* box = qobject_cast<const QComboBox*>(&widget)) {
        QStyleOptionComboBox option;
        option.initFrom(box);
        const QRect field =
            box->style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, box);
        return box->fontMetrics().size(0, box->currentText()) + QSize(box->width() - field.width(), 0);
    }
    return qobject_cast<const QAbstractSpinBox*>(&widget) ? widget.minimumSizeHint() : QSize();
}

bool sticksOut(const QWidget& widget) {
    const QWidget& parent = *widget.parentWidget();
    // Qt parks the panels behind a tab, and tab bars that it does not use, far outside.
    if (parent.inherits("QMainWindow") && widget.geometry().right() < 0)
        return false;
    const auto* area = qobject_cast<const QScrollArea*>(parent.parentWidget());
    if (area && area->widget() == &widget)
        return area->horizontalScrollBarPolicy() == Qt::ScrollBarAlwaysOff && widget.width() > parent.width();
    return !widget.size().isEmpty() && !parent.rect().contains(widget.geometry());
}

} // namespace

QStringList clippingIn(const QWidget& window) {
    QStringList faults;
    // Without a display, windows have next to no title bar.
    const QRect screen = window.screen()->availableGeometry();
    if (!screen.contains(window.geometry()) || window.height() > screen.height() - 30)
        faults << QString("at %1 the window is off the screen").arg(sizeInWords(window.size()));
    // Its insides are Qt's, and most systems show their own instead.
    if (window.inherits("QFileDialog"))
        return faults;
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        // Qt's own helpers include the grips between docks, which reach beyond the window on purpose.
        if (!widget->isVisible() || widget->window() != &window || widget->objectName().startsWith("qt_qmainwindow"))
            continue;
        const QString name =
            QString("%1 %2 “%3”")
                .arg(widget->metaObject()->className(), widget->objectName() + widget->accessibleName().left(30),
                     widget->property("text").toString().left(40));
        if (sticksOut(*widget))
            faults << QString("%1 of %2 sticks out").arg(name, sizeInWords(widget->size()));
        if (const QSize needed = roomForTextOf(*widget); needed.expandedTo(widget->size()) != widget->size())
            faults << QString("%1 needs %2 and has %3").arg(name, sizeInWords(needed), sizeInWords(widget->size()));
        const auto* list = qobject_cast<const QListView*>(widget);
        for (int row = 0; list && row < list->model()->rowCount(); ++row)
            if (const QModelIndex index = list->model()->index(row, 0); !cardFits(*list, index))
                faults << QString("the card “%1” is too small").arg(index.data().toString());
    }
    return faults;
}

} // namespace amoeboscope::testing
