#pragma once

#include <QMenu>

namespace amoeboscope {

class Canvas;

/// Zoom, pan, the live preview and the theme. The last two persist.
class ViewMenu : public QMenu {
    Q_OBJECT

public:
    ViewMenu(Canvas& canvas, QWidget* parent);

private:
    void addNavigation(Canvas& canvas);
    void addLivePreview(Canvas& canvas);
    void addThemes();
};

} // namespace amoeboscope
