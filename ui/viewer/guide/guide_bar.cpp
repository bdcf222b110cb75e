#include "ui/viewer/guide/guide_bar.h"

#include "ui/viewer/guide/guide.h"
#include "ui/widgets/parts/commands.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace amoeboscope {
namespace {

QWidget* makeOfferList(Guide& guide) {
    auto* list = new QWidget;
    list->setObjectName("tourOffers");
    auto* column = new QVBoxLayout(list);
    column->setContentsMargins(0, 0, 0, 4);
    column->setSpacing(3);
    column->addWidget(new QLabel("<b>See next</b>"));
    const auto follow = [list, column, &guide] {
        const std::vector<Guide::Offer> offers = guide.offers();
        // The buttons are reused, not deleted, since a click on one changes the offers.
        for (auto place = list->findChildren<QPushButton*>().size(); place < std::ssize(offers); ++place) {
            auto* button = new QPushButton;
            button->setFocusPolicy(Qt::TabFocus);
            button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
            QObject::connect(button, &QPushButton::clicked, &guide,
                             [&guide, place] { guide.offers().at(place).accept(); });
            column->addWidget(button);
        }
        std::size_t place = 0;
        for (QPushButton* button : list->findChildren<QPushButton*>()) {
            button->setVisible(place < offers.size());
            if (place < offers.size())
                button->setText(offers[place++].text);
        }
        list->setHidden(offers.empty());
    };
    QObject::connect(&guide, &Guide::changed, list, follow);
    list->hide();
    return list;
}

} // namespace

GuideActions addGuideActions(QMenu& menu, Guide& guide) {
    const GuideActions actions{
        addCommand(menu, "introduction", {}, "&Introduction", "Shift+F1", &guide, [] {}),
        addCommand(menu, "guided-tour", {}, "&Guided Tour", "F2", &guide,
                   [&guide] { guide.isOn() ? guide.end() : guide.start(); }),
        addCommand(menu, "tour-back", {}, "&Previous Page of the Tour", "PgUp", &guide, &Guide::back),
        addCommand(menu, "tour-next", {}, "&Next Page of the Tour", "PgDown", &guide, &Guide::next)};
    actions.tour->setCheckable(true);
    const auto follow = [&guide, actions] {
        actions.tour->setChecked(guide.isOn());
        actions.back->setEnabled(guide.index() > 0);
        actions.next->setEnabled(guide.page() != nullptr);
    };
    QObject::connect(&guide, &Guide::changed, actions.tour, follow);
    follow();
    return actions;
}

QWidget* makeGuideBar(Guide& guide, const GuideActions& actions) {
    auto* bar = new QWidget;
    bar->setObjectName("guideBar");
    auto* column = new QVBoxLayout(bar);
    column->setContentsMargins(8, 4, 8, 6);
    column->addWidget(makeOfferList(guide));
    auto* row = new QHBoxLayout;
    column->addLayout(row);
    const auto addButton = [row](const QString& text, QAction* action) {
        auto* button = new QPushButton(text);
        button->setToolTip(
            QString("%1 (%2)").arg(action->iconText(), action->shortcut().toString(QKeySequence::NativeText)));
        button->setFocusPolicy(Qt::TabFocus);
        QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
        row->addWidget(button, 1);
        return button;
    };
    QPushButton* introduction = addButton("Introduction", actions.introduction);
    QPushButton* tour = addButton("Guided Tour", actions.tour);
    QPushButton* back = addButton("Back", actions.back);
    auto* count = new QLabel;
    count->setObjectName("tourPage");
    count->setAlignment(Qt::AlignCenter);
    row->addWidget(count, 1);
    QPushButton* next = addButton({}, actions.next);
    next->setObjectName("primary");
    auto* leave = new QToolButton;
    leave->setIcon(themedIcon("dismiss"));
    leave->setAccessibleName("End the Tour");
    leave->setToolTip(leave->accessibleName());
    leave->setFocusPolicy(Qt::TabFocus);
    QObject::connect(leave, &QToolButton::clicked, actions.tour, &QAction::trigger);
    row->addWidget(leave);

    const auto follow = [=, &guide] {
        const QWidgetList invitations{introduction, tour};
        const QWidgetList controls{back, count, next, leave};
        // Hide first, or the bar would briefly hold both sets of widgets and widen its panel permanently.
        for (QWidget* widget : guide.isOn() ? invitations : controls)
            widget->hide();
        for (QWidget* widget : guide.isOn() ? controls : invitations)
            widget->show();
        const auto pages = std::ssize(guide.pages());
        back->setEnabled(guide.index() > 0);
        next->setEnabled(pages > 0);
        next->setText(guide.index() + 1 == pages ? QString("Finish") : QString("Next"));
        count->setText(pages > 0 ? QString("%1 of %2").arg(guide.index() + 1).arg(pages) : QString());
    };
    QObject::connect(&guide, &Guide::changed, bar, follow);
    follow();
    return bar;
}

} // namespace amoeboscope
