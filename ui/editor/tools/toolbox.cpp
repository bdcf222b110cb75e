#include "ui/editor/tools/toolbox.h"

#include "ui/editor/tools/brush_tool.h"
#include "ui/editor/tools/fill_tool.h"
#include "ui/editor/tools/pan_tool.h"
#include "ui/editor/tools/select_tool.h"
#include "ui/editor/tools/shape_tool.h"
#include "ui/widgets/parts/number_keys.h"

#include <QCheckBox>
#include <QLabel>
#include <QMenu>
#include <QSettings>
#include <QSpinBox>
#include <QToolBar>

namespace amoeboscope {

Toolbox::Toolbox(Canvas& canvas, QMenu& menu, QToolBar& bar) : m_canvas(canvas), m_menu(menu), m_bar(bar) {
    m_sized = {own(std::make_unique<BrushTool>(canvas, m_options, BrushTool::Kind::Brush)),
               own(std::make_unique<BrushTool>(canvas, m_options, BrushTool::Kind::Eraser))};
    Tool* line = own(std::make_unique<ShapeTool>(
        canvas, m_options,
        [](Cell from, Cell to, bool) {
            return Shape{{from, to}};
        },
        "&Line", "line", Qt::Key_L, "Drag from end to end; right-drag erases."));
    m_fillable = {
        own(std::make_unique<ShapeTool>(
            canvas, m_options,
            [](Cell from, Cell to, bool filled) { return hexagonAround(from, gridDistance(from, to), filled); },
            "&Hexagon", "hexagon", Qt::Key_H, "Drag from the centre outwards; right-drag erases.")),
        own(std::make_unique<ShapeTool>(canvas, m_options, parallelogramBetween, "P&arallelogram", "parallelogram",
                                        Qt::Key_A, "Drag from corner to corner; right-drag erases."))};
    Tool* fill = own(std::make_unique<FillTool>(canvas));
    m_select = own(std::make_unique<SelectTool>(canvas));

    add(m_sized + QList{line} + m_fillable + QList{fill});
    add({m_select, own(std::make_unique<PanTool>(canvas))});
    menu.addActions(m_group.actions());
    menu.addSeparator();
    addOptionActions();
    canvas.setTool(m_sized.front());
}

Toolbox::~Toolbox() {
    m_canvas.disconnect(this);
    m_canvas.setTool(nullptr);
}

Tool* Toolbox::own(std::unique_ptr<Tool> tool) {
    return m_owned.emplace_back(std::move(tool)).get();
}

void Toolbox::add(const QList<Tool*>& tools) {
    if (!m_bar.actions().empty())
        m_bar.addSeparator();
    for (Tool* tool : tools) {
        QAction* action = m_group.addAction(tool->action());
        m_bar.addAction(action);
        connect(action, &QAction::triggered, this, [this, tool] { m_canvas.setTool(tool); });
    }
}

void Toolbox::addOptionActions() {
    const QSettings settings;
    m_options.brushSize = std::clamp(settings.value("tools/brushSize", 1).toInt(), 1, ToolOptions::largestBrush);
    m_options.filled = settings.value("tools/filled", true).toBool();

    m_menu.addAction("La&rger Brush", Qt::Key_Period, this, [this] { setBrushSize(m_options.brushSize + 1); });
    m_menu.addAction("S&maller Brush", Qt::Key_Comma, this, [this] { setBrushSize(m_options.brushSize - 1); });
    m_filled = m_menu.addAction("Fille&d Shapes", Qt::Key_G);
    m_filled->setCheckable(true);
    m_filled->setChecked(m_options.filled);
    connect(m_filled, &QAction::toggled, this, [this](bool filled) {
        m_options.filled = filled;
        QSettings().setValue("tools/filled", filled);
        m_canvas.update();
    });
}

void Toolbox::addOptionsTo(QToolBar& bar) {
    m_sizeBox = new QSpinBox;
    m_sizeBox->setObjectName("brushSize");
    m_sizeBox->setRange(1, ToolOptions::largestBrush);
    m_sizeBox->setValue(m_options.brushSize);
    m_sizeBox->setAccessibleName("Brush size");
    m_sizeBox->setToolTip("Brush size (, and .)");
    connect(m_sizeBox, &QSpinBox::valueChanged, this, &Toolbox::setBrushSize);
    takeOnlyNumberKeys(*m_sizeBox);
    auto* label = new QLabel("Size");
    label->setContentsMargins(6, 0, 4, 0);
    m_sizeSlots = {bar.addWidget(label), bar.addWidget(m_sizeBox)};

    auto* filled = new QCheckBox("Filled");
    filled->setObjectName("filled");
    filled->setToolTip("Filled or outline (G)");
    filled->setFocusPolicy(Qt::TabFocus);
    filled->setChecked(m_options.filled);
    connect(filled, &QCheckBox::toggled, m_filled, &QAction::setChecked);
    connect(m_filled, &QAction::toggled, filled, &QCheckBox::setChecked);
    m_filledSlot = bar.addWidget(filled);

    connect(&m_canvas, &Canvas::toolChanged, this, &Toolbox::showOptions);
    showOptions();
}

void Toolbox::setBrushSize(int size) {
    m_options.brushSize = std::clamp(size, 1, ToolOptions::largestBrush);
    QSettings().setValue("tools/brushSize", m_options.brushSize);
    if (m_sizeBox)
        m_sizeBox->setValue(m_options.brushSize);
    m_canvas.update();
}

void Toolbox::showOptions() {
    for (QAction* slot : std::as_const(m_sizeSlots))
        slot->setVisible(m_sized.contains(m_canvas.tool()));
    m_filledSlot->setVisible(m_fillable.contains(m_canvas.tool()));
}

} // namespace amoeboscope
