#pragma once

#include <QWidget>

class QAction;
class QMenu;

namespace amoeboscope {

class Guide;

struct GuideActions {
    QAction* introduction;
    QAction* tour;
    QAction* back;
    QAction* next;
};

/// Appends the commands, and keeps them in step with the guide. `introduction` is left to be connected.
GuideActions addGuideActions(QMenu& menu, Guide& guide);

/// Offers the introduction and the guided tour; during the tour, turns its pages, and at its end offers more.
QWidget* makeGuideBar(Guide& guide, const GuideActions& actions);

} // namespace amoeboscope
