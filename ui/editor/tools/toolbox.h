#pragma once

#include "ui/editor/tools/drawing_tool.h"

#include <QActionGroup>

class QMenu;
class QSpinBox;
class QToolBar;

namespace amoeboscope {

/// The drawing tools and their options, which persist. It also offers other owners' tools.
class Toolbox : public QObject {
    Q_OBJECT

public:
    /// Fills `menu` and `bar` with the tools. Destroy it before the canvas.
    Toolbox(Canvas& canvas, QMenu& menu, QToolBar& bar);
    ~Toolbox() override;

    /// Puts these on the bar, in a group of their own.
    void add(const QList<Tool*>& tools);
    /// Appends the options; each shows only with the tools that have it.
    void addOptionsTo(QToolBar& bar);

    Tool& selectTool() const { return *m_select; }

private:
    Tool* own(std::unique_ptr<Tool> tool);
    void addOptionActions();
    void setBrushSize(int size);
    void showOptions();

    Canvas& m_canvas;
    QMenu& m_menu;
    QToolBar& m_bar;
    ToolOptions m_options;
    std::vector<std::unique_ptr<Tool>> m_owned;
    QActionGroup m_group{nullptr};
    QList<Tool*> m_sized;
    QList<Tool*> m_fillable;
    Tool* m_select = nullptr;

    QAction* m_filled = nullptr;
    QSpinBox* m_sizeBox = nullptr;
    QList<QAction*> m_sizeSlots;
    QAction* m_filledSlot = nullptr;
};

} // namespace amoeboscope
